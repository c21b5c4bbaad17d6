/** How the open file was read, with the means to read it otherwise. */
import type { JSX } from "preact";
import type { ColumnRole } from "../../src/formats/options.ts";
import { draft } from "../work/history.ts";
import { withoutFlags } from "./flags.ts";
import { open } from "./open.tsx";
import { ReadOptions } from "./read-options.tsx";
import { type Choices, remarksOn, type Source } from "./source.ts";

const ROLE_NAMES: Record<ColumnRole, string> = {
  id: "Id",
  name: "Name",
  duration: "Duration",
  after: "Predecessors",
  successor: "Successors",
  needs: "People",
  level: "Outline level",
  release: "Not before",
  due: "Deadline",
  start: "Own start",
  finish: "Own finish",
  weight: "Weight",
};

export function SourceCard({ source }: { source: Source }): JSX.Element {
  const { file, log, isPasted, choices, columns } = source;
  const lines = remarksOn(source).map(withoutFlags);
  const readAgain = (next: Choices): void => void open({ file, log, isPasted, choices: next });
  const name = `${isPasted ? "the pasted cells" : file.name}${log ? ` and ${log.name}` : ""}`;
  return (
    <section
      class={`card notice source ${lines.length > 0 ? "warn" : "good"}`}
      aria-label="How the file was read"
    >
      <details open={lines.length > 0 || columns !== undefined}>
        <summary>
          <strong role="status">
            Opened {name}
            {lines.length > 0 && ", with warnings"}
          </strong>
        </summary>
        <div>
          <div class="columns">
            {!log && (
              <label>
                <span>Read as</span>
                <select
                  value={choices.as}
                  onChange={({ currentTarget }) =>
                    readAgain({ ...choices, as: currentTarget.value as Choices["as"] })
                  }
                >
                  <option value="plan">a plan</option>
                  <option value="instance">an instance</option>
                </select>
              </label>
            )}
            {columns && <Columns {...{ columns, choices }} onChoose={readAgain} />}
          </div>
          {lines.map((line) => (
            <p key={line}>{line}</p>
          ))}
          <ReadOptions wasRead messages={source.warnings} choices={choices} onChoose={readAgain} />
          {draft.value?.jobs !== source.jobs && (
            <p class="muted">
              A change here reads the file again, without your edits. Undo brings them back.
            </p>
          )}
        </div>
      </details>
    </section>
  );
}

interface ColumnsProps extends Required<Pick<Source, "columns" | "choices">> {
  readonly onChoose: (choices: Choices) => void;
}

function Columns({ columns: { headings, taken }, choices, onChoose }: ColumnsProps): JSX.Element {
  const roles = (Object.keys(ROLE_NAMES) as ColumnRole[]).filter((role) =>
    choices.as === "plan" ? role !== "weight" : taken[role] || !["level", "start", "finish"].includes(role),
  );
  function choose(role: ColumnRole, heading: string): void {
    // A column has one role, so an earlier choice of it gives way.
    const others = Object.entries(choices.columns ?? {}).filter(
      ([, each]) => each === "none" || each !== heading,
    );
    onChoose({ ...choices, columns: { ...Object.fromEntries(others), [role]: heading } });
  }
  return (
    <>
      {roles.map((role) => (
        <label key={role}>
          <span>{ROLE_NAMES[role]}</span>
          <select
            aria-label={`Column for ${ROLE_NAMES[role]}`}
            class={taken[role] === undefined ? "muted" : undefined}
            value={taken[role] ?? "none"}
            onChange={({ currentTarget }) => choose(role, currentTarget.value)}
          >
            <option value="none">–</option>
            {taken[role] === "" && <option value="">no heading</option>}
            {[...new Set(headings)].map((heading) => (
              <option key={heading} value={heading}>
                {heading}
              </option>
            ))}
          </select>
        </label>
      ))}
    </>
  );
}
