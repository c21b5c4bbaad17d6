/**
 * Which job is worth shortening.
 *
 * A schedule stays feasible when a job ends sooner. So no shortening gains more than letting the job take no time, and that gains at
 * most the value less any bound for the instance so changed. The limits give every job such a bound at once. The solver then gives a
 * better one to whichever job leads, until the leaders have all had their turn.
 */
import { compare, formatRational, isPositive, max, min, type Rational, ZERO } from "../../exact/rational.ts";
import type { InstanceInput } from "../../model/instance.ts";
import type { Problem } from "../../model/problem.ts";
import type { Gain } from "./explanation.ts";
import type { Limits } from "./limits.ts";
import { type Bracket, CLOSE, gapOf, type Session } from "./session.ts";

const LISTED = 5;
/** A job's turn is at most this share of the time for all. */
const TURN = 1 / 20;

interface Candidate {
  readonly job: number;
  readonly atLeast: Rational;
  readonly atMost: Rational;
  readonly isTried: boolean;
}

/**
 * Whether a job of duration p can be put back into a schedule in which it takes no time, at t, for a cost of p at most.
 *
 * With pauses, all that follows t is put off by p. Without them and on plain machines, take the first time from t on at which some
 * machine is not amid a job. No work starts in between, so all that starts from then on is put off by p, and the job takes that machine.
 * Neither works with absences, which stay where they are. Nor does the second with resources, which need not come free together.
 */
const gainsItsLengthAtMost = ({ resources, preemptive }: Problem): boolean =>
  !resources || (preemptive && resources.list.every(({ off }) => off.length === 0));

export async function gainsOf(
  instance: InstanceInput,
  problem: Problem,
  limits: Limits,
  { value, bound }: Bracket,
  session: Session,
): Promise<Gain[]> {
  const { ids, duration } = problem;
  const isCapped = gainsItsLengthAtMost(problem);
  const byPromise = (a: Candidate, b: Candidate): number =>
    compare(b.atMost, a.atMost) || compare(b.atLeast, a.atLeast) || compare(duration[b.job], duration[a.job]);
  const isOfUse = ({ job, atMost }: Candidate): boolean => isPositive(atMost) && isPositive(duration[job]);
  let candidates = limits
    .boundsWithout()
    .map((without, job): Candidate => {
      const atMost = value.sub(without);
      return { job, atLeast: ZERO, atMost: isCapped ? min(atMost, duration[job]) : atMost, isTried: false };
    })
    .filter(isOfUse)
    .sort(byPromise);

  const left = session.allot(1, 2 * session.patience);
  const seconds = TURN * left();
  while (left() > 0) {
    const place = candidates.slice(0, LISTED).findIndex(({ isTried }) => !isTried);
    if (place < 0) break;
    const { job, atMost } = candidates[place];
    const jobs = instance.jobs.with(job, { ...instance.jobs[job], duration: "0" });
    const without = await session.solve(
      { ...instance, jobs },
      {
        seconds: Math.min(left(), Math.max(seconds, 2 * session.overhead)),
        isEnough: (own, elapsed) =>
          compare(own.bound, value) >= 0 || (gapOf(own) <= CLOSE && elapsed >= seconds / 4),
      },
    );
    candidates[place] = {
      job,
      atLeast: max(ZERO, bound.sub(without.value)),
      atMost: min(atMost, value.sub(without.bound)),
      isTried: true,
    };
    candidates = candidates.filter(isOfUse).sort(byPromise);
  }
  return candidates.slice(0, LISTED).map(({ job, atLeast, atMost }) => ({
    job: ids[job],
    duration: formatRational(duration[job]),
    atLeast: formatRational(atLeast),
    atMost: formatRational(atMost),
  }));
}
