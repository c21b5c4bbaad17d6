import { exact, formatRational, max } from "../../exact/rational.ts";
import type { Instance } from "../../model/instance.ts";
import type { SolutionPiece } from "../../model/solution.ts";
import { validateInstance } from "../../model/validate.ts";
import { counted } from "../../model/words.ts";
import type { Explanation } from "../../study/explain/explanation.ts";
import type { FigureOptions } from "../gantt/options.ts";
import type { Phrases } from "./phrases.ts";
import { usesMachines } from "./sentences.ts";

export interface CaptionedSchedule {
  readonly caption: string;
  readonly instance: Instance;
  readonly pieces: readonly SolutionPiece[];
  readonly options: Pick<FigureOptions, "until" | "rows" | "marked">;
}

/** The best schedule, after the real one if the run says when its jobs ran. Both are then on the run's machines, and on one axis. */
export function schedulesOf(
  instance: Instance,
  explanation: Explanation,
  phrases: Phrases,
): CaptionedSchedule[] {
  const run = explanation.run?.pieces.length ? explanation.run : undefined;
  const { machines } = run ?? explanation;
  const { value, lowerBound, pieces = explanation.pieces } = run?.best ?? explanation;
  const real = run?.pieces ?? [];
  // A run may have overlapped more jobs than the machines that it names.
  const lanes = real.reduce(
    (most, piece) => Math.max(most, piece.machine, ...(piece.machines ?? [])),
    machines,
  );
  const until = formatRational(real.reduce((last, { end }) => max(last, exact(end)), exact(value)));
  const options = { until, rows: "resources", marked: explanation.criticalPath } as const;
  const on = (count: number): Instance =>
    count === instance.machines ? instance : validateInstance({ ...instance, machines: count });

  const where = usesMachines(explanation) ? ` on ${counted(machines, "machine")}` : "";
  const caption = `The best ${value === lowerBound ? "possible" : "found"}${where}: ${phrases.time(value)}`;
  const best = { caption, instance: on(machines), pieces, options };
  return run
    ? [
        {
          caption: `The real run${where}: ${phrases.time(run.value)}`,
          instance: on(lanes),
          pieces: real,
          options,
        },
        best,
      ]
    : [best];
}
