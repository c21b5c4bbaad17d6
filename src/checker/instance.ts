/** The checker's own reading of an instance, from the plain data that a user gives. */
import { ONE, parseRational, type Rational, ZERO } from "../exact/rational.ts";
import type { InstanceInput, NumberInput, Objective } from "../model/instance.ts";
import { Malformed, need } from "./format.ts";
import { type Graph, graphOf } from "./graph.ts";

export interface Job {
  readonly release: Rational;
  readonly duration: Rational;
  readonly weight: Rational;
  readonly due?: Rational;
}

/** What a certificate, or a part or case in it, is about. */
export interface Instance extends Graph {
  readonly machines: number;
  readonly objective: Objective;
  readonly preemptive: boolean;
  readonly jobs: readonly Job[];
}

function numberOf(value: NumberInput | null | undefined): Rational | undefined {
  if (value === undefined || value === null) return undefined;
  const number = parseRational(`${value}`);
  if (typeof number === "string") throw new Malformed("the instance has a malformed number");
  return number;
}

/** Numbers the jobs in the order of `ids`. */
export function readInstance(data: InstanceInput, ids: readonly unknown[], preemptive: boolean): Instance {
  const places = new Map(ids.map((id, place) => [id, place]));
  const placeOf = (id: string): number => {
    const place = places.get(`${id}`);
    need(place !== undefined, "its jobs are not those of the instance");
    return place;
  };
  need(ids.length === data.jobs.length, "its jobs are not those of the instance");
  const listed = new Array<InstanceInput["jobs"][number]>(ids.length);
  for (const job of data.jobs) {
    need(!listed[placeOf(job.id)], "the instance repeats a job");
    listed[placeOf(job.id)] = job;
  }
  const graph = graphOf(listed.map(({ after }) => [...new Set((after ?? []).map(placeOf))]));
  need(graph, "the instance has a cycle");
  return {
    ...graph,
    machines: Number(numberOf(data.machines)?.n ?? 2n),
    objective: data.objective ?? "total-completion",
    preemptive,
    jobs: listed.map((job) => ({
      release: numberOf(job.release) ?? ZERO,
      duration: numberOf(job.duration) ?? ONE,
      weight: numberOf(job.weight) ?? ONE,
      due: numberOf(job.due),
    })),
  };
}
