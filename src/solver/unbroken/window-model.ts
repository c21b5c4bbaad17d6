/** Some jobs of a model, with the others fixed. It need not be exact, as what comes of it is only a list to schedule. */
import type { Problem } from "../../model/problem.ts";
import { placeOf } from "../resources/project.ts";
import type { Availability } from "../resources/schedules/amounts.ts";
import type { Model } from "./learning/model.ts";
import { pairsOf } from "./pairs.ts";

/**
 * The `free` jobs, in a topological order, from `from` on and within the `cost` if that is no sum. `starts` has the other jobs, and
 * says about where the free ones end. Nothing if some job plainly has no room.
 */
export function windowModel(
  model: Model,
  { predecessors }: Problem,
  free: Int32Array,
  starts: Float64Array,
  from: number,
  cost: number,
): Model | undefined {
  const places = new Map(Array.from(free, (job, place) => [job, place]));
  const column = (of: (job: number) => number): Float64Array => Float64Array.from(free, of);
  const duration = column((job) => model.duration[job]);
  const last = free.reduce((end, job) => Math.max(end, starts[job] + model.duration[job]), from);
  const to = last + duration.reduce((a, b) => Math.max(a, b));
  const release = column((job) =>
    predecessors[job].reduce(
      (at, other) => (places.has(other) ? at : Math.max(at, starts[other] + model.duration[other])),
      Math.max(from, model.release[job]),
    ),
  );
  const deadline = column((job) =>
    model.successors[job].reduce(
      (at, other) => (places.has(other) ? at : Math.min(at, starts[other])),
      Math.min(to, model.weight ? to : cost - model.lead[job]),
    ),
  );
  if (duration.some((work, i) => release[i] + work > deadline[i])) return undefined;

  const { first, supply, amount } = model.uses;
  const own = Array.from(free, (job) =>
    Array.from({ length: first[job + 1] - first[job] }, (_, i) => first[job] + i),
  );
  const supplies = [...new Set(own.flat().map((i) => supply[i]))];
  const ends = new Int32Array(free.length + 1);
  for (const [i, list] of own.entries()) ends[i + 1] = ends[i] + list.length;
  const window: Model = {
    duration,
    release,
    deadline,
    successors: Array.from(free, (job) => model.successors[job].flatMap((next) => places.get(next) ?? [])),
    uses: {
      first: ends,
      supply: Int32Array.from(own.flat(), (i) => supplies.indexOf(supply[i])),
      amount: Float64Array.from(own.flat(), (i) => amount[i]),
    },
    available: leftBy(model, starts, (job) => !places.has(job), supplies, from, to),
    lead: column(() => -Infinity),
    weight: model.weight && column((job) => (model.weight as Float64Array)[job]),
    pairs: [],
  };
  return { ...window, pairs: pairsOf(window, (a, b) => window.successors[a].includes(b)) };
}

/** What the fixed jobs leave of some supplies between two times. After the second, all of each is there. */
function leftBy(
  { available, uses, duration }: Model,
  starts: Float64Array,
  isFixed: (job: number) => boolean,
  supplies: readonly number[],
  from: number,
  to: number,
): Availability {
  const fixed: number[] = [];
  for (let job = 0; job < starts.length; job++)
    if (starts[job] < to && starts[job] + duration[job] > from && isFixed(job)) fixed.push(job);
  const changes = available.time.subarray(placeOf(available.time, from), placeOf(available.time, to) + 1);
  const cuts = [...changes, ...fixed.flatMap((job) => [starts[job], starts[job] + duration[job]])];
  const time = Float64Array.from(new Set([0, to, ...cuts.filter((at) => at > from && at < to)])).sort();
  const [width, all] = [supplies.length, available.free.length / available.time.length];
  const free = new Float64Array(time.length * width);
  for (const [k, at] of time.entries()) {
    const row = at === to ? available.time.length - 1 : placeOf(available.time, Math.max(at, from));
    for (const [r, supply] of supplies.entries()) free[k * width + r] = available.free[row * all + supply];
  }
  for (const job of fixed) {
    const end = Math.min(to, starts[job] + duration[job]);
    for (let i = uses.first[job]; i < uses.first[job + 1]; i++) {
      const r = supplies.indexOf(uses.supply[i]);
      for (let k = Math.max(0, placeOf(time, starts[job])); r >= 0 && time[k] < end; k++)
        free[k * width + r] = Math.max(0, free[k * width + r] - uses.amount[i]);
    }
  }
  return { time, free };
}
