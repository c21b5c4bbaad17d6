/** Schedules for the tests of Section 3. */
import { exact, rational } from "../../src/exact/rational.ts";
import type { InstanceInput, JobInput } from "../../src/model/instance.ts";
import { assignMachines, type Run } from "../../src/model/layout.ts";
import { problemOf } from "../../src/model/validate.ts";
import { type Attempt, attempt } from "../../src/theory/attempt.ts";
import type { Partition } from "../../src/theory/partition.ts";
import { Random, seeds, UNIT_GENERATORS } from "../support/random.ts";
import { optimalPartition, perturb, spoil } from "../support/spoil.ts";

export function succeeded(result: Attempt): Partition {
  if ("failed" in result) throw new Error(result.failed);
  return result;
}

/** A schedule written as `{ a: "0-1/2 1-3/2" }`, with any other fields of its jobs. */
export function written(times: Record<string, string>, fields: Record<string, Partial<JobInput>> = {}) {
  const problem = problemOf({ jobs: Object.keys(times).map((id) => ({ id, ...fields[id] })) });
  const runs = Object.values(times).flatMap((text, job) =>
    text.split(" ").map((run) => {
      const [start, end] = run.split("-").map(exact);
      return { job, start, end };
    }),
  );
  return succeeded(attempt(problem, assignMachines(runs)));
}

/** Runs ready jobs in steps of 1/`steps`, mostly those that ran last. Release dates and durations lie on that grid. */
export function wandering(instance: InstanceInput, seed: number, steps: number) {
  const random = new Random(seed);
  const problem = problemOf(instance);
  const left = problem.duration.map((duration) => duration.mul(steps).valueOf());
  const [loyalty, laziness] = [random.pick([0.5, 0.8, 0.9]), random.pick([0, 0, 0.1])];
  const runs: Run[] = [];
  let running: number[] = [];
  for (let tick = 0; left.some((work) => work > 0); tick++) {
    const [start, end] = [rational(tick, steps), rational(tick + 1, steps)];
    const ready = problem.order.filter(
      (job) =>
        left[job] > 0 &&
        problem.release[job].lte(start) &&
        problem.predecessors[job].every((other) => left[other] === 0),
    );
    const staying = running.filter((job) => left[job] > 0 && random.chance(loyalty));
    running = [...new Set([...staying, ...random.shuffled(ready)])]
      .slice(0, problem.machines)
      .filter(() => !random.chance(laziness));
    for (const job of running) {
      runs.push({ job, start, end });
      left[job]--;
    }
  }
  return succeeded(attempt(problem, assignMachines(runs)));
}

/** Optimal schedules of the core problem, normal and not, and others near them and far from them. */
export async function coreSchedules(count: number) {
  const instances = Object.values(UNIT_GENERATORS).flatMap((generate) =>
    seeds(count).map((seed) => generate(seed)),
  );
  const solved = await Promise.all(instances.map(optimalPartition));
  const optimal = solved.concat(solved.map((partition, i) => perturb(partition, i)));
  const spoilt = optimal
    .map(spoil)
    .concat(instances.map((instance, i) => wandering(instance, i, 2 + (i % 4))));
  return { optimal, spoilt, all: optimal.concat(spoilt) };
}

export const areIndependent = (partition: Partition, a: number, b: number) =>
  !partition.precedes(a, b) && !partition.precedes(b, a);
