/** Bounds without preemption, where unit jobs fill whole slots. For the whole instance only. */
import { compareIntegers, floorDivide, larger, smaller } from "../../exact/integers.ts";
import { index, integer, list, need } from "../format.ts";
import type { Rule } from "./facts.ts";
import { byLeastWeight } from "./sum-rules.ts";

/** Sorts the times, and puts each at least `gap` after the one `m` places before it. */
export function earliestStarts(times: readonly bigint[], gap: bigint, m: number): bigint[] {
  const starts = times.toSorted(compareIntegers);
  for (let k = m; k < starts.length; k++) starts[k] = larger(starts[k], starts[k - m] + gap);
  return starts;
}

export const slots: Rule = (outlook) => {
  const { instance, unit, machines, isSum } = outlook.facts.scaled;
  need(!instance.preemptive, "the slots are for schedules without preemption");
  need(instance.objective !== "max-lateness", "the slots do not bound lateness");
  const ends = earliestStarts(outlook.ends, unit, machines);
  if (!isSum) return ends[ends.length - 1];
  return byLeastWeight(outlook, () => BigInt(machines) * ends.reduce((a, b) => a + b));
};

/** Refutes a limit on the value, by lowering the deadlines that it sets until they contradict each other. Times count slots. */
export const overloads: Rule = ({ facts: { scaled } }, limit, tightenings, crowds) => {
  const { instance, unit, due } = scaled;
  const { predecessors, successors, order } = instance;
  need(!instance.preemptive, "the overloads are for schedules without preemption");
  const m = BigInt(scaled.machines);
  const release = scaled.release.map((date) => date / unit);
  const given = due.map((date) => (date === undefined ? date : floorDivide(date + integer(limit), unit)));
  const deadline: (bigint | undefined)[] = given.map(() => undefined);
  let isRefuted = false;

  const isDueBy = (job: number, time: bigint): boolean =>
    deadline[job] !== undefined && deadline[job] <= time;
  const lower = (job: number, time: bigint | undefined): boolean => {
    if (time === undefined || isDueBy(job, time)) return false;
    deadline[job] = time;
    isRefuted ||= time <= release[job];
    return true;
  };
  /** How many of these jobs and their descendants are due by `to`. */
  const count = (jobs: readonly number[], to: bigint): bigint => {
    const urgent = new Set(jobs.filter((job) => isDueBy(job, to)));
    for (const job of urgent) for (const other of successors[job]) if (isDueBy(other, to)) urgent.add(other);
    return BigInt(urgent.size);
  };
  const before = (to: bigint | undefined, jobs: bigint): bigint | undefined =>
    to === undefined || jobs === 0n ? undefined : to - (jobs + m - 1n) / m;

  const until = new Map(
    list(tightenings)
      .map(list)
      .map(([job, to]) => [index(job, due.length, "job"), integer(to)]),
  );
  for (const job of order.toReversed()) {
    const to = until.get(job);
    lower(job, given[job]);
    for (const other of successors[job]) lower(job, before(deadline[other], 1n));
    if (to !== undefined) lower(job, before(to, count(successors[job], to)));
  }

  const byRelease = order.toSorted((a, b) => compareIntegers(release[a], release[b]));
  const releasedBefore = (time: bigint): number => {
    let [low, high] = [0, byRelease.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (release[byRelease[middle]] < time) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  for (const [number, start, end] of list(crowds).map(list)) {
    if (isRefuted) break;
    const [from, to] = [integer(start), integer(end)];
    const gate = number === null ? undefined : index(number, due.length, "job");
    const released = byRelease.slice(releasedBefore(from), releasedBefore(to));
    const jobs = count(released.concat(gate === undefined ? [] : successors[gate]), to);
    need(jobs > 0n && jobs > m * (to - from), `the slots from ${from} to ${to} are not overloaded`);
    if (gate === undefined) isRefuted = true;
    const fallen = new Set(gate !== undefined && lower(gate, before(to, jobs)) ? [gate] : []);
    for (const job of fallen) {
      fallen.delete(job);
      for (const other of predecessors[job]) if (lower(other, before(deadline[job], 1n))) fallen.add(other);
    }
  }
  need(isRefuted, "the deadlines do not contradict each other");
  return due
    .flatMap((date, job) => (date === undefined ? [] : ((given[job] as bigint) + 1n) * unit - date))
    .reduce(smaller);
};
