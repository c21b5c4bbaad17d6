/** Projects as a team plans them: work packages of named tasks, each with an owner, and with pools, waits and absences. */
import {
  type Instance,
  type JobInput,
  OBJECTIVES,
  type Objective,
  type ResourceInput,
} from "../../model/instance.ts";
import { validateInstance } from "../../model/validate.ts";
import type { Random } from "../../solver/runtime/random.ts";
import { chance, pick } from "./draft.ts";
import { assertChoice, assertWhole, RANGES } from "./parameters.ts";
import { randomFor, type SeededOptions } from "./seeded.ts";
import { sample } from "./task-graph.ts";

export interface ProjectOptions extends SeededOptions {
  /** Default: the square root of the number of jobs, and at most 18. */
  readonly people?: number;
  /** Resources of which a task needs a part. Default 2. */
  readonly pools?: number;
  /** Of all resources together. Default: one for each person. */
  readonly absences?: number;
  /** Default `makespan`. */
  readonly objective?: Objective;
}

const PEOPLE = "Ann Ben Cai Dev Eva Finn Gus Hana Ivo Jo Kim Lee Mia Noor Oli Pia Raj Sam Tea Uma".split(" ");
const POOLS = "crew rigs vans benches".split(" ");
const PARTS = "frame roof wiring pump cabin gearbox deck boiler sensor facade lift drain".split(" ");
/** In the order in which a package goes through them. */
const STEPS = "Survey Specify Design Review Prepare Build Fit Connect Test Adjust Document Accept".split(" ");
const DURATIONS = [1, 1, 2, 2, 2, 3, 3, 4, 5, 5, 8, 10];

interface Pool {
  readonly id: string;
  readonly capacity: number;
}

interface Team {
  readonly people: readonly string[];
  readonly pools: readonly Pool[];
}

interface Task extends JobInput {
  readonly duration: number;
  readonly needs: Record<string, number>;
}

/** The names in turn, and then again with a number. */
const nameAt = (names: readonly string[], i: number): string =>
  i < names.length ? names[i] : `${names[i % names.length]} ${Math.floor(i / names.length) + 1}`;

/** A project with whole durations, in which no job needs a machine. It takes linear time. */
export function project(options: ProjectOptions): Instance {
  const random = randomFor(options, RANGES.graphJobs);
  const {
    jobs,
    people = Math.min(18, Math.round(Math.sqrt(jobs))),
    pools = 2,
    objective = "makespan",
  } = options;
  const { absences = people } = options;
  assertWhole("people", people, RANGES.people);
  assertWhole("pools", pools, RANGES.pools);
  assertWhole("absences", absences, RANGES.absences);
  assertChoice("objective", objective, OBJECTIVES);

  const team: Team = {
    people: Array.from({ length: people }, (_, i) => nameAt(PEOPLE, i)),
    pools: Array.from({ length: pools }, (_, i) => ({
      id: nameAt(POOLS, i),
      capacity: 3 + random(3) + Math.floor(people / (2 * pools)),
    })),
  };
  const tasks: Task[] = [];
  const ends: string[] = [];
  while (tasks.length < jobs) {
    const size = Math.min(jobs - tasks.length, 3 + random(STEPS.length - 2));
    // A package follows some of the recent ones, so that about as many are open as there are people.
    const recent = ends.slice(-2 * people);
    const count = ends.length < people / 2 ? 0 : 1 + random(2);
    const after = sample(random, count, recent.length).map((i) => recent[i]);
    tasks.push(
      ...workPackage(random, team, { part: nameAt(PARTS, ends.length), first: tasks.length, size, after }),
    );
    ends.push(`t${tasks.length}`);
  }

  const finish = roughFinishes(tasks);
  const horizon = finish.reduce((a, b) => Math.max(a, b));
  const isEnd = new Set(ends);
  const aimOf = ({ id }: Task, i: number): Partial<JobInput> => {
    if (!isEnd.has(id) || objective === "makespan") return {};
    return objective === "max-lateness"
      ? { due: Math.ceil((finish[i] * (70 + random(31))) / 100) }
      : { weight: 2 + random(4) };
  };
  return validateInstance({
    objective,
    resources: withAbsences(random, team, absences, horizon),
    jobs: tasks.map((task, i) => ({ ...task, ...aimOf(task, i) })),
  });
}

interface Package {
  readonly part: string;
  /** How many tasks come before it. */
  readonly first: number;
  readonly size: number;
  readonly after: readonly string[];
}

/** Each task follows one of the three before it, and the last follows all that nothing else does. */
function workPackage(random: Random, team: Team, { part, first, size, after }: Package): Task[] {
  const lead = pick(random, team.people);
  const steps = sample(random, size, STEPS.length).sort((a, b) => a - b);
  const loose = new Set<string>();
  return steps.map((step, i) => {
    const id = `t${first + i + 1}`;
    const isLast = i === size - 1;
    const before = i === 0 ? after : isLast ? [...loose] : [`t${first + i - random(Math.min(3, i))}`];
    for (const other of before) loose.delete(other);
    loose.add(id);
    const isWait = i > 0 && !isLast && chance(random, 12);
    return {
      id,
      name: isWait ? `Wait for ${part} parts` : `${STEPS[step]} ${part}`,
      duration: pick(random, DURATIONS),
      after: before,
      needs: isWait ? {} : needsOf(random, team, lead),
    };
  });
}

function needsOf(random: Random, { people, pools }: Team, lead: string): Record<string, number> {
  const needs = { [chance(random, 35) ? lead : pick(random, people)]: chance(random, 15) ? 0.5 : 1 };
  if (chance(random, 20)) needs[pick(random, people)] = 1;
  if (pools.length > 0 && chance(random, 45)) {
    const { id, capacity } = pick(random, pools);
    needs[id] = 1 + random(Math.ceil(capacity / 2));
  }
  return needs;
}

/** When each task would end if each person took theirs in order, with pools and absences left aside. It sets the scale of dates. */
function roughFinishes(tasks: readonly Task[]): number[] {
  const ends = new Map<string, number>();
  const loads = new Map<string, number>();
  return tasks.map(({ id, duration, after = [], needs }) => {
    const [owner] = Object.keys(needs);
    const load = owner === undefined ? 0 : (loads.get(owner) ?? 0);
    const end = Math.max(load, ...after.map((other) => ends.get(other) ?? 0)) + duration;
    if (owner !== undefined) loads.set(owner, load + duration);
    ends.set(id, end);
    return end;
  });
}

/** A person is away for up to a week. A pool loses a part of itself. */
function withAbsences(
  random: Random,
  { people, pools }: Team,
  count: number,
  horizon: number,
): ResourceInput[] {
  const resources = [...people.map((id) => ({ id, capacity: 1 })), ...pools].map((resource) => ({
    ...resource,
    off: [] as { start: number; end: number; amount?: number }[],
  }));
  for (let i = 0; i < count; i++) {
    const { capacity, off } = pick(random, resources);
    const start = random(horizon);
    const amount = capacity > 1 ? 1 + random(capacity >> 1) : undefined;
    off.push({ start, end: start + pick(random, [1, 1, 2, 3, 5]), amount });
  }
  for (const { off } of resources) off.sort((a, b) => a.start - b.start);
  return resources;
}
