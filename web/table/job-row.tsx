import type { JSX } from "preact";
import { pointed } from "../state.ts";
import { colours } from "../views/look.ts";
import type { DraftJob } from "../work/draft.ts";
import { deleteJob } from "../work/edits.ts";
import type { DraftFault } from "../work/validate-draft.ts";
import { Cell } from "./cell.tsx";
import { type Column, editCell, textOf } from "./columns.ts";
import { writeNames } from "./names.ts";

export const ROW_HEIGHT = 30;

interface Props {
  readonly job: DraftJob;
  readonly row: number;
  readonly after: readonly string[];
  readonly columns: readonly Column[];
  /** The part of a long id or name that tells it apart. */
  readonly shorten: (name: string) => string;
  readonly faults: readonly DraftFault[];
  /** Tab goes through this row alone, and the arrow keys go to the others. */
  readonly isActive: boolean;
  readonly onEnter: () => void;
}

export const faultId = (index: number): string => `fault-${index}`;

export function JobRow({ job, row, after, columns, shorten, faults, isActive, onEnter }: Props): JSX.Element {
  const lit = pointed.value === job.id;
  const tabIndex = isActive ? 0 : -1;
  const point = (): void => {
    pointed.value = job.id;
  };
  const leave = (): void => {
    pointed.value = undefined;
  };
  return (
    <tr
      class={lit ? "lit" : undefined}
      style={{ top: `${row * ROW_HEIGHT}px`, "--job": colours.value.get(job.id)?.fill ?? "var(--border)" }}
      aria-rowindex={row + 2}
      data-row={row}
      onPointerEnter={point}
      onPointerLeave={leave}
      onFocusIn={() => {
        onEnter();
        point();
      }}
      onFocusOut={leave}
    >
      {columns.map(({ field, placeholder, isNumber }) => {
        const fault = faults.findIndex((fault) => fault.row === row && fault.field === field);
        const text = field === "after" ? writeNames(after) : textOf(job, field);
        const brief = field === "after" ? writeNames(after.map(shorten)) : shorten(text);
        return (
          <td
            key={field}
            class={isNumber ? "number" : undefined}
            title={faults[fault]?.message ?? text.slice(0, 1000)}
            data-brief={brief === text ? undefined : brief.slice(0, 200)}
          >
            <Cell
              field={field}
              label={`${field}, row ${row + 1}`}
              value={text}
              placeholder={placeholder}
              fault={fault < 0 ? undefined : faultId(fault)}
              tabIndex={tabIndex}
              onCommit={(typed) => editCell(job, field, typed)}
            />
          </td>
        );
      })}
      <td>
        <button
          type="button"
          class="quiet"
          data-field="remove"
          aria-label={`Remove ${job.id}`}
          tabIndex={tabIndex}
          onClick={() => deleteJob(job.key)}
        >
          ×
        </button>
      </td>
    </tr>
  );
}
