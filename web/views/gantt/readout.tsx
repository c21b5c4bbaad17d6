import { useMemo } from "preact/hooks";
import { compare, formatRational } from "../../../src/exact/rational.ts";
import { escapeControls } from "../../../src/model/input-error.ts";
import { nameOf } from "../../../src/model/problem.ts";
import { problemOf } from "../../../src/model/validate.ts";
import { jobColour } from "../../../src/render/palette.ts";
import { shownSchedule } from "../../../src/render/times.ts";
import { needsText, pieceText } from "../../../src/render/words.ts";
import { pointed } from "../../state.ts";
import type { Scheduled } from "../tasks.ts";

const MOST_LISTED = 8;

/** The exact times of the pointed job, and what it needs. */
export function Readout({ instance, pieces }: Scheduled) {
  const problem = useMemo(() => problemOf(instance), [instance]);
  const id = pointed.value;
  const job = id === undefined ? -1 : problem.ids.indexOf(id);
  const own = pieces.filter((piece) => piece.job === id);
  if (job < 0 || own.length === 0) {
    return (
      <p class="gantt-readout" aria-live="polite" data-testid="readout">
        <span class="view-note" aria-hidden="true">
          Point at a job, or use the arrow keys, for its exact times. Scroll to zoom, drag to pan.
        </span>
      </p>
    );
  }
  const runs = shownSchedule({ ids: [problem.ids[job]] }, own).sort((a, b) => compare(a.start, b.start));
  const { release, due } = instance.jobs[job];
  const needs = needsText(problem, job);
  const facts = [
    `released ${release}`,
    `completes ${formatRational(runs[runs.length - 1].end)}`,
    ...(due === undefined ? [] : [`due ${due}`]),
    ...(needs.length > 0 ? [`needs ${listed(needs).join(", ")}`] : []),
    ...listed(runs.map((piece) => pieceText(piece))),
  ];
  return (
    <p class="gantt-readout" aria-live="polite" data-testid="readout">
      <strong>
        <i style={{ background: jobColour(job).fill }} />
        {escapeControls(nameOf(problem, job))}
      </strong>{" "}
      {facts.map((fact) => (
        <span key={fact}>{`${escapeControls(fact)} `}</span>
      ))}
    </p>
  );
}

const listed = (items: string[]): string[] =>
  items.length > MOST_LISTED
    ? [...items.slice(0, MOST_LISTED), `and ${items.length - MOST_LISTED} more`]
    : items;
