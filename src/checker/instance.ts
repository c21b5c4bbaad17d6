/** The checker's own reading of an instance, from the plain data that a user gives. */
import { smaller } from "../exact/integers.ts";
import { isPositive, min, ONE, parseRational, type Rational, rational, ZERO } from "../exact/rational.ts";
import type { InstanceInput, NumberInput, Objective } from "../model/instance.ts";
import { Malformed, need } from "./format.ts";
import { type Graph, graphOf } from "./graph.ts";

export interface Job {
  readonly release: Rational;
  readonly duration: Rational;
  readonly weight: Rational;
  readonly due?: Rational;
  /** What it holds while it runs, by the resource's id. */
  readonly needs: ReadonlyMap<string, Rational>;
}

export interface Resource {
  readonly capacity: Rational;
  readonly off: readonly { readonly start: Rational; readonly end: Rational; readonly amount: Rational }[];
}

/** What a certificate, or a part or case in it, is about. */
export interface Instance extends Graph {
  /** No more jobs than this can run at once. */
  readonly machines: number;
  readonly resources: ReadonlyMap<string, Resource>;
  readonly objective: Objective;
  readonly preemptive: boolean;
  readonly jobs: readonly Job[];
}

const ONE_MACHINE: Job["needs"] = new Map([["machines", ONE]]);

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
  const jobs = listed.map((job) => ({
    release: numberOf(job.release) ?? ZERO,
    duration: numberOf(job.duration) ?? ONE,
    weight: numberOf(job.weight) ?? ONE,
    due: numberOf(job.due),
    needs: job.needs
      ? new Map(Object.entries(job.needs).map(([id, amount]) => [id, numberOf(amount) ?? ZERO]))
      : ONE_MACHINE,
  }));
  const machines = numberOf(data.machines) ?? rational(2n);
  const resources = new Map<string, Resource>([["machines", { capacity: machines, off: [] }]]);
  for (const { id, capacity: given, off } of data.resources ?? []) {
    const capacity = id === "machines" ? machines : (numberOf(given) ?? ONE);
    const absences = (off ?? []).map(({ start, end, amount }) => ({
      start: numberOf(start) as Rational,
      end: numberOf(end) as Rational,
      amount: numberOf(amount) ?? capacity,
    }));
    resources.set(`${id}`, { capacity, off: absences });
  }
  const working = jobs.filter(({ duration }) => duration.n > 0n);
  const objective = data.objective ?? "total-completion";
  return {
    ...graph,
    machines: working.length > 0 ? mostAtOnce(jobs.length, working, resources) : Number(machines.n),
    resources,
    objective,
    preemptive,
    jobs,
  };
}

/**
 * If every job with work needs at least a of a resource, then at most capacity / a of them run at once. So each schedule is one on
 * that many identical machines, and what the rules for those prove holds here too.
 */
function mostAtOnce(jobs: number, working: readonly Job[], resources: Instance["resources"]): number {
  let most = BigInt(jobs);
  for (const [id, { capacity }] of resources) {
    if (!working.every(({ needs }) => isPositive(needs.get(id) ?? ZERO))) continue;
    const least = working.reduce((amount, { needs }) => min(amount, needs.get(id) as Rational), capacity);
    most = smaller(most, (capacity.n * least.d) / (capacity.d * least.n));
  }
  return Number(most);
}
