/** Draws only the rows in view, and the row with the focus, so that its cost does not grow with the jobs. */
import { signal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { shortNames } from "../../src/render/names.ts";
import { faults, pointed } from "../state.ts";
import { type DraftJob, predecessorNames } from "../work/draft.ts";
import { draftJobs } from "../work/edits.ts";
import type { Column } from "./columns.ts";
import { JobRow, ROW_HEIGHT } from "./job-row.tsx";

const SPARE_ROWS = 6;
/** Pixels of a row beside its cells. */
const MARGINS = 54;
const MOVES: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, PageUp: -10, PageDown: 10 };

const active = signal(0);
const wanted = signal<string | undefined>();

/** Scrolls to a cell and gives it the focus. */
export function focusCell(row: number, field: string): void {
  active.value = Math.max(0, Math.min(row, draftJobs().length - 1));
  wanted.value = field;
}

function onKeyDown(event: KeyboardEvent): void {
  const { field } = (event.target as HTMLElement).dataset;
  const jump = event.ctrlKey ? { Home: -Infinity, End: Infinity }[event.key] : undefined;
  const move = jump ?? MOVES[event.key];
  if (!field || !move || event.isComposing) return;
  event.preventDefault();
  focusCell(active.value + move, field);
}

function shortener(jobs: readonly DraftJob[]): (name: string) => string {
  const lists = [jobs.map(({ id }) => id), jobs.flatMap(({ name }) => name || [])];
  const short = new Map(lists.flatMap((names) => shortNames(names).map((brief, i) => [names[i], brief])));
  return (name) => short.get(name) ?? name;
}

export function JobTable({ columns }: { columns: readonly Column[] }): JSX.Element {
  const jobs = draftJobs();
  const namesOf = useMemo(() => predecessorNames(jobs), [jobs]);
  const shorten = useMemo(() => shortener(jobs), [jobs]);
  const scroller = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  const count = Math.ceil(Math.max(innerHeight, screen.height) / ROW_HEIGHT) + 2 * SPARE_ROWS;
  const first = Math.max(0, Math.min(top - SPARE_ROWS, jobs.length - count));
  const activeRow = Math.min(active.value, jobs.length - 1);
  const inView = Array.from({ length: Math.min(count, jobs.length) }, (_, i) => first + i);
  const rows = jobs.length === 0 ? [] : [...new Set([...inView, activeRow])].sort((a, b) => a - b);

  const field = wanted.value;
  useLayoutEffect(() => {
    if (!field) return;
    const cell = scroller.current?.querySelector<HTMLElement>(
      `[data-row="${activeRow}"] [data-field="${field}"]`,
    );
    cell?.focus();
    if (cell instanceof HTMLInputElement) cell.select();
    wanted.value = undefined;
  });

  // A job that is pointed at in another view comes into sight, unless the table is in use.
  useSignalEffect(() => {
    const [id, box] = [pointed.value, scroller.current];
    if (id === undefined || !box || box.matches(":hover, :focus-within")) return;
    const y = ROW_HEIGHT * draftJobs().findIndex((job) => job.id === id);
    if (y >= 0 && (y < box.scrollTop || y + 2 * ROW_HEIGHT > box.scrollTop + box.clientHeight))
      box.scrollTop = y - box.clientHeight / 2;
  });

  return (
    <div
      class="jobs"
      ref={scroller}
      onScroll={({ currentTarget }) => setTop(Math.floor(currentTarget.scrollTop / ROW_HEIGHT))}
    >
      <table
        aria-label="Jobs"
        aria-describedby="table-help"
        aria-rowcount={jobs.length + 1}
        style={{
          "--columns": `${columns.map(({ least, share }) => `minmax(${least}px, ${share}fr)`).join(" ")} 28px`,
          minWidth: `${columns.reduce((sum, { least }) => sum + least, MARGINS)}px`,
        }}
        onKeyDown={onKeyDown}
      >
        <thead>
          <tr aria-rowindex={1}>
            {columns.map(({ field, heading, isNumber }) => (
              <th key={field} scope="col" class={isNumber ? "number" : undefined}>
                {heading}
              </th>
            ))}
            <th scope="col">
              <span class="unseen">remove</span>
            </th>
          </tr>
        </thead>
        <tbody style={{ height: `${jobs.length * ROW_HEIGHT}px` }}>
          {rows.map((row) => (
            <JobRow
              key={row}
              row={row}
              job={jobs[row]}
              after={namesOf(jobs[row])}
              columns={columns}
              shorten={shorten}
              faults={faults.value}
              isActive={row === activeRow}
              onEnter={() => {
                active.value = row;
              }}
            />
          ))}
        </tbody>
      </table>
    </div>
  );
}
