/** Instances within an instance. Every schedule of the whole solves each part, and one of each two opposite cases. */

import { rational } from "../../exact/rational.ts";
import { index, integer, list, need } from "../format.ts";
import { ancestorsOf, type Graph, graphOf } from "../graph.ts";
import type { Instance } from "../instance.ts";
import type { Facts } from "./facts.ts";

/** Reads entries [job, release, earlier entry, …]. Gives the part, and for each of its jobs the number that it has in the whole. */
export function partOf({ scaled, heads }: Facts, entries: unknown): { instance: Instance; jobs: number[] } {
  const { instance } = scaled;
  need(scaled.isSum && instance.preemptive, "a part needs a sum, with preemption");
  const rows = list(entries).map(list);
  const jobs = rows.map(([job]) => index(job, heads.length, "job"));
  need(jobs.length > 0 && new Set(jobs).size === jobs.length, "a part needs one job or more, each once");
  const members = rows.map(([, date], i) => {
    need(integer(date) >= 0n, `job ${jobs[i]} has a negative release date`);
    need(integer(date) <= heads[jobs[i]], `job ${jobs[i]} is not known to start so late`);
    return { ...instance.jobs[jobs[i]], release: rational(integer(date), scaled.unit) };
  });
  const predecessors = rows.map(([, , ...before], i) => {
    let known = new Set(instance.predecessors[jobs[i]]);
    return [...new Set(before.map((entry) => index(entry, i, "earlier entry")))].map((entry) => {
      if (!known.has(jobs[entry])) known = ancestorsOf(instance, jobs[i]);
      need(known.has(jobs[entry]), `job ${jobs[entry]} does not precede job ${jobs[i]}`);
      return entry;
    });
  });
  // Arcs come from earlier entries only, so they make no cycle.
  return { jobs, instance: { ...instance, ...(graphOf(predecessors) as Graph), jobs: members } };
}

/** The instance in which the first job's predecessors precede the second too, as they do if it starts no later. */
export function caseOf(
  whole: Instance,
  first: unknown,
  second: unknown,
): { instance: Instance; pair: [number, number] } {
  const jobs = whole.jobs.length;
  const pair: [number, number] = [index(first, jobs, "job"), index(second, jobs, "job")];
  const both = new Set(whole.predecessors[pair[1]].concat(whole.predecessors[pair[0]]));
  const graph = graphOf(whole.predecessors.with(pair[1], [...both]));
  need(graph, `job ${second} precedes job ${first}`);
  return { instance: { ...whole, ...graph }, pair };
}
