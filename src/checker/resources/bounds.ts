/** Bounds from the jobs' paths and from one resource at a time. docs/how-it-works/resources.md proves each. */
import { compareIntegers, larger, smaller } from "../../exact/integers.ts";
import { type Rational, rational } from "../../exact/rational.ts";
import { index, integer, list, need } from "../format.ts";
import type { Project } from "./project.ts";
import type { Supply } from "./supply.ts";

/** Each job completes no earlier than its end. */
export function earliest({ scaled: { isSum, weight, due, valueUnit }, end }: Project): Rational {
  const value = isSum
    ? end.reduce((sum, time, job) => sum + weight[job] * time, 0n)
    : due.flatMap((date, job) => (date === undefined ? [] : end[job] - date)).reduce(larger);
  return rational(value, valueUnit);
}

/** The resource must give all that the jobs need of it after time a and more than b before the length. */
export function energy(project: Project, id: unknown, before: unknown, after: unknown): Rational {
  const { scaled, head, tail, latest } = project;
  const [supply, a, b] = [project.supply(id), integer(before), integer(after)];
  need(!scaled.isSum && a >= 0n, "energy is for makespan and lateness, from a time of at least 0");
  let work = 0n;
  for (const [job, back] of tail.entries()) {
    if (back !== undefined)
      work +=
        supply.need(job) *
        larger(0n, scaled.duration[job] - larger(0n, a - head[job]) - larger(0n, b - back));
  }
  need(work > 0n, "the window holds no work");
  for (let [step, time] = [supply.stepAt(a), a]; ; time = supply.time[++step]) {
    const free = supply.free[step];
    const given = step + 1 < supply.time.length ? free * (supply.time[step + 1] - time) : work;
    if (given >= work) return rational(work + free * (time + b - latest), free * scaled.unit);
    work -= given;
  }
}

/**
 * Groups [resource, job, …] with no job in common. A job completes no earlier than half its duration after its mean busy time, and
 * those times have their least weighted sum if the whole resource always serves the job with the most weight for its size.
 */
export function moments(project: Project, scale: unknown, groups: unknown): Rational {
  const { scaled, end } = project;
  const per = integer(scale);
  need(scaled.isSum && per > 0n, "moments are for a sum, on a positive scale");
  const rest = new Set(end.keys());
  let total = 0n;
  for (const [id, ...numbers] of list(groups).map(list)) {
    const supply = project.supply(id);
    const jobs = numbers.map((number) => index(number, end.length, "job"));
    for (const job of jobs) {
      need(rest.delete(job), `job ${job} is counted twice`);
      need(supply.need(job) * scaled.duration[job] > 0n, `job ${job} takes none of the resource`);
    }
    total += busyTotal(project, supply, jobs, per);
  }
  for (const job of rest) total += 2n * per * scaled.weight[job] * end[job];
  return rational(total, 2n * per * scaled.valueUnit);
}

/** 2·per times the bound on the group's weighted completion times, with each job's term rounded down. */
function busyTotal(
  { scaled: { duration, weight }, head }: Project,
  supply: Supply,
  jobs: readonly number[],
  per: bigint,
): bigint {
  const size = (job: number): bigint => supply.need(job) * duration[job];
  const isAhead = (a: number, b: number): boolean =>
    (weight[a] * size(b) - weight[b] * size(a) || BigInt(b - a)) > 0n;
  const coming = jobs.toSorted((a, b) => compareIntegers(head[b], head[a]));
  /** The most urgent is last. */
  const waiting: { job: number; left: bigint; moment: bigint }[] = [];
  let total = 0n;
  for (let time = 0n; coming.length + waiting.length > 0; ) {
    while (coming.length > 0 && head[coming[coming.length - 1]] <= time) {
      const job = coming.pop() as number;
      let low = 0;
      for (let high = waiting.length; low < high; ) {
        const middle = (low + high) >> 1;
        if (isAhead(job, waiting[middle].job)) low = middle + 1;
        else high = middle;
      }
      waiting.splice(low, 0, { job, left: size(job), moment: 0n });
    }
    // Until `next` the resource gives `free` in each unit of time, so its u-th unit comes at time + u / free.
    const step = supply.stepAt(time);
    const free = supply.free[step];
    const events = [
      supply.time.at(step + 1),
      coming.length > 0 ? head[coming[coming.length - 1]] : undefined,
    ].filter((at) => at !== undefined);
    const next = events.length > 0 ? events.reduce(smaller) : undefined;
    for (let used = 0n; waiting.length > 0 && (next === undefined || used < free * (next - time)); ) {
      const first = waiting[waiting.length - 1];
      const amount = next === undefined ? first.left : smaller(first.left, free * (next - time) - used);
      first.moment += (per * amount * (2n * time * free + 2n * used + amount)) / free;
      first.left -= amount;
      used += amount;
      if (first.left > 0n) continue;
      total +=
        (weight[first.job] * first.moment) / size(first.job) + per * weight[first.job] * duration[first.job];
      waiting.pop();
    }
    time = next ?? time;
  }
  return total;
}
