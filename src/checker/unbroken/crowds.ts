/** Heads for an optimal schedule on the grid, raised by the crowds that must be done first. Times are in ticks. */
import { compareIntegers, floorDivide, larger, smaller } from "../../exact/integers.ts";
import { index, integer, list, need } from "../format.ts";
import type { Account } from "../memory.ts";
import type { Grid } from "../resources/grid.ts";
import type { Project } from "../resources/project.ts";
import { fits } from "./bins.ts";

/**
 * A reason [job, resource, t] takes the job's ancestors that use the resource and start at t or later. Job number n is the end, which
 * follows every job that is due. A fourth entry is a span that they need. It gives a cost that no schedule is below.
 */
export function crowds(project: Project, { tick }: Grid, reasons: unknown, account: Account): bigint {
  const { isSum, instance, due, release } = project.scaled;
  need(!isSum, "crowds are for makespan and lateness");
  const duration = project.scaled.duration.map((work) => work / tick);
  const jobs = duration.length;
  const given = Array.from({ length: jobs + 1 }, (): unknown[][] => []);
  for (const reason of list(reasons).map(list)) given[index(reason[0], jobs + 1, "job")].push(reason);
  const dated = instance.order.filter((job) => due[job] !== undefined);
  const head = [...release.map((date) => date / tick), 0n];

  for (const job of [...instance.order, jobs]) {
    const ancestors = new Set(job < jobs ? instance.predecessors[job] : dated);
    for (const other of ancestors) head[job] = larger(head[job], head[other] + duration[other]);
    if (given[job].length > 0)
      for (const other of ancestors)
        for (const further of instance.predecessors[other]) ancestors.add(further);
    for (const [, id, time, packed] of given[job]) {
      const [supply, from] = [project.supply(id), integer(time)];
      const crowd = [...ancestors].filter(
        (other) => head[other] >= from && supply.need(other) * duration[other] > 0n,
      );
      need(crowd.length > 0, `no ancestor of job ${job} is in the crowd`);
      const work = crowd.reduce((sum, other) => sum + supply.need(other) * duration[other], 0n);
      let span = -floorDivide(-work, supply.capacity);
      // If at most m run at once, then of the km + 1 longest, k + 1 run one after another.
      const most = Number(
        smaller(BigInt(jobs), supply.capacity / crowd.map((other) => supply.need(other)).reduce(smaller)),
      );
      const sizes = crowd.map((other) => duration[other]).sort((a, b) => compareIntegers(b, a));
      const sums = [0n];
      for (const own of sizes) sums.push(sums[sums.length - 1] + own);
      for (let k = 1; k * most < crowd.length; k++)
        span = larger(span, sums[k * most + 1] - sums[k * most - k]);
      if (packed !== undefined && integer(packed) > span) {
        span = integer(packed);
        need(
          !fits(sizes, most, span - 1n, account.inner()),
          `the crowd before job ${job} fits in less than ${span}`,
        );
      }
      head[job] = larger(head[job], from + span);
    }
  }
  const leads = dated.map((job) => (project.latest - (due[job] as bigint)) / tick);
  return dated.reduce(
    (cost, job, i) => larger(cost, head[job] + duration[job] + leads[i]),
    head[jobs] + leads.reduce(smaller),
  );
}
