/**
 * An event-order MILP for resources with preemption, solved by HiGHS in floating point. It reads the plain data for itself.
 *
 * Release dates and the ends of absences cut time into segments, and the completions, which binaries put in order, cut it into
 * phases. The time that a phase and a segment share is dealt out among the sets of jobs that fit together there. All sets are
 * listed, so it is for a handful of jobs.
 */
import highsModule, { type Highs } from "highs";
import type { InstanceInput } from "../../src/model/instance.ts";
import { LinearModel, type Terms } from "./linear-model.ts";

const EPSILON = 1e-9;

// The package's types describe its CommonJS build. The default export of its ES module is the loader itself.
const loadHighs = highsModule as unknown as () => Promise<Highs>;

let runtime: Promise<Highs> | undefined;

function numberOf(value: unknown): number {
  const [numerator, denominator = 1] = `${value}`.split("/").map(Number);
  return numerator / denominator;
}

const total = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
const times = (coefficient: number, variables: readonly number[]): Terms =>
  variables.map((variable) => [coefficient, variable]);

export async function optimumWithResources(instance: InstanceInput): Promise<number> {
  runtime ??= loadHighs();
  const highs = await runtime;
  return highs.withModel(formulate(instance), (model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0 });
    model.run();
    const status = model.getModelStatus();
    if (status !== highs.constants.modelStatus.optimal) throw new Error(`HiGHS ended with status ${status}`);
    return model.getObjectiveValue();
  });
}

function read({ jobs, machines = 2, resources = [] }: InstanceInput) {
  const listed = resources.some(({ id }) => id === "machines")
    ? resources
    : [...resources, { id: "machines" }];
  return {
    jobs: jobs.map((job) => ({
      release: numberOf(job.release ?? 0),
      duration: numberOf(job.duration ?? 1),
      weight: numberOf(job.weight ?? 1),
      due: job.due === undefined ? undefined : numberOf(job.due),
      after: (job.after ?? []).map((id) => jobs.findIndex((other) => other.id === id)),
      needs: listed.map(({ id }) => numberOf(job.needs ? (job.needs[id] ?? 0) : Number(id === "machines"))),
    })),
    resources: listed.map((resource) => {
      const capacity = numberOf(resource.id === "machines" ? machines : (resource.capacity ?? 1));
      const off = (resource.off ?? []).map(({ start, end, amount = capacity }) =>
        [start, end, amount].map(numberOf),
      );
      return { capacity, off };
    }),
  };
}

type Data = ReturnType<typeof read>;

/** The largest sets of jobs, as bits, that can run from a time until the next date. */
function setsAt({ jobs, resources }: Data, time: number): number[] {
  const free = resources.map(({ capacity, off }) =>
    Math.max(0, capacity - total(off.map(([start, end, away]) => (start <= time && time < end ? away : 0)))),
  );
  const fitting = [...Array(2 ** jobs.length).keys()].filter((set) => {
    const members = jobs.filter((_, job) => (set >> job) & 1);
    return (
      members.every(({ release, after }) => release <= time && after.every((job) => !((set >> job) & 1))) &&
      free.every((amount, r) => total(members.map(({ needs }) => needs[r])) <= amount + EPSILON)
    );
  });
  return fitting.filter((set) => !fitting.some((other) => other !== set && (other & set) === set));
}

/** Phase k ends at the sum of `ends[k]`, and `shares[k]` has its time for each set. Some optimal schedule is over by the horizon. */
function addPhases(model: LinearModel, data: Data) {
  const { jobs, resources } = data;
  const changes = resources.flatMap(({ off }) => off.flatMap((absence) => absence.slice(0, 2)));
  const dates = [...new Set([0, ...jobs.map(({ release }) => release), ...changes])].sort((a, b) => a - b);
  const horizon = Math.max(...dates) + total(jobs.map(({ duration }) => duration));
  const lengths = dates.map((date, s) => (dates[s + 1] ?? horizon) - date);
  const sets = dates.map((date) => setsAt(data, date));
  // The time of each segment that has gone by at the end of a phase. Segments fill up one after another.
  const gone = jobs.map(() => lengths.map((length) => model.continuous(0, length)));
  for (const row of gone) {
    for (let s = 1; s < dates.length; s++) {
      const isReached = model.integer(0, 1);
      model.atLeast(0, [1, row[s - 1]], [-lengths[s - 1], isReached]);
      model.atMost(0, [1, row[s]], [-lengths[s], isReached]);
    }
  }
  const shares = gone.map((row, k) =>
    sets.flatMap((own, s) => {
      const parts = own.map(() => model.continuous(0, lengths[s]));
      model.atMost(0, ...times(1, k > 0 ? [...parts, gone[k - 1][s]] : parts), [-1, row[s]]);
      return parts.map((variable, i) => ({ set: own[i], variable }));
    }),
  );
  return { ends: gone, shares, horizon };
}

function formulate(instance: InstanceInput) {
  const model = new LinearModel();
  const data = read(instance);
  const { jobs } = data;
  const { ends, shares, horizon } = addPhases(model, data);
  // `passed[job][k]` is 1 if the job is among the first k to complete, and `done[job][k]` is its work in the first k phases.
  const counts = [...Array(jobs.length + 1).keys()];
  const passed = jobs.map(() => counts.map((k) => model.integer(k === jobs.length ? 1 : 0, k > 0 ? 1 : 0)));
  const done = jobs.map(({ duration }) => counts.map((k) => model.continuous(0, k > 0 ? duration : 0)));
  const completion = jobs.map(({ release, duration }) => model.continuous(release + duration, horizon));
  for (const [k, end] of ends.entries()) {
    model.exactly(k + 1, ...passed.map((row) => [1, row[k + 1]] as const));
    for (const [job, { release, duration, after }] of jobs.entries()) {
      const [was, is, work] = [passed[job][k], passed[job][k + 1], done[job][k + 1]];
      const own = shares[k].filter(({ set }) => (set >> job) & 1).map(({ variable }) => variable);
      model.atLeast(0, [1, is], [-1, was]);
      model.atMost(0, [1, work], ...times(-1, [done[job][k], ...own]));
      model.atLeast(0, [1, work], [-duration, is]);
      model.atLeast(0, ...times(1, end), [-release - duration, is]);
      model.atLeast(0, [1, completion[job]], ...times(-1, end), [horizon, was]);
      for (const other of after) {
        model.atMost(0, [1, is], [-1, passed[other][k]]);
        model.atMost(0, [1, work], [-duration, passed[other][k]]);
      }
    }
  }
  if (instance.objective === "makespan") return model.minimising(times(1, ends[jobs.length - 1]));
  if (instance.objective !== "max-lateness")
    return model.minimising(jobs.map(({ weight }, job) => [weight, completion[job]]));
  const lateness = model.continuous(-Infinity, Infinity);
  for (const [job, { due }] of jobs.entries())
    if (due !== undefined) model.atMost(due, [1, completion[job]], [-1, lateness]);
  return model.minimising([[1, lateness]]);
}
