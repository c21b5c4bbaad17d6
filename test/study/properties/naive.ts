import { rational } from "../../../src/exact/rational.ts";
import type { InstanceInput } from "../../../src/model/instance.ts";
import { problemOf } from "../../../src/model/validate.ts";

/**
 * The schedules on two machines with `slots` slots to a unit of time that never idle needlessly and end by `deadline`. It
 * tries every pair in every slot. Dates, durations and weights must be whole.
 */
export function naiveGrid(instance: InstanceInput, slots: number, deadline = Infinity) {
  const { order, predecessors, ...problem } = problemOf(instance);
  const [release, duration, weight] = [problem.release, problem.duration, problem.weight].map((values) =>
    values.map(({ n }) => Number(n)),
  );

  function movesFrom(time: number, left: number[]) {
    const open = order.filter((job) => left[job] > 0);
    const ready = open.filter(
      (job) => release[job] * slots <= time && predecessors[job].every((other) => left[other] === 0),
    );
    const choices =
      ready.length < 2 ? [ready] : ready.flatMap((a, i) => ready.slice(i + 1).map((b) => [a, b]));
    const rate = open.reduce((sum, job) => sum + weight[job], 0);
    return choices.map((jobs) => {
      const next = left.map((work, job) => work - Number(jobs.includes(job)));
      return { jobs, next, cost: rate + costFrom(time + 1, next) };
    });
  }

  const costs = new Map<string, number>();
  function costFrom(time: number, left: number[]): number {
    if (left.every((work) => work === 0)) return 0;
    if (time + 1 > deadline * slots) return Infinity;
    const key = String.fromCharCode(time, ...left);
    if (!costs.has(key)) costs.set(key, Math.min(...movesFrom(time, left).map(({ cost }) => cost)));
    return costs.get(key) as number;
  }

  const start = duration.map((work) => work * slots);
  const least = costFrom(0, start);

  /** Whether one of the best of these schedules runs no job more than `most` times. */
  function allowsRuns(most: number): boolean {
    const seen = new Set<string>();
    function goesOn(time: number, left: number[], runs: number[], running: number[]): boolean {
      if (runs.some((count) => count > most)) return false;
      if (left.every((work) => work === 0)) return true;
      const key = `${time} ${left} ${runs} ${running}`;
      if (seen.has(key)) return false;
      seen.add(key);
      return movesFrom(time, left).some(({ jobs, next, cost }) => {
        const counts = runs.map((count, job) => count + Number(jobs.includes(job) && !running.includes(job)));
        return cost === costFrom(time, left) && goesOn(time + 1, next, counts, jobs);
      });
    }
    const none = order.map(() => 0);
    return goesOn(0, start, none, []);
  }

  return { total: least < Infinity ? rational(least, slots) : undefined, allowsRuns };
}
