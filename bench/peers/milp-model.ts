/**
 * The event-order MILP that test/oracles/milp.ts explains, with the tightenings that an oracle is better without: time
 * windows, pinned release dates, load inequalities, a short horizon and a first solution. Times are in slots, but are
 * not held to whole ones.
 */
import type { ModelData } from "highs";
import { Reachability, reverseArcs, topologicalOrder } from "../../src/model/precedence.ts";
import { LinearModel, type Terms } from "../../test/oracles/linear-model.ts";
import { bestListSchedule, leastMakespan, type Slotted, total, twins, windows } from "./prepare.ts";

export interface EventModel {
  readonly data: ModelData;
  /** Each column's value in the list schedule. */
  readonly start: readonly number[];
  /** `done[job][k]` is the job's work up to position k. Position 0 is time 0. */
  readonly done: readonly (readonly number[])[];
}

const growth = (row: readonly number[], k: number, factor = 1): Terms => [
  [factor, row[k]],
  [-factor, row[k - 1]],
];

export function eventModel(problem: Slotted): EventModel {
  const { machines, release, duration, weight, predecessors, isMakespan } = problem;
  const { head, tail } = windows(problem);
  const list = bestListSchedule(problem, tail);
  const jobs = [...duration.keys()];
  const dates = [...new Set(release)].filter((date) => date > 0).sort((a, b) => a - b);
  const earliest = [...jobs.map((job) => head[job] + duration[job]), ...dates];
  // Some optimal schedule never idles a machine while a job waits, so Graham's bound holds after the last release.
  const horizon = isMakespan
    ? list.value
    : Math.max(...release) + (total(duration) + (machines - 1) * Math.max(...earliest)) / machines;

  // Event j is job j's completion, and the dates follow. Among events at one time, a date comes first.
  const lastDateBy = (time: number): number[] => {
    const i = dates.findLastIndex((date) => date <= time);
    return i < 0 ? [] : [jobs.length + i];
  };
  const before = [
    ...jobs.map((job) => [...predecessors[job], ...lastDateBy(earliest[job])]),
    ...dates.map((date) => lastDateBy(date - 1)),
  ];
  for (const [first, second] of twins(problem)) before[second].push(first);
  const events = [...before.keys()];
  const after = reverseArcs(before);
  const later = new Reachability(after, topologicalOrder(before, after));

  const model = new LinearModel();
  const start: number[] = [];
  const column = (kind: "continuous" | "integer", lower: number, upper: number, value: number): number => {
    start.push(value);
    return model[kind](lower, upper);
  };
  const listed = [...list.completion, ...dates];
  const isJob = (event: number): number => Number(event < jobs.length);
  const sequence = events.toSorted((a, b) => listed[a] - listed[b] || isJob(a) - isJob(b));
  const listTimes = [0, ...sequence.map((event) => listed[event])];
  const floors = [0, ...earliest.toSorted((a, b) => a - b)];
  if (isMakespan) floors[events.length] = leastMakespan(problem, { head, tail });

  const time = floors.map((floor, k) => column("continuous", floor, k === 0 ? 0 : horizon, listTimes[k]));
  // `passed[event][k]` is 1 if the event is at position k or before.
  const passed = events.map((event) => {
    const first = 1 + events.filter((other) => later.reaches(other, event)).length;
    const last = events.filter((other) => !later.reaches(event, other)).length;
    const place = sequence.indexOf(event);
    return time.map((_, k) => column("integer", Number(k >= last), Number(k >= first), Number(k > place)));
  });
  const done = jobs.map((job) =>
    listTimes.map((now, k) =>
      column("continuous", 0, k && duration[job], list.slots[job].filter((slot) => slot < now).length),
    ),
  );

  const steps = [0, ...dates, horizon];
  for (let k = 1; k < time.length; k++) {
    model.exactly(k, ...passed.map((row) => [1, row[k]] as const));
    for (const event of events) {
      model.atLeast(0, ...growth(passed[event], k));
      for (const other of before[event]) model.atMost(0, [1, passed[event][k]], [-1, passed[other][k - 1]]);
    }
    // A position is no earlier than its event can be, and lies between the last date passed and the next.
    model.atLeast(0, [1, time[k]], ...events.flatMap((event) => growth(passed[event], k, -earliest[event])));
    const climb = (at: number, shift: number): Terms =>
      dates.map((_, i) => [steps[i + shift] - steps[i + shift + 1], passed[jobs.length + i][at]]);
    model.atLeast(0, [1, time[k]], ...climb(k, 0));
    model.atMost(steps[1], [1, time[k]], ...climb(k - 1, 1));

    model.atMost(0, ...done.flatMap((row) => growth(row, k)), ...growth(time, k, -machines));
    for (const job of jobs) {
      const share = (event: number, at: number): Terms => [
        [1, done[job][k]],
        [-duration[job], passed[event][at]],
      ];
      model.atLeast(0, ...growth(done[job], k));
      model.atMost(0, ...growth(done[job], k), ...growth(time, k, -1));
      model.atLeast(0, ...share(job, k));
      for (const need of [...predecessors[job], ...lastDateBy(head[job])])
        model.atMost(0, ...share(need, k - 1));
    }
  }
  if (isMakespan) return { data: model.minimising([[1, time[events.length]]]), start, done };

  const completion = jobs.map((job) => column("continuous", earliest[job], horizon - tail[job], listed[job]));
  const each = (variables: readonly number[], factor: number): Terms => variables.map((x) => [factor, x]);
  model.exactly(total(dates), ...each(time, 1), ...each(completion, -1));
  // With equal weights that sum is the objective, and no big M need tie a job to its position.
  const isWeighted = weight.some((other) => other !== weight[0]);
  for (const job of jobs) {
    const end = [1, completion[job]] as const;
    for (const other of predecessors[job]) model.atLeast(duration[job], end, [-1, completion[other]]);
    for (let k = 1; isWeighted && k < time.length; k++) {
      model.atLeast(0, end, [-1, time[k]], [horizon - earliest[job], passed[job][k - 1]]);
    }
  }
  // A job ends at least half its duration after the mean time of its work, and a set's mean time is least if it fills
  // all machines from its first head on.
  for (const set of loadSets(problem, head)) {
    const work = total(set.map((job) => duration[job]));
    const mean = Math.min(...set.map((job) => head[job])) + work / (2 * machines);
    const least = work * mean + total(set.map((job) => duration[job] ** 2 / 2));
    if (least <= total(set.map((job) => duration[job] * earliest[job]))) continue;
    model.atLeast(least, ...set.map((job) => [duration[job], completion[job]] as const));
  }
  return { data: model.minimising(jobs.map((job) => [weight[job], completion[job]])), start, done };
}

/** The jobs with heads in each range, and each prefix in the order of weight over duration. */
function* loadSets({ duration, weight }: Slotted, head: readonly number[]): Iterable<number[]> {
  const jobs = [...duration.keys()].sort((a, b) => weight[b] / duration[b] - weight[a] / duration[a]);
  for (let count = 2; count < jobs.length; count++) yield jobs.slice(0, count);
  const heads = [...new Set(head)];
  for (const from of heads) {
    for (const to of heads) if (from <= to) yield jobs.filter((job) => from <= head[job] && head[job] <= to);
  }
}
