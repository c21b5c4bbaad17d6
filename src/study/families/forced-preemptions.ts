import { rational } from "../../exact/rational.ts";
import { InputError } from "../../model/input-error.ts";
import type { Instance } from "../../model/instance.ts";
import { LIMITS } from "../../model/limits.ts";
import type { ScheduleData } from "../../model/solution.ts";
import { validateInstance } from "../../model/validate.ts";
import { checkedSchedule } from "./checked-schedule.ts";
import { halvingJobs, halvingPieces, stepOf } from "./halving.ts";
import { assertWhole, RANGES } from "./parameters.ts";

export interface TailOptions {
  /** The jobs in the tail, or `paper` for as many as the paper takes. By default the fewest that force p preemptions. */
  readonly tail?: number | "paper";
}

/**
 * The in-tree of Theorem 5: J_p, one more job `a`, and a chain `b1`, `b2`, … that follows them all. A long enough
 * tail makes J_p end as early as it can, which leaves `a` only the p + 1 gaps of P_p.
 */
export function forcedPreemptions(p: number, { tail }: TailOptions = {}): Instance {
  const length = tailLength(p, tail);
  const jobs = [...halvingJobs(p), { id: "a" }, { id: "b1", after: [`a4_${p}`, "a"] }];
  for (let i = 2; i <= length; i++) jobs.push({ id: `b${i}`, after: [`b${i - 1}`] });
  return validateInstance({ jobs });
}

/** The paper's P′: P_p with `a` in its gaps, and then the tail. It is optimal from one job short of the default tail. */
export function forcedPreemptionsSchedule(p: number, options: TailOptions = {}): ScheduleData {
  assertWhole("for a schedule, p", p, [RANGES.preemptions[0], RANGES.scheduled[1]]);
  const instance = forcedPreemptions(p, options);
  const [pieces, a] = [halvingPieces(p), 4 * (p + 1)];
  for (let stage = 0; stage <= p; stage++) {
    const [end, step] = [rational(2 * stage + 2), stepOf(stage)];
    pieces.push({ job: a, machine: 0, start: end.sub(step), end: stage < p ? end : end.add(step) });
  }
  let start = rational(2 * p + 3).sub(stepOf(p));
  // Each time in the tail has about 0.6 p digits, and two of them go with each piece.
  if ((instance.jobs.length - a) * 1.25 * p > LIMITS.fileBytes / 2) {
    throw new InputError("the schedule would be too large to read back; choose a shorter tail");
  }
  for (let job = a + 1; job < instance.jobs.length; job++) {
    const end = start.add(1);
    pieces.push({ job, machine: 1, start, end });
    start = end;
  }
  return checkedSchedule(instance, pieces);
}

/**
 * The fewest jobs in the tail with which every optimal schedule preempts `a` p times. If `a` is complete by 2p + 2, the
 * best schedule has no preemption; if not, it is P′. The first saves 2(p − 1) + 4ε before the tail, where ε = 2^-(p+1),
 * and starts the tail ε later. So they tie at (p − 1)·2^(p+2) + 4 jobs. docs/reference/families.md has the proof in full.
 */
export const leastTail = (p: number): bigint => (BigInt(p - 1) << BigInt(p + 2)) + 5n;

/** The paper's l: the end of P_p, which is 2p + 3 − 2^-(p+1), times 2^(2|J_p| + 3). */
export const paperTail = (p: number): bigint =>
  ((BigInt(2 * p + 3) << BigInt(p + 1)) - 1n) << BigInt(7 * (p + 1) + 3);

function tailLength(p: number, tail: TailOptions["tail"]): number {
  assertWhole("p", p, RANGES.preemptions);
  if (tail !== undefined && tail !== "paper") assertWhole("tail", tail, RANGES.tail);
  const [name, length] =
    tail === undefined
      ? [`the least tail that forces ${p} preemptions`, leastTail(p)]
      : tail === "paper"
        ? [`the paper's tail for p = ${p}`, paperTail(p)]
        : ["the tail", BigInt(tail)];
  const room = LIMITS.jobs - 4 * (p + 1) - 1;
  if (length <= room) return Number(length);
  throw new InputError(
    `${name} has ${countText(length)} jobs, and the limit of ${LIMITS.jobs} jobs leaves room for ${room}`,
  );
}

/** A count in full, or its order of magnitude if that would not fit a line. */
export function countText(count: bigint): string {
  const digits = `${count}`;
  return digits.length <= 24 ? digits : `over 10^${digits.length - 1}`;
}
