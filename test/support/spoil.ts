/** Seeded schedules near the optimal ones: worse, or as good but with odd fractions. */
import { compare, isPositive, min, rational } from "../../src/exact/rational.ts";
import type { InstanceInput } from "../../src/model/instance.ts";
import { solve } from "../../src/solver/solve.ts";
import { type Attempt, attempt } from "../../src/theory/attempt.ts";
import { Partition, partitionOf } from "../../src/theory/partition.ts";
import { cyclicShift } from "../../src/theory/transform/cyclic-shift.ts";
import { handOver, replaceSlices } from "../../src/theory/transform/lay-out.ts";
import { Random } from "./random.ts";

export const optimalPartition = async (instance: InstanceInput) =>
  partitionOf(instance, await solve(instance));

const SHARES = [rational(1), rational(1), rational(1, 2), rational(1, 3), rational(2, 3), rational(2, 5)];

/** Two jobs trade work between two nearby blocks, or one job moves work into idle time. */
function trade(partition: Partition, random: Random): Attempt | undefined {
  const { blocks, problem } = partition;
  const from = random.integer(0, blocks.length - 1);
  const to = from + random.pick([-3, -2, -1, -1, 1, 1, 2, 3]);
  if (!blocks[to] || blocks[from].work.size === 0) return undefined;
  const movable = (job: number, source: number, target: number) =>
    min(partition.workOf(job, source), partition.lengthOf(target).sub(partition.workOf(job, target)));
  const a = random.pick([...blocks[from].work.keys()]);
  const share = random.pick(SHARES);

  const idle = [...blocks[to].work.values()].reduce(
    (left, work) => left.sub(work),
    partition.lengthOf(to).mul(problem.machines),
  );
  const amount = min(idle, movable(a, from, to)).mul(share);
  if (isPositive(amount)) {
    const changed = [handOver(blocks[from], amount, { from: a }), handOver(blocks[to], amount, { to: a })];
    return replaceSlices(partition, changed, []);
  }
  if (blocks[to].work.size === 0) return undefined;
  const b = random.pick([...blocks[to].work.keys()]);
  return cyclicShift(
    partition,
    [a, b],
    [from, to],
    min(movable(a, from, to), movable(b, to, from)).mul(share),
  );
}

/** The schedule with a pause on every machine, from the middle of some piece. */
function pause({ problem, schedule }: Partition, random: Random): Attempt {
  const chosen = random.pick(schedule);
  const [time, delay] = [chosen.start.add(chosen.end).div(2), random.pick(SHARES)];
  const pieces = schedule.flatMap((piece) => {
    if (compare(piece.end, time) <= 0) return [piece];
    const end = piece.end.add(delay);
    if (compare(piece.start, time) >= 0) return [{ ...piece, start: piece.start.add(delay), end }];
    return [
      { ...piece, end: time },
      { ...piece, start: time.add(delay), end },
    ];
  });
  return attempt(problem, pieces);
}

function walk(start: Partition, random: Random, steps: number, accept: (next: Partition) => boolean) {
  let [current, taken] = [start, 0];
  for (let tries = 0; tries < 20 * steps && taken < steps; tries++) {
    const next = trade(current, random);
    if (next instanceof Partition && accept(next)) [current, taken] = [next, taken + 1];
  }
  return current;
}

/** A feasible schedule a few random moves away. It is mostly worse, and may be as good. */
export function spoil(partition: Partition, seed: number): Partition {
  const random = new Random(seed);
  const moved = walk(partition, random, random.integer(1, 6), () => true);
  return random.chance(0.2) ? (pause(moved, random) as Partition) : moved;
}

/** A schedule of the same value, reached by trades of thirds and fifths. Where there is such a trade, it is mostly abnormal. */
export const perturb = (partition: Partition, seed: number, steps = 4): Partition =>
  walk(partition, new Random(seed), steps, (next) => next.value.equals(partition.value));
