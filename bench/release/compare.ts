import { formatSeconds, median, type Row } from "../suite.ts";

const MOST_SLOWDOWN = 0.05;

/** The seconds that the release and the current build took for one piece of work, one just after the other. */
export type Pair = readonly [release: number, current: number];

const change = (ratio: number): string =>
  `${ratio < 1 ? "−" : "+"}${Math.abs(100 * (ratio - 1)).toFixed(1)}%`;

/** Bounds on the true median that hold 9 times in 10 or more, by the sign test. It takes five values to have any. */
export function medianInterval(values: readonly number[]): [number, number] | undefined {
  const sorted = values.toSorted((a, b) => a - b);
  const count = sorted.length;
  let outside = 0;
  // `term` is the chance that exactly `outside` of the values are below the true median, and `tail` that at most so many are.
  for (let term = 2 ** -count, tail = term; tail <= 0.05; tail += term) term *= (count - outside) / ++outside;
  return outside > 0 ? [sorted[outside - 1], sorted[count - outside]] : undefined;
}

/** Judges by the median of the pairs' ratios. Noise that both of a pair meet cancels, and a disturbed pair counts little. */
export function comparisonRow(work: string, release: string, pairs: readonly Pair[]): Row {
  const ratios = pairs.map(([before, after]) => after / before);
  const [before, after] = [0, 1].map((side) => formatSeconds(median(pairs.map((pair) => pair[side]))));
  const interval = medianInterval(ratios)?.map(change).join(" to ");
  return {
    work: `${work}, in the median of ${pairs.length} rounds`,
    target: `at most ${100 * MOST_SLOWDOWN}% slower than ${release}`,
    measured: `${change(median(ratios))}${interval ? ` (90% interval ${interval})` : ""}; ${after} against ${before}`,
    met: median(ratios) <= 1 + MOST_SLOWDOWN,
  };
}
