/** Spends time on a range of numbers of machines, and on the number past which more do not help. */
import { compare } from "../../exact/rational.ts";
import { LIMITS } from "../../model/limits.ts";
import type { Curve } from "./curve.ts";
import type { Explanation } from "./explanation.ts";
import { amplyMany, fewestMachines } from "./machines.ts";
import { type Attempt, type Bracket, gapOf, type Session } from "./session.ts";

/** A gap too small to see in a plot. After a short try at a proof, the time goes to other numbers. */
const UNSEEN = 0.005;
/** The share of the sweep's time that is kept for finding how many machines are enough. */
const ENOUGH = 0.1;
/** A solve begins afresh, so a further turn is of use only if it is much longer. */
const GROWTH = 3;

/** `counts` rise, and none is too few for a job. */
export async function sweep(
  curve: Curve,
  session: Session,
  counts: readonly number[],
  share: number,
): Promise<Explanation["enoughMachines"]> {
  const left = session.allot(share);
  const ample = amplyMany(curve.problem);
  const seconds = left() / (counts.length + 1);
  const isEnough = (bracket: Bracket, elapsed: number): boolean =>
    gapOf(bracket) <= UNSEEN && elapsed >= session.patience / counts.length;

  // These two give every number a schedule and a bound, so the first is solved even if the time is up.
  if (!curve.hasSchedule(counts[0])) await curve.improve(counts[0], { seconds, isEnough });
  const isAmpleKnown = ample <= LIMITS.machines;
  if (isAmpleKnown && left() > 0)
    await curve.improve(ample, { seconds: Math.min(left(), Math.max(seconds, session.patience)), isEnough });

  const turns = new Map(counts.map((machines) => [machines, 0]));
  await narrow(curve, session, turns, session.allot(1 - ENOUGH, (1 - ENOUGH) * left()), isEnough);
  const enough = isAmpleKnown ? await enoughMachines(curve, session, ample, left) : undefined;
  await narrow(curve, session, turns, left, isEnough);
  return enough;
}

/** Gives each turn to the number with the widest gap for the time that the turn will take. `turns` counts those of each open number. */
async function narrow(
  curve: Curve,
  session: Session,
  turns: Map<number, number>,
  left: () => number,
  isEnough: Attempt["isEnough"],
): Promise<void> {
  const counts = [...turns.keys()];
  const fairShare = left() / counts.length;
  while (left() > 0) {
    let [widest, highest] = [0, 0];
    for (const [machines, taken] of turns) {
      const gap = gapOf(curve.at(machines));
      if (gap === 0 || (gap <= UNSEEN && taken > 0)) turns.delete(machines);
      else if (gap / GROWTH ** taken >= highest) [widest, highest] = [machines, gap / GROWTH ** taken];
    }
    const taken = turns.get(widest);
    if (taken === undefined) return;
    const untried = counts.filter((count) => turns.get(count) === 0);
    const [next, seconds] =
      taken === 0
        ? [middleOf(curve, untried, widest), left() / untried.length]
        : [widest, Math.min(left(), Math.max(fairShare, session.overhead) * GROWTH ** taken)];
    if ((await curve.improve(next, { seconds, isEnough })) === "time-limit") turns.set(next, taken + 1);
    else turns.delete(next);
  }
}

/** Of the numbers that make do with the same schedule as `last`, the geometric middle, as a schedule for it helps the most. */
function middleOf(curve: Curve, counts: readonly number[], last: number): number {
  const alike = counts.filter((count) => curve.at(count).value.equals(curve.at(last).value));
  return alike.find((count) => count ** 2 >= alike[0] * last) ?? last;
}

/**
 * No number of machines does better than the ample one. So a number is enough if its value meets the ample one's bound, and too few
 * if its bound is above the ample one's value. Each of the two is found by bisection.
 */
async function enoughMachines(
  curve: Curve,
  session: Session,
  ample: number,
  left: () => number,
): Promise<Explanation["enoughMachines"]> {
  const suffices = ({ value }: Pick<Bracket, "value">): boolean => compare(value, curve.boundAt(ample)) <= 0;
  const falls = ({ bound }: Pick<Bracket, "bound">): boolean => compare(bound, curve.at(ample).value) > 0;
  const isEnough = (machines: number): boolean => curve.hasSchedule(machines) && suffices(curve.at(machines));
  const isTooFew = (machines: number): boolean => falls({ bound: curve.boundAt(machines) });
  const ends = async (
    probe?: (machines: number) => Promise<void>,
    range = [fewestMachines(curve.problem), ample],
  ) => [await least(range, (machines) => !isTooFew(machines), probe), await least(range, isEnough, probe)];

  const range = await ends();
  const seconds = Math.min(left(), session.patience) / Math.log2(2 + range[1] - range[0]);
  const tried = new Set<number>();
  await ends(async (machines) => {
    if (left() === 0 || tried.has(machines) || isEnough(machines) || isTooFew(machines)) return;
    tried.add(machines);
    await curve.improve(machines, {
      seconds: Math.min(left(), Math.max(seconds, 2 * session.overhead)),
      isEnough: (bracket) => suffices(bracket) || falls(bracket),
    });
  }, range);
  const [atLeast, atMost] = await ends();
  return { atLeast, atMost };
}

/** The least number of a range from which on a test holds, or else the last. `probe` comes before each test. */
async function least(
  [low, high]: readonly number[],
  holds: (count: number) => boolean,
  probe?: (count: number) => Promise<void>,
): Promise<number> {
  if (low >= high) return low;
  const middle = (low + high) >> 1;
  await probe?.(middle);
  return least(holds(middle) ? [low, middle] : [middle + 1, high], holds, probe);
}
