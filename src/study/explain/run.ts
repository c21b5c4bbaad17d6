/** A recorded run, set on the instance's clock. */
import { compare, formatRational, isPositive, max, min, type Rational, ZERO } from "../../exact/rational.ts";
import { violations } from "../../model/feasibility.ts";
import { FieldReader, pathText } from "../../model/fields.ts";
import { quote } from "../../model/input-error.ts";
import type { NumberInput } from "../../model/instance.ts";
import { onMachines } from "../../model/lanes.ts";
import type { Run } from "../../model/layout.ts";
import { LIMITS } from "../../model/limits.ts";
import { allResources, heldUntil, type Problem } from "../../model/problem.ts";
import { MACHINES } from "../../model/resources.ts";
import { fewestMachines, machinesFor, onSoMany } from "./machines.ts";

export interface RunInput {
  /** When jobs really ran, on any clock that has the instance's unit. A job is listed at most once. */
  readonly pieces: readonly {
    readonly job: string;
    readonly start: NumberInput;
    readonly end: NumberInput;
  }[];
  /** The machines that it had. Default: the most that it used at once. */
  readonly machines?: number;
  /** Its makespan. Default: when its last job ended. */
  readonly value?: NumberInput;
}

export interface Recording {
  readonly value: Rational;
  readonly machines: number;
  readonly runs: readonly Run[];
  /** How many jobs take time, and are not among the runs, if there are any runs. */
  readonly unrecorded: number;
}

/** A run has a clock of its own, so it is taken to begin as soon as the jobs that it begins with may. */
export function recordingOf(problem: Problem, input: RunInput): Recording {
  const reader = new FieldReader(pathText, LIMITS.solutionDigits);
  const fields = reader.object(input, ["run"], "a run", ["pieces", "machines", "value"]) ?? {};
  const given = readRuns(reader, problem, fields.pieces);
  const machines =
    fields.machines === undefined
      ? undefined
      : reader.whole(fields.machines, ["run", "machines"], 1, LIMITS.machines);
  const value = fields.value === undefined ? undefined : reader.number(fields.value, ["run", "value"]);
  reader.throwIfFaulty();
  if (given.length === 0) {
    if (value && machines)
      return { value, machines: Math.max(machines, fewestMachines(problem)), runs: [], unrecorded: 0 };
    return reader.fail(["run", "pieces"], "a run with no pieces needs a value and a number of machines");
  }

  const first = given.map(({ start }) => start).reduce(min);
  const openers = given.filter(({ start }) => start.equals(first)).map(({ job }) => job);
  const origin = first.sub(soonestStart(problem, openers));
  const runs = given.map(({ job, start, end }) => ({ job, start: start.sub(origin), end: end.sub(origin) }));
  return {
    value: value ?? runs.map(({ end }) => end).reduce(max),
    machines: machines ? Math.max(machines, fewestMachines(problem)) : machinesFor(problem, runs),
    runs,
    unrecorded:
      problem.duration.filter(isPositive).length -
      runs.filter(({ job }) => isPositive(problem.duration[job])).length,
  };
}

/** These jobs cannot start together sooner, for release dates and for absences that each shut one of them out. */
function soonestStart(problem: Problem, jobs: readonly number[]): Rational {
  const [{ list, needs }, held] = [allResources(problem), heldUntil(problem)];
  const barred = jobs
    .filter((job) => isPositive(problem.duration[job]))
    .flatMap((job) =>
      needs[job].flatMap(({ resource, amount }) => {
        const { capacity, off } = list[resource];
        // The run may have had more machines than the instance.
        const spare = resource === MACHINES ? undefined : capacity.sub(amount);
        return off
          .filter((away) => away.start.lt(away.end) && (away.isAll || spare?.lt(away.amount)))
          .map(({ start, end }) => ({ after: start.sub(problem.duration[job]), end }));
      }),
    )
    .sort((a, b) => compare(a.after, b.after));
  const released = jobs.map((job) => held[job]).reduce(max);
  return barred.reduce((time, { after, end }) => (after.lt(time) ? max(time, end) : time), released);
}

function readRuns(reader: FieldReader, { ids }: Problem, pieces: unknown): Run[] {
  const numbers = new Map(ids.map((id, job) => [id, job]));
  const seen = new Set<number>();
  return Array.from(reader.list(pieces, ["run", "pieces"]) ?? []).flatMap((entry, i): Run[] => {
    const path = ["run", "pieces", i];
    const piece = reader.object(entry, path, "a piece");
    if (!piece) return [];
    const id = reader.id(piece.job, [...path, "job"]);
    const [start, end] = ["start", "end"].map((field) => reader.number(piece[field], [...path, field]));
    if (id === undefined || !start || !end) return [];
    const job = numbers.get(id);
    if (job === undefined) return reader.fault(path, `the instance has no job ${quote(id)}`) ?? [];
    if (seen.has(job)) return reader.fault(path, `job ${quote(id)} is listed twice`) ?? [];
    if (compare(end, start) < 0)
      return reader.fault(path, `job ${quote(id)} ends at ${formatRational(end)}, before it starts`) ?? [];
    seen.add(job);
    return [{ job, start, end }];
  });
}

/**
 * The run as a schedule, or the first constraint that it breaks. Each job takes its duration from its recorded start. One that was
 * not recorded, such as a target that only gathers others, starts as soon as it may.
 */
export function replay(problem: Problem, { runs }: Recording): { runs: Run[]; violation?: string } {
  const starts = new Map(runs.map(({ job, start }) => [job, start]));
  const ends = problem.ids.map(() => ZERO);
  const all = problem.order.map((job): Run => {
    const start =
      starts.get(job) ??
      problem.predecessors[job].reduce((time, other) => max(time, ends[other]), problem.release[job]);
    ends[job] = start.add(problem.duration[job]);
    return { job, start, end: ends[job] };
  });
  const roomy = onSoMany(problem, machinesFor(problem, all));
  return { runs: all, violation: violations(roomy, onMachines(roomy, all))[0] };
}
