import { gapOf, summary } from "../rows.ts";
import { formatSeconds, type Row } from "../suite.ts";
import type { Result } from "./journal.ts";
import { laneCount, threadCount, timeLimit } from "./settings.ts";

export const mean = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0) / values.length;

export const provedCount = (results: readonly Result[]): number =>
  results.filter(({ proved }) => proved).length;

/** A run that gave no answer has a gap of 100%. */
export const gapIn = ({ value, bound }: Result): number =>
  value === undefined || bound === undefined ? 1 : gapOf({ value, lowerBound: bound });

/** The method, to stand under a table. */
export const conditions = (): string =>
  `Each run had ${formatSeconds(timeLimit())}. Threads a run: ${threadCount()}. Runs side by side: ${laneCount()}.`;

/** A sample must reach the same share as the whole set. */
export function provedRow(work: string, results: readonly Result[], least: number, total: number): Row {
  const isSample = results.length < total;
  return {
    work: isSample ? `${work}, a sample of ${results.length}` : work,
    target: `at least ${least} of ${total} proved${isSample ? ", in proportion" : ""}`,
    measured: summary(results),
    met: provedCount(results) * total >= least * results.length,
  };
}
