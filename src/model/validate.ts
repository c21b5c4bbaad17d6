import { lcm } from "../exact/integers.ts";
import { ONE, type Rational, toNumber, ZERO } from "../exact/rational.ts";
import { readCalendar } from "./calendar.ts";
import { FieldReader, type Locate, pathText } from "./fields.ts";
import { quote } from "./input-error.ts";
import { type Instance, type InstanceInput, OBJECTIVES } from "./instance.ts";
import { LIMITS } from "./limits.ts";
import { findCycle, reverseArcs, topologicalOrder } from "./precedence.ts";
import { instanceOf, type Problem } from "./problem.ts";
import { suggest } from "./suggest.ts";
import { readResources } from "./validate-resources.ts";

const INSTANCE_FIELDS = ["machines", "objective", "calendar", "resources", "jobs"];
const JOB_FIELDS = ["id", "name", "group", "release", "duration", "weight", "due", "after", "needs"];
const TOO_MANY_DIGITS = 10n ** BigInt(LIMITS.digits);

/** A validated instance is frozen, so its problem stays true and need not be read again. */
const validated = new WeakMap<object, Problem>();

/** Validates data in the shape of an instance. Throws an `InputError` with every fault found. */
export function validateInstance(data: unknown, locate: Locate = pathText): Instance {
  const problem = readProblem(data, locate);
  const instance = instanceOf(problem);
  validated.set(instance, problem);
  return instance;
}

export function problemOf(instance: InstanceInput): Problem {
  return validated.get(instance) ?? readProblem(instance, pathText);
}

function readProblem(data: unknown, locate: Locate): Problem {
  const reader = new FieldReader(locate, LIMITS.digits);
  const fields = reader.object(data, [], "an instance", INSTANCE_FIELDS);
  const machines = reader.whole(fields?.machines ?? 2, ["machines"], 1, LIMITS.machines);
  const objective = reader.choice(fields?.objective ?? OBJECTIVES[0], ["objective"], OBJECTIVES);
  const list = fields && reader.list(fields.jobs, ["jobs"]);
  if (!list) reader.throwIfFaulty();
  if (!list?.length) return reader.fail(["jobs"], "there are no jobs");
  if (list.length > LIMITS.jobs) {
    reader.fail(["jobs"], `there are ${list.length} jobs, and the limit is ${LIMITS.jobs}`);
  }

  const jobs = Array.from(list, (job, i) => reader.object(job, ["jobs", i], "a job", JOB_FIELDS));
  const numbers = readIds(reader, jobs, locate);
  const release = readColumn(reader, jobs, "release").map((value) => value ?? ZERO);
  const duration = readColumn(reader, jobs, "duration").map((value) => value ?? ONE);
  const weight = readColumn(reader, jobs, "weight").map((value) => value ?? ONE);
  const due = readColumn(reader, jobs, "due");
  const predecessors = readArcs(reader, jobs, numbers);
  const names = readNames(reader, jobs);
  const groups = readGroups(reader, jobs);
  const calendar =
    (fields?.calendar ?? undefined) === undefined ? undefined : readCalendar(reader, fields?.calendar);
  const resources = readResources(reader, fields?.resources, jobs, machines);
  reader.throwIfFaulty();
  if (calendar) {
    const waits = [...release, ...(resources?.list ?? []).flatMap(({ off }) => off.map(({ end }) => end))];
    const lastWait = waits.reduce((latest, time) => Math.max(latest, toNumber(time)), 0);
    if (duration.reduce((total, time) => total + toNumber(time), lastWait) > LIMITS.workingDays) {
      reader.fail(
        ["calendar"],
        `time is in working days, and these jobs may take more than the limit of ${LIMITS.workingDays}`,
      );
    }
  }

  const ids = [...numbers.keys()];
  const successors = reverseArcs(predecessors);
  const order = topologicalOrder(predecessors, successors);
  if (order.length < ids.length) {
    const cycle = findCycle(predecessors, order);
    const names = cycle.slice(0, 50).map((job) => quote(ids[job]));
    if (cycle.length > names.length) names.push(`(${cycle.length - names.length} more)`);
    reader.fail(["jobs", cycle[0], "after"], `the jobs form a cycle: ${[...names, names[0]].join(" -> ")}`);
  }
  if (objective === "max-lateness" && due.every((date) => date === undefined)) {
    reader.fail(["objective"], "max-lateness needs at least one job with a due date");
  }
  const known = objective ?? OBJECTIVES[0];
  return {
    machines: machines as number,
    objective: known,
    preemptive: true,
    ids,
    release,
    duration,
    weight,
    due,
    predecessors,
    successors,
    order,
    ...(names && { names }),
    ...(groups && { groups }),
    ...(calendar && { calendar }),
    ...(resources && { resources }),
  };
}

type JobFields = readonly (Record<string, unknown> | undefined)[];

function readIds(reader: FieldReader, jobs: JobFields, locate: Locate): Map<string, number> {
  const numbers = new Map<string, number>();
  jobs.forEach((job, i) => {
    const path = ["jobs", i, "id"];
    const id = job && reader.id(job.id, path);
    if (id === undefined) return;
    const earlier = numbers.get(id);
    if (id.length > LIMITS.idLength) {
      reader.fault(path, `the id is longer than the limit of ${LIMITS.idLength} characters`);
    } else if (earlier !== undefined) {
      reader.fault(
        path,
        `the id ${quote(id)} is repeated; it is first at ${locate(["jobs", earlier, "id"])}`,
      );
    } else numbers.set(id, i);
  });
  return numbers;
}

function readNames(reader: FieldReader, jobs: JobFields): (string | undefined)[] | undefined {
  if (!jobs.some((job) => job?.name !== undefined)) return undefined;
  const names = jobs.map((job, i) => {
    const name = (job?.name ?? "") === "" ? undefined : reader.id(job?.name, ["jobs", i, "name"]);
    if (name === undefined || name.length <= LIMITS.idLength) return name;
    return reader.fault(
      ["jobs", i, "name"],
      `the name is longer than the limit of ${LIMITS.idLength} characters`,
    );
  });
  return names.some((name) => name !== undefined) ? names : undefined;
}

function readGroups(reader: FieldReader, jobs: JobFields): Problem["groups"] {
  if (!jobs.some((job) => job?.group !== undefined)) return undefined;
  const groups = jobs.map((job, i) => {
    const path = ["jobs", i, "group"];
    const group = Array.from(reader.list(job?.group ?? [], path) ?? []);
    if (group.length > LIMITS.nesting)
      reader.fault(path, `summaries can nest ${LIMITS.nesting} deep at most`);
    if (group.some((name) => typeof name !== "string" || name.length > LIMITS.idLength))
      reader.fault(path, `each entry of group must be text of at most ${LIMITS.idLength} characters`);
    return group.length > 0 ? Object.freeze(group as string[]) : undefined;
  });
  return groups.some((group) => group !== undefined) ? groups : undefined;
}

function readColumn(reader: FieldReader, jobs: JobFields, field: string): (Rational | undefined)[] {
  let denominator = 1n;
  // Most columns repeat a few values, and reading each once saves time and memory.
  const seen = new Map<unknown, Rational>();
  return jobs.map((job, i) => {
    const given = job?.[field];
    if (given === undefined || given === null) return undefined;
    const known = seen.get(given);
    if (known) return known;
    const path = ["jobs", i, field];
    const value = field === "due" ? reader.number(given, path) : reader.nonNegative(given, path);
    if (value && value.d !== 1n) {
      denominator = lcm(denominator, value.d);
      if (denominator >= TOO_MANY_DIGITS) {
        reader.fail(path, `the common denominator of ${field} passes the limit of ${LIMITS.digits} digits`);
      }
    }
    if (value) seen.set(given, value);
    return value;
  });
}

function readArcs(reader: FieldReader, jobs: JobFields, numbers: ReadonlyMap<string, number>): number[][] {
  const lastListedBy = new Int32Array(jobs.length).fill(-1);
  let arcs = 0;
  return jobs.map((job, i) => {
    const list = reader.list(job?.after ?? [], ["jobs", i, "after"]) ?? [];
    arcs += list.length;
    if (arcs > LIMITS.arcs)
      reader.fail(["jobs", i, "after"], `there are more arcs than the limit of ${LIMITS.arcs}`);
    const predecessors: number[] = [];
    for (let k = 0; k < list.length; k++) {
      const path = ["jobs", i, "after", k];
      const id = reader.id(list[k], path);
      if (id === undefined) continue;
      const other = numbers.get(id);
      if (other === undefined) {
        const name = typeof job?.id === "string" ? `job ${quote(job.id)}` : "the job";
        reader.fault(path, `${name} comes after the unknown job ${quote(id)}${suggest(id, numbers.keys())}`);
      } else if (lastListedBy[other] !== i) {
        lastListedBy[other] = i;
        predecessors.push(other);
      }
    }
    // A copy drops the spare room that pushing reserved.
    return predecessors.slice();
  });
}
