/** WfFormat, the JSON of WfCommons, in versions 1.2 to 1.5. */
import { formatRational } from "../exact/rational.ts";
import { FieldReader, type Locate, type Path } from "../model/fields.ts";
import { quote } from "../model/input-error.ts";
import { LIMITS } from "../model/limits.ts";
import { suggest } from "../model/suggest.ts";
import type { Located } from "./located.ts";
import type { ParseOptions } from "./options.ts";
import { numberOf } from "./runs/times.ts";
import { runOfWorkflow } from "./runs/wfformat-run.ts";
import { reviewWorkflow, tooMany } from "./task-graph.ts";
import { workflowNeeds } from "./workflow-needs.ts";

type Fields = Record<string, unknown>;

interface Entry {
  readonly path: Path;
  readonly id: string;
  readonly fields: Fields;
}

const VERSIONS = ["1.2", "1.3", "1.4", "1.5"];
const FILE_LISTS = ["files", "inputFiles", "outputFiles"];

export const isWfFormat = (data: unknown): boolean =>
  typeof data === "object" && data !== null && "workflow" in data && !("jobs" in data);

export function readWfFormat(json: Located, options: ParseOptions = {}): Located {
  const reader = new FieldReader(json.locate, LIMITS.digits);
  const root = objectAt(reader, json.data, [], "a WfFormat file");
  if (root.workflow === undefined) reader.fail([], "a WfFormat file must have the field workflow");
  const workflow = objectAt(reader, root.workflow, ["workflow"], "workflow");
  const { tasks, key, runs } = readLayout(reader, workflow);
  const after = readArcs(reader, tasks, key);

  const runOf = (task: number): Entry => runs.get(tasks[task].id) ?? tasks[task];
  const runtimeKey = ({ fields }: Entry): string =>
    "runtimeInSeconds" in fields ? "runtimeInSeconds" : "runtime";
  const facts = tasks.map(({ id, fields }, i) => {
    const run = runOf(i);
    return {
      id,
      duration: run.fields[runtimeKey(run)] ?? undefined,
      cores: run.fields.coreCount ?? run.fields.cores,
      memory: megabytesOf(run.fields),
      executedAt: run.fields.executedAt,
      hasFiles: FILE_LISTS.some((name) => Array.isArray(fields[name]) && fields[name].length > 0),
    };
  });
  reviewWorkflow(facts, options, reader, (task) => runOf(task).path);
  const version = root.schemaVersion;
  if (typeof version === "string" && !VERSIONS.includes(version)) {
    options.onWarning?.(
      `schemaVersion ${quote(version)} is not one of ${VERSIONS.join(", ")}; it was read like them`,
    );
  }

  const locate: Locate = ([, job, field]) => {
    if (typeof job !== "number") return undefined;
    if (field === "duration") return json.locate([...runOf(job).path, runtimeKey(runOf(job))]);
    return json.locate([...tasks[job].path, field === "after" ? "parents" : key]);
  };
  const execution = (workflow.execution ?? workflow) as Fields;
  const run = runOfWorkflow(execution, facts);
  const hosts = Array.isArray(execution.machines) ? execution.machines : [];
  const { needs, ...pools } = workflowNeeds(facts, options, {
    cores: run?.machines,
    memory: hosts.map(megabytesOf),
  });
  const jobs = facts.map(({ id, duration }, i) => ({ id, duration, after: after[i], needs: needs[i] }));
  return { data: { ...pools, jobs }, locate, notes: { run } };
}

/** Of a task or a host. The field `memory` of the older versions is in kB. */
function megabytesOf(fields: Fields | null): unknown {
  const [amount, perMegabyte] =
    fields?.memoryInBytes === undefined ? [fields?.memory, 1e3] : [fields.memoryInBytes, 1e6];
  const number = numberOf(String(amount));
  return number ? formatRational(number.div(perMegabyte)) : (amount ?? undefined);
}

function objectAt(reader: FieldReader, value: unknown, path: Path, what: string): Fields {
  const fields = reader.object(value, path, what);
  reader.throwIfFaulty();
  return fields as Fields;
}

/** The shape tells the version. Before 1.5, tasks go by name and hold their own run times. */
function readLayout(
  reader: FieldReader,
  workflow: Fields,
): { tasks: Entry[]; key: string; runs: Map<string, Entry> } {
  const runs = new Map<string, Entry>();
  if (workflow.specification === undefined) {
    const list = workflow.tasks === undefined && workflow.jobs !== undefined ? "jobs" : "tasks";
    return { tasks: readEntries(reader, workflow[list], ["workflow", list], "name"), key: "name", runs };
  }
  const entriesOf = (part: string): Entry[] => {
    const { tasks } = objectAt(reader, workflow[part], ["workflow", part], part);
    return readEntries(reader, tasks, ["workflow", part, "tasks"], "id");
  };
  const tasks = entriesOf("specification");
  const ids = new Set(tasks.map(({ id }) => id));
  for (const run of workflow.execution ? entriesOf("execution") : []) {
    if (ids.has(run.id)) runs.set(run.id, run);
    else
      reader.fault(
        [...run.path, "id"],
        `this is a run of the unknown task ${quote(run.id)}${suggest(run.id, ids.keys())}`,
      );
  }
  return { tasks, key: "id", runs };
}

function readEntries(reader: FieldReader, value: unknown, listPath: Path, key: string): Entry[] {
  const list = reader.list(value, listPath) ?? [];
  if (list.length > LIMITS.jobs) reader.fail(listPath, tooMany("jobs"));
  const entries = new Map<string, Entry>();
  list.forEach((item, i) => {
    const path = [...listPath, i];
    const fields = reader.object(item, path, "a task");
    const id = fields && reader.id(fields[key], [...path, key]);
    if (!fields || id === undefined) return;
    if (entries.has(id)) reader.fault([...path, key], `the ${key} ${quote(id)} is repeated`);
    else entries.set(id, { path, id, fields });
  });
  reader.throwIfFaulty();
  return [...entries.values()];
}

/** Each task's predecessors. An arc counts whichever of its ends lists it. */
function readArcs(reader: FieldReader, tasks: readonly Entry[], key: string): string[][] {
  const numbers = new Map(tasks.map(({ id }, i) => [id, i]));
  // Some files of the older versions refer to a task by its id. That is followed where it can mean only one.
  const byId = new Map<unknown, number | undefined>();
  if (key === "name") {
    for (const [i, { fields }] of tasks.entries()) byId.set(fields.id, byId.has(fields.id) ? undefined : i);
  }
  const after = tasks.map(() => new Set<string>());
  for (const side of ["parents", "children"]) {
    tasks.forEach(({ path, id, fields }, task) => {
      reader.list(fields[side] ?? [], [...path, side])?.forEach((item, k) => {
        const place = [...path, side, k];
        const name = reader.id(item, place);
        if (name === undefined) return;
        const other = numbers.get(name) ?? byId.get(name);
        if (other === undefined) {
          reader.fault(
            place,
            `task ${quote(id)} has the unknown task ${quote(name)} among its ${side}${suggest(name, numbers.keys())}`,
          );
        } else if (side === "parents") after[task].add(tasks[other].id);
        else after[other].add(id);
      });
    });
  }
  return after.map((ids) => [...ids]);
}
