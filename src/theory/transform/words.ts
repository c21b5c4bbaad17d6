import { formatRational } from "../../exact/rational.ts";
import { quote } from "../../model/input-error.ts";
import type { Slice } from "../../model/layout.ts";
import type { Problem } from "../../model/problem.ts";

/** Names jobs in a message. */
export const namer =
  (problem: Problem) =>
  (job: number): string =>
    quote(problem.ids[job]);

export const intervalText = ({ start, end }: Pick<Slice, "start" | "end">): string =>
  `[${formatRational(start)}, ${formatRational(end)}]`;
