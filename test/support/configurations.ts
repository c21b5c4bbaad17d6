/** Seeded schedules that hold A-configurations and alternating chains. */
import { exact, isPositive, min, type Rational, rational, ZERO } from "../../src/exact/rational.ts";
import { assertFeasible } from "../../src/model/feasibility.ts";
import type { InstanceInput, JobInput } from "../../src/model/instance.ts";
import { assignMachines, type Run } from "../../src/model/layout.ts";
import { instanceOf, type Problem } from "../../src/model/problem.ts";
import { problemOf } from "../../src/model/validate.ts";
import { runsWithin, totalLength } from "../../src/theory/job-runs.ts";
import { Partition } from "../../src/theory/partition.ts";
import { Random } from "./random.ts";

type Time = Rational | string | number;

function checked(problem: Problem, runs: readonly Run[]): Partition {
  const schedule = assignMachines(runs);
  assertFeasible(problem, schedule);
  return new Partition(problem, schedule);
}

/** A checked schedule from each job's runs, given as start, end, start, end and so on. */
export function scheduleOf(instance: InstanceInput, times: Record<string, readonly Time[]>): Partition {
  const problem = problemOf(instance);
  const read = (time: Time): Rational => (typeof time === "object" ? time : exact(`${time}`));
  const runs = problem.ids.flatMap((id, job) =>
    times[id].flatMap((start, i) =>
      i % 2 ? [] : [{ job, start: read(start), end: read(times[id][i + 1]) }],
    ),
  );
  return checked(problem, runs);
}

/**
 * An in-forest whose schedule is abnormal at block 2, with the alternating chain d1, d2, … of `length` jobs (2 or more).
 * It is optimal exactly if `length` is even. The chain completes at 1 + u, 2 − u, 2 + u, 3 − u and so on.
 */
export function withAlternatingChain(length: number, seed: number): Partition {
  const random = new Random(seed);
  const denominator = random.pick([3, 5, 7, 9, 11, 16, 64]);
  const u = rational(2 * random.integer(0, Math.floor((denominator - 3) / 4)) + 1, denominator);
  return chainWithOffset(length, u, seed);
}

function chainWithOffset(length: number, u: Rational, seed: number): Partition {
  const random = new Random(seed);
  const half = rational(1, 2);
  const completion = (j: number): Rational => (j % 2 ? u.add((j + 1) / 2) : u.neg().add(j / 2 + 1));
  const jobs: JobInput[] = [{ id: "lead" }, { id: "d1" }, { id: "d2" }];
  const times: Record<string, Time[]> = {
    lead: [0, 1],
    d1: [0, half, half.add(u), completion(1)],
    d2: [half, half.add(u), 1, completion(2)],
  };
  for (let j = 3; j <= length; j++) {
    const start = completion(j - 2);
    const after = random.chance(0.5) ? [`d${j - 2}`] : [];
    jobs.push({ id: `d${j}`, release: random.integer(0, start.floor().valueOf()), after });
    times[`d${j}`] = [start, completion(j)];
  }
  return scheduleOf({ jobs: random.shuffled(jobs) }, times);
}

/** The same schedule until `from`, and then preemptions and idle time at random. No job may have duration 0. */
export function redrawnFrom(
  { problem, schedule, pieces }: Partition,
  from: Rational,
  seed: number,
): Partition {
  const random = new Random(seed);
  const [denominator, restless] = [random.pick([4, 6, 12, 20]), random.pick([0.1, 0.3, 0.6])];
  const left = pieces.map((own, job) => problem.duration[job].sub(totalLength(runsWithin(own, ZERO, from))));
  const runs = runsWithin(schedule, ZERO, from);
  let running = runs.filter(({ end }) => end.equals(from)).map(({ job }) => job);
  for (let time = from; left.some(isPositive); ) {
    const isReady = (job: number): boolean =>
      isPositive(left[job]) &&
      problem.release[job].lte(time) &&
      !problem.predecessors[job].some((other) => isPositive(left[other]));
    const kept = running.filter((job) => isReady(job) && !random.chance(restless));
    const waiting = random.shuffled(problem.order.filter((job) => isReady(job) && !kept.includes(job)));
    running = kept.concat(waiting).slice(0, problem.machines - (random.chance(0.05) ? 1 : 0));
    const step = running.reduce(
      (most, job) => min(most, left[job]),
      min(rational(random.integer(1, denominator / 2), denominator), time.floor().add(1).sub(time)),
    );
    for (const job of running) {
      runs.push({ job, start: time, end: time.add(step) });
      left[job] = left[job].sub(step);
    }
    time = time.add(step);
  }
  return checked(problem, runs);
}

/**
 * An optimal schedule in which a and b form an A-configuration. Its graph is no in-forest: both wait for the same three
 * jobs. They are preempted half done by x and y, which a long tail waits for.
 */
export function optimalWithAConfiguration(seed: number): Partition {
  const random = new Random(seed);
  const jobs: JobInput[] = [{ id: "p" }, { id: "q" }, { id: "r" }];
  const times: Record<string, Time[]> = { p: [0, 1], q: [0, 0.5, 1, 1.5], r: [0.5, 1.5] };
  const add = (id: string, release: number, after: string[], ...runs: Time[]): void => {
    jobs.push({ id, release, after });
    times[id] = runs;
  };
  let [time, after] = [2, ["p", "q", "r"]];
  for (let layers = seed % 3; layers > 0; layers--, time++) {
    const pair = [`a${time - 1}`, `b${time - 1}`];
    for (const id of pair) add(id, random.integer(0, time - 1), after, time - 0.5, time + 0.5);
    after = pair;
  }
  add("a", 0, after, time - 0.5, time, time + 1, time + 1.5);
  add("b", 0, after, time - 0.5, time, time + 1.5, time + 2);
  for (const id of ["x", "y"]) add(id, time, [], time, time + 1);
  const tail = 3 + (seed % 3) + random.integer(0, 2);
  for (let k = 1; k <= tail; k++)
    add(`z${k}`, 0, k === 1 ? ["x", "y"] : [`z${k - 1}`], time + k, time + k + 1);
  return scheduleOf({ jobs }, times);
}

/**
 * An in-forest's schedule, not optimal, in which a and b form an A-configuration. Each ends a chain: a1, …, a follows d on
 * one machine, and b1, …, b is on the other. The chain of a has `length` jobs, and that of b one more.
 */
export function withAConfiguration(length: number, seed: number): Partition {
  const random = new Random(seed);
  const twelfths = random.integer(1, 11);
  const [f, g] = [twelfths, random.integer(twelfths, 11)].map((count) => rational(count, 12));
  const jobs: JobInput[] = [{ id: "d" }, { id: "x", release: length + 1 }, { id: "y", release: length + 1 }];
  const [pause, resumption] = [rational(length + 1), rational(length + 2)];
  const times: Record<string, Time[]> = { d: [f, f.add(1)], x: [pause, resumption], y: [pause, resumption] };
  for (const [name, count, first, from] of [
    ["a", length, f.add(1), resumption],
    ["b", length + 1, g, resumption.add(f)],
  ] as const) {
    for (let j = 1; j <= count; j++) {
      const [id, start] = [j < count ? `${name}${j}` : name, first.add(j - 1)];
      const release = random.integer(0, start.floor().valueOf());
      jobs.push({ id, release, after: j > 1 ? [`${name}${j - 1}`] : [] });
      times[id] = j < count ? [start, start.add(1)] : [start, pause, from, from.add(start.sub(length))];
    }
  }
  return scheduleOf({ jobs: random.shuffled(jobs) }, times);
}

/** An alternating chain of up to six jobs that ends in any way at all. Few of these schedules are optimal. */
export function withFrayedChain(seed: number): Partition {
  const random = new Random(seed);
  const length = random.integer(2, 6);
  const whole = withAlternatingChain(length + random.integer(0, 3), seed);
  return redrawnFrom(whole, whole.completion[whole.problem.ids.indexOf(`d${length - 1}`)], seed);
}

/**
 * A schedule, not optimal, with the almost alternating chain d1, d2, … of `length` jobs (3 or more). It is the alternating
 * chain of one job fewer, begun at time 1, after the last job has done three quarters of its work.
 */
export function withAlmostAlternatingChain(length: number, seed: number): Partition {
  const { problem, pieces, completion } = chainWithOffset(
    length - 1,
    rational(1, new Random(seed).pick([3, 5, 7])),
    seed,
  );
  const from = completion[problem.ids.indexOf(`d${length - 2}`)].add(1);
  const times: Record<string, Time[]> = Object.fromEntries(
    problem.ids.map((id, job) => [id, pieces[job].flatMap(({ start, end }) => [start.add(1), end.add(1)])]),
  );
  times[`d${length}`] = [0, 0.75, from, from.add(1, 4)];
  return scheduleOf({ jobs: [...instanceOf(problem).jobs, { id: `d${length}` }] }, times);
}
