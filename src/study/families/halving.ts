import { type Rational, rational } from "../../exact/rational.ts";
import type { Instance, JobInput } from "../../model/instance.ts";
import type { Piece } from "../../model/schedule.ts";
import type { ScheduleData } from "../../model/solution.ts";
import { validateInstance } from "../../model/validate.ts";
import { checkedSchedule } from "./checked-schedule.ts";
import { assertWhole, RANGES } from "./parameters.ts";

/**
 * The in-tree J_p of the paper's Section 6, with 4(p + 1) unit jobs. Stage i has three jobs released at 2i, and
 * a fourth, released at 2i + 1, that follows them and the fourth job of the stage before. Each stage halves the
 * step that an optimal schedule needs, down to 2^-(p+1). The paper's job a_j^i has the id `aj_i`.
 */
export function halving(p: number): Instance {
  assertWhole("p", p, RANGES.halving);
  return validateInstance({ jobs: halvingJobs(p) });
}

/** The paper's schedule P_p, which is optimal for `halving(p)`. */
export function halvingSchedule(p: number): ScheduleData {
  assertWhole("for a schedule, p", p, RANGES.scheduled);
  return checkedSchedule(halving(p), halvingPieces(p));
}

export function halvingJobs(p: number): JobInput[] {
  const jobs: JobInput[] = [];
  for (let stage = 0; stage <= p; stage++) {
    const feeders = [1, 2, 3].map((j) => `a${j}_${stage}`);
    for (const id of feeders) jobs.push({ id, release: 2 * stage });
    const after = stage === 0 ? feeders : [...feeders, `a4_${stage - 1}`];
    jobs.push({ id: `a4_${stage}`, release: 2 * stage + 1, after });
  }
  return jobs;
}

/** 2^-(i+1): how long before 2i + 2 the fourth job of stage i can start. */
export const stepOf = (stage: number): Rational => rational(1n, 2n ** BigInt(stage + 1));

/** P_p. Machine 0 is idle just for the step that ends each stage, and after the last stage. */
export function halvingPieces(p: number): Piece[] {
  const pieces: Piece[] = [];
  for (let stage = 0; stage <= p; stage++) {
    const [first, step, middle] = [4 * stage, stepOf(stage), rational(2 * stage + 1)];
    const handover = middle.sub(step);
    const join = handover.add(1);
    pieces.push(
      { job: first, machine: 0, start: middle.sub(1), end: middle },
      { job: first + 1, machine: 1, start: handover.sub(step), end: handover },
      { job: first + 1, machine: 0, start: middle, end: join },
      { job: first + 2, machine: 1, start: handover, end: join },
      { job: first + 3, machine: 1, start: join, end: join.add(1) },
    );
  }
  return pieces;
}
