import type { JSX } from "preact";
import { faults } from "../state.ts";
import { Cell } from "./cell.tsx";
import { faultId } from "./job-row.tsx";

/** The id of the message about a setting, or about a person's field. */
export function faultOf(field: string, person?: string): string | undefined {
  const index = faults.value.findIndex((fault) => fault.field === field && fault.person === person);
  return index < 0 ? undefined : faultId(index);
}

interface Props {
  readonly field: string;
  readonly label: string;
  readonly value: string;
  readonly placeholder?: string;
  readonly isWide?: boolean;
  readonly onCommit: (text: string) => void;
}

export function Setting({ isWide, onCommit, ...cell }: Props): JSX.Element {
  return (
    <span class={isWide ? "setting wide" : "setting"}>
      <span aria-hidden="true">{cell.label}</span>
      <Cell {...cell} fault={faultOf(cell.field)} onCommit={(text) => onCommit(text.trim())} />
    </span>
  );
}
