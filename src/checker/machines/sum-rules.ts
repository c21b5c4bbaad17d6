/** Bounds on Σ weight × completion time. */
import { compareIntegers, floorDivide, larger, smaller } from "../../exact/integers.ts";
import { index, integer, list, natural, need } from "../format.ts";
import type { Outlook, Rule } from "./facts.ts";
import { leastOver } from "./heads.ts";

const total = (values: readonly bigint[]): bigint => values.reduce((a, b) => a + b, 0n);

/** Splits off the least weight. `unweighted` bounds m × ΣC_j of the jobs left at a point, and their ends bound the rest. */
export function byLeastWeight(outlook: Outlook, unweighted: (point: readonly bigint[]) => bigint): bigint {
  const { weight, machines } = outlook.facts.scaled;
  const least = weight.reduce(smaller);
  let rest = 0n;
  for (const job of outlook.available.concat(outlook.later)) {
    if (weight[job] > least) rest += (weight[job] - least) * outlook.ends[job];
  }
  return (
    rest + leastOver(outlook, (point) => point[0] + floorDivide(least * unweighted(point), BigInt(machines)))
  );
}

export const ends: Rule = (outlook) => {
  const sum = total(outlook.available.concat(outlook.later).map((job) => outlook.ends[job]));
  return byLeastWeight(outlook, () => BigInt(outlook.facts.scaled.machines) * sum);
};

/** `fronts` lists, as [last rank, size], the groups of ranks that are bounded from the present. The rest are grouped as is best. */
export const ranks: Rule = (outlook, fronts) => {
  const { duration, machines } = outlook.facts.scaled;
  const [p, m, present] = [duration[0], BigInt(machines), outlook.available.length];
  need(
    duration.every((work) => work === p),
    "the ranks need equal durations",
  );
  const sorted = (jobs: readonly number[]): bigint[] =>
    jobs.map((job) => outlook.ends[job]).sort(compareIntegers);
  const end = [0n, ...sorted(outlook.available)];
  for (const time of sorted(outlook.later)) end.push(larger(time, end[present]));
  const sizes = new Map(
    list(fronts).map((front) => [index(list(front)[0], end.length, "rank"), list(front)[1]]),
  );

  /** m times the bound on the first k ranks, less the parts that depend on the point. Those count `uses` times. */
  const best = [0n];
  const uses = new Array<bigint>(present + 1).fill(0n);
  let [fixed, window, beyond, group] = [0, 0n, 0n, undefined as bigint | undefined];
  for (let k = 1; k < end.length; k++) {
    window += end[k] - (k > machines ? end[k - machines] : 0n);
    if (k > present) beyond += k <= machines ? end[k] : p;
    if (k >= machines && k >= present) group = group === undefined ? window : larger(window, group + p);
    const size = sizes.get(k);
    if (size === undefined) {
      best[k] = best[k - 1] + larger(m * end[k], group ?? m * end[k]);
      if (group !== undefined && k - machines >= fixed)
        best[k] = larger(best[k], best[k - machines] + m * group);
    } else {
      const whole = Math.min(k, machines);
      need(
        (size === whole && k - whole >= fixed) || (size === 1 && k >= machines),
        `the group at rank ${k} does not fit`,
      );
      const times = size === whole ? m : 1n;
      best[k] = best[k - (size as number)] + times * beyond;
      uses[k < present ? k : present] += times;
      fixed = k;
    }
  }
  return byLeastWeight(outlook, ([, time, ...work]) => {
    let [sum, front] = [best[end.length - 1], 0n];
    for (const [i, left] of work.sort(compareIntegers).entries()) {
      front += i < machines ? time + left : left;
      sum += uses[i + 1] * front;
    }
    return sum;
  });
};

/** With no arcs or release dates, shortest first is best for each beginning of its list. Weights that never rise along it add those up. */
export const agreeable: Rule = ({ facts }) => {
  const { duration, weight, machines } = facts.scaled;
  const jobs = [...duration.keys()]
    .filter((job) => duration[job] > 0n)
    .sort((a, b) => compareIntegers(duration[a], duration[b]) || compareIntegers(weight[b], weight[a]));
  const end: bigint[] = [];
  for (const [place, job] of jobs.entries()) {
    need(place === 0 || weight[job] <= weight[jobs[place - 1]], `job ${job} is heavier than a shorter one`);
    end.push((end[place - machines] ?? 0n) + duration[job]);
  }
  return total(jobs.map((job, place) => weight[job] * end[place]));
};

/** Runs one machine of speed m from the heads on, always on the first waiting job in an order. Its times are multiplied by m. */
function runFast(
  { facts }: Outlook,
  order: (a: number, b: number, left: readonly bigint[]) => bigint,
  ran: (job: number, start: bigint, end: bigint, isDone: boolean) => void,
): void {
  const { heads, scaled } = facts;
  const left = scaled.duration.slice();
  /** The first is last. */
  const waiting: number[] = [];
  let time = 0n;
  for (const next of [
    ...scaled.instance.order.toSorted((a, b) => compareIntegers(heads[a], heads[b])),
    undefined,
  ]) {
    const until = next === undefined ? time + total(left) + 1n : heads[next] * BigInt(scaled.machines);
    for (let job = waiting.at(-1); job !== undefined && time < until; job = waiting.at(-1)) {
      const work = smaller(left[job], until - time);
      left[job] -= work;
      ran(job, time, time + work, left[job] === 0n);
      if (left[job] === 0n) waiting.pop();
      time += work;
    }
    if (next === undefined) return;
    time = until;
    let [low, high] = [0, waiting.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (order(next, waiting[middle], left) < 0n) low = middle + 1;
      else high = middle;
    }
    waiting.splice(low, 0, next);
  }
}

/** For the whole instance only. */
export const shortest: Rule = (outlook) => {
  const m = BigInt(outlook.facts.scaled.machines);
  const earliest = outlook.ends.toSorted(compareIntegers);
  const completions: bigint[] = [];
  runFast(
    outlook,
    (a, b, left) => left[a] - left[b],
    (_job, _start, end, isDone) => isDone && completions.push(larger(end, m * earliest[completions.length])),
  );
  return byLeastWeight(outlook, () => total(completions));
};

/** Reads multipliers [job, aside, predecessor, flow, …], which count `per` to a weight. Gives what each job then holds. */
function moveWeight({ facts, available, later }: Outlook, per: bigint, multipliers: unknown) {
  const { weight, duration, instance } = facts.scaled;
  need(per > 0n, "the multipliers have no scale");
  const held = new Map(available.concat(later).map((job) => [job, per * weight[job]]));
  const aside = new Map<number, bigint>();
  const add = (to: Map<number, bigint>, job: number, amount: bigint): void => {
    need(held.has(job), `job ${job} is complete`);
    to.set(job, (to.get(job) ?? 0n) + amount);
  };
  let gain = 0n;
  for (const [number, put, ...flows] of list(multipliers).map(list)) {
    const job = index(number, weight.length, "job");
    const predecessors = new Set(instance.predecessors[job]);
    add(aside, job, natural(put));
    add(held, job, -natural(put));
    for (let i = 0; i < flows.length; i += 2) {
      const [other, flow] = [index(flows[i], weight.length, "job"), natural(flows[i + 1])];
      need(predecessors.has(other), `there is no arc from job ${other} to job ${job}`);
      add(held, other, flow);
      add(held, job, -flow);
      gain += flow * duration[job];
    }
  }
  for (const [job, amount] of held) need(amount >= 0n, `job ${job} gives away more weight than it has`);
  return { held, aside, gain };
}

/** Mean busy times from the heads on. For the whole instance only. */
export const busy: Rule = (outlook, per, multipliers) => {
  const { heads, scaled } = outlook.facts;
  const [{ duration }, m] = [scaled, BigInt(scaled.machines)];
  const { held, aside, gain } = moveWeight(outlook, integer(per), multipliers);
  const v = duration.map((_, job) => held.get(job) as bigint);
  const moment = duration.map(() => 0n);
  runFast(
    outlook,
    (a, b) =>
      duration[a] === 0n || duration[b] === 0n
        ? duration[a] - duration[b]
        : v[b] * duration[a] - v[a] * duration[b] || BigInt(a - b),
    (job, start, end) => {
      moment[job] += end * end - start * start;
    },
  );
  const twice = duration.map((p, job) =>
    p > 0n ? (v[job] * moment[job]) / p + m * v[job] * p : 2n * m * v[job] * heads[job],
  );
  return (
    (gain + total([...aside].map(([job, put]) => put * outlook.ends[job])) + total(twice) / (2n * m)) /
    integer(per)
  );
};

/** Mean busy times with all work at hand at the point's time. Of two jobs, one delays the other. */
export const load: Rule = (outlook, per, multipliers) => {
  const { available, later, facts } = outlook;
  const m = BigInt(facts.scaled.machines);
  const { held, aside, gain } = moveWeight(outlook, integer(per), multipliers);
  const jobs = available.concat(later);
  const v = jobs.map((job) => held.get(job) as bigint);
  return leastOver(outlook, ([cost, time, ...work]) => {
    for (const job of later) work.push(facts.scaled.duration[job]);
    let [gains, twice] = [gain, 0n];
    for (const [i, job] of jobs.entries()) {
      gains += (aside.get(job) ?? 0n) * (i < available.length ? time + work[i] : outlook.ends[job]);
      twice += v[i] * (2n * m * time + (m + 1n) * work[i]);
      for (let k = 0; k < i; k++) twice += 2n * smaller(v[i] * work[k], v[k] * work[i]);
    }
    return cost + floorDivide(2n * m * gains + twice, 2n * m * integer(per));
  });
};
