import { formatRational, min, type Rational } from "../../exact/rational.ts";
import type { RecordedRun } from "../located.ts";

export interface Span {
  readonly start: Rational;
  readonly end: Rational;
}

/** The spans as text, on a clock that starts with the first of them. */
export function fromFirstStart(spans: readonly (readonly [string, Span])[]): RecordedRun["jobs"] {
  if (spans.length === 0) return new Map();
  const first = spans.map(([, { start }]) => start).reduce(min);
  const since = (time: Rational): string => formatRational(time.sub(first));
  return new Map(spans.map(([id, { start, end }]) => [id, { start: since(start), end: since(end) }]));
}
