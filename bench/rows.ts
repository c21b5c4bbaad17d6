import type { Progress } from "pmtn";
import { exact, toNumber } from "../src/exact/rational.ts";
import { criticalPathValue } from "./critical-path.ts";
import { measure, type Run, type Subject } from "./measure.ts";
import { formatSeconds, median, peakMegabytes, type Row } from "./suite.ts";

/** Seconds past its time limit within which a run must end. */
export const GRACE = 0.5;

export const provedShare = (runs: readonly Run[]): number =>
  runs.filter((run) => run.proved).length / runs.length;
export const medianSeconds = (runs: readonly Pick<Run, "seconds">[]): number =>
  median(runs.map((run) => run.seconds));

export function summary(runs: readonly Pick<Run, "name" | "seconds" | "proved">[]): string {
  const slowest = runs.reduce((a, b) => (b.seconds > a.seconds ? b : a));
  return [
    `${runs.filter((run) => run.proved).length} of ${runs.length} proved`,
    `median ${formatSeconds(medianSeconds(runs))}`,
    `slowest ${formatSeconds(slowest.seconds)} (${slowest.name})`,
  ].join("; ");
}

export const percent = (share: number): string => `${Number((100 * share).toPrecision(3))}%`;

/** How far `to` is below `from`, as a share of `from`. */
export const drop = (from: string, to: string): number =>
  from === to ? 0 : toNumber(exact(from).sub(exact(to)).div(exact(from)));

export const gapOf = ({ value, lowerBound }: Pick<Progress, "value" | "lowerBound">): number =>
  drop(value, lowerBound);

export interface GapTarget {
  readonly timeLimit: number;
  /** A share of the value. */
  readonly gap: number;
  /** Whether the worst case or the median one must reach it. */
  readonly of: "worst" | "median";
  /** A wider gap that every case must reach. */
  readonly worst?: number;
}

/**
 * Runs each case to its proof or its time limit, and gives its figures on standard error. The gain is how far the value
 * is below that of the critical-path list schedule.
 */
export async function gapRow(
  work: string,
  cases: Iterable<Subject>,
  target: GapTarget,
  runs: Run[],
): Promise<Row> {
  const when = (seconds: number): string =>
    seconds < Infinity ? `after ${formatSeconds(seconds)}` : "never";
  const [gaps, times, gains]: number[][] = [[], [], []];
  for (const subject of cases) {
    const run = await measure(subject, target.timeLimit);
    const gap = gapOf(run.solution);
    const reached = run.history.find((progress) => gapOf(progress) <= target.gap)?.seconds ?? Infinity;
    const gain = drop(criticalPathValue(subject.instance), run.solution.value);
    console.error(
      `${run.name}: gap ${percent(gap)} in ${formatSeconds(run.seconds)}; target reached ${when(reached)}; gain ${percent(gain)}`,
    );
    // Kept pieces would count towards the peak memory of later cases.
    runs.push({ ...run, solution: { ...run.solution, pieces: [] } });
    gaps.push(gap);
    times.push(reached);
    gains.push(gain);
  }
  const decisive = target.of === "worst" ? Math.max(...times) : median(times);
  const gap = target.of === "worst" ? Math.max(...gaps) : median(gaps);
  const inTime = times.filter((seconds) => seconds <= target.timeLimit).length;
  return {
    work,
    target: `${target.of} gap at most ${percent(target.gap)}${target.worst ? `, and ${percent(target.worst)} at worst,` : ""} in ${target.timeLimit} s`,
    measured: [
      `median gap ${percent(median(gaps))}, worst ${percent(Math.max(...gaps))}`,
      `${gaps.filter((each) => each === 0).length} of ${gaps.length} proved`,
      `target reached by ${inTime}, in the ${target.of} case ${when(decisive)}`,
      `gain over the list schedule ${percent(median(gains))} in the median, from ${percent(Math.min(...gains))} to ${percent(Math.max(...gains))}`,
    ].join("; "),
    met:
      gap <= target.gap &&
      Math.max(...gaps) <= (target.worst ?? Infinity) &&
      (target.of === "median" || inTime === times.length),
  };
}

export function memoryRow(work: string, megabytes: number): Row {
  const peak = peakMegabytes();
  return {
    work: `peak resident memory ${work}`,
    target: `under ${megabytes.toLocaleString("en")} MB`,
    measured: `${Math.ceil(peak)} MB`,
    met: peak < megabytes,
  };
}

export function overrunRow(runs: readonly Run[]): Row {
  const { overrun, name } = runs.reduce((a, b) => (b.overrun > a.overrun ? b : a));
  return {
    work: `the time limit, over these ${runs.length} runs`,
    target: `overrun at most ${formatSeconds(GRACE)}`,
    measured: overrun > 0 ? `at most ${formatSeconds(overrun)} (${name})` : "never reached",
    met: overrun <= GRACE,
  };
}
