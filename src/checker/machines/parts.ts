/** Instances within an instance. Every schedule of the whole solves each part, and one of each two opposite cases. */
import { rational } from "../../exact/rational.ts";
import { precedenceOf } from "../../model/precedence.ts";
import { type Problem, restricted, startingFirst } from "../../model/problem.ts";
import { index, integer, list, need } from "../format.ts";
import type { Facts } from "./facts.ts";

/** Reads entries [job, release, earlier entry, …]. Gives the part, and for each of its jobs the number that it has in the whole. */
export function partOf({ scaled, heads }: Facts, entries: unknown): { problem: Problem; jobs: number[] } {
  const { problem } = scaled;
  need(scaled.isSum && problem.preemptive, "a part needs a sum, with preemption");
  const rows = list(entries).map(list);
  const jobs = rows.map(([job]) => index(job, heads.length, "job"));
  need(jobs.length > 0 && new Set(jobs).size === jobs.length, "a part needs one job or more, each once");
  const release = rows.map(([, date], i) => {
    need(integer(date) >= 0n, `job ${jobs[i]} has a negative release date`);
    need(integer(date) <= heads[jobs[i]], `job ${jobs[i]} is not known to start so late`);
    return rational(integer(date), scaled.unit);
  });
  const predecessors = rows.map(([, , ...before], i) => {
    const direct = new Set(problem.predecessors[jobs[i]]);
    return [...new Set(before.map((entry) => index(entry, i, "earlier entry")))].map((entry) => {
      const [first, second] = [jobs[entry], jobs[i]];
      need(
        direct.has(first) || precedenceOf(problem)(first, second),
        `job ${first} does not precede job ${second}`,
      );
      return entry;
    });
  });
  return { jobs, problem: restricted(problem, jobs, release, predecessors) };
}

/** The instance in which the first job's predecessors precede the second too, as they do if it starts no later. */
export function caseOf(
  whole: Problem,
  first: unknown,
  second: unknown,
): { problem: Problem; pair: [number, number] } {
  const jobs = whole.ids.length;
  const pair: [number, number] = [index(first, jobs, "job"), index(second, jobs, "job")];
  const problem = startingFirst(whole, ...pair);
  need(problem.order.length === jobs, `job ${second} precedes job ${first}`);
  return { problem, pair };
}
