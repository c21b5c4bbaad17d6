/** What the read worker does: it tells a project from an instance, and either from a run's log. */
import type { ReadOptions } from "../../src/formats/options.ts";
import { type Reading as FileReading, readFile } from "../../src/formats/parse.ts";
import { isNinjaLog } from "../../src/formats/runs/ninja-log.ts";
import { meaningOf } from "../../src/formats/table/headings.ts";
import { InputError } from "../../src/model/input-error.ts";
import { WEEKDAYS } from "../../src/model/instance.ts";
import { LIMITS } from "../../src/model/limits.ts";
import { datedProject } from "../../src/study/plan/project.ts";
import { calendarWishes } from "../../src/study/plan/settings.ts";
import type { Opening } from "./source.ts";

export interface Reading extends FileReading {
  readonly warnings: readonly string[];
  readonly as: "plan" | "instance";
}

/** Each edit validates the whole draft on the page's own thread, which would stall beyond this. */
const MOST_JOBS = 50_000;
const NO_TABLE = "it is not a table; copy a spreadsheet's cells, with their row of headings";

async function bytesOf(file: Blob): Promise<Uint8Array> {
  if (file.size > LIMITS.fileBytes)
    throw new InputError(`the file is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB`);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new InputError("the file cannot be read; it may be a folder, or have changed since it was chosen");
  });
  return new Uint8Array(bytes);
}

async function readAs(as: Reading["as"], { file, log, choices }: Opening): Promise<Reading> {
  const { as: _, startDate, everyDay, ...chosen } = choices;
  const warnings: string[] = [];
  const onWarning = (text: string): void => void warnings.push(text);
  const settings = { startDate, workdays: everyDay ? WEEKDAYS : undefined, onWarning };
  const options: ReadOptions = {
    ...chosen,
    ...(as === "plan" && { objective: "makespan", plan: calendarWishes(settings) }),
    ...(log && { run: await bytesOf(log), runName: log.name }),
    name: file.name,
    onWarning,
  };
  const reading = await readFile(await bytesOf(file), options);
  const { length } = reading.instance.jobs;
  if (length > MOST_JOBS)
    throw new InputError(`there are ${length} jobs, and the workbench opens up to ${MOST_JOBS}`);
  const { instance } = as === "plan" ? datedProject(reading, settings) : reading;
  return { ...reading, instance, warnings, as };
}

const attempt = (reading: Promise<Reading>): Promise<Reading | undefined> => reading.catch(() => undefined);

const faultCount = (reading: Promise<Reading>): Promise<number> =>
  reading.then(
    () => 0,
    (error) => (error instanceof InputError ? error.faults.length : Infinity),
  );

/** Whether pmtn wrote the table as an instance, or it has the settings or the weights of one. */
const isInstanceTable = ({ columns, givesMachines, instance }: Reading): boolean =>
  !columns?.taken.start &&
  (givesMachines ||
    instance.objective !== "total-completion" ||
    !!columns?.headings.some((heading) => /^(?:pmtn_|weight$)/i.test(heading)));

/** Whether a plan finds in a table what an instance leaves out: people, an outline or dates. */
function isProject({ columns, instance }: Reading, plain?: Reading): boolean {
  const { needs, start, finish, due } = columns?.taken ?? {};
  const hasOwners = needs !== undefined && !/^needs$/i.test(needs);
  const hasDates = !!start || !!finish || (!!due && !plain?.columns?.taken.due);
  return hasOwners || hasDates || instance.jobs.some(({ group }) => group);
}

/** The same by its headings alone, for a table that cannot be read as a plan until the user answers a question. */
const seemsProject = ({ columns }: Reading): boolean =>
  !!columns?.headings.some((heading) =>
    ["needs", "start", "finish"].includes(meaningOf(heading)?.role ?? ""),
  );

export async function read(opening: Opening): Promise<Reading> {
  if (opening.choices.as) return readAs(opening.choices.as, opening);
  if (opening.isPasted) return readPasted(opening);
  const asInstance = readAs("instance", opening);
  const plain = await attempt(asInstance);
  if (plain?.format === "msproject") return readAs("plan", opening);
  if (plain && (!plain.columns || isInstanceTable(plain))) return plain;
  const asPlan = readAs("plan", opening);
  const plan = await attempt(asPlan);
  if (plan) return isProject(plan, plain) ? plan : asInstance;
  if (plain) return seemsProject(plain) ? asPlan : plain;
  // The way with fewer faults is nearer to what was meant.
  return (await faultCount(asPlan)) < (await faultCount(asInstance)) ? asPlan : asInstance;
}

async function readPasted(opening: Opening): Promise<Reading> {
  const text = (await opening.file.text()).trim();
  if (!/[\r\n]/.test(text)) throw new InputError(NO_TABLE);
  const reading = await readAs("plan", opening).catch((error) => {
    // Cells from a spreadsheet have tabs between them, and their faults are worth telling.
    throw text.includes("\t") || isRectangular(text) ? error : new InputError(NO_TABLE);
  });
  if (!reading.columns) throw new InputError(NO_TABLE);
  return reading;
}

function isRectangular(text: string): boolean {
  const lines = text.replace(/"[^"]*"/g, "").split(/[\r\n]+/, 5);
  return [",", ";"].some((mark) => {
    const widths = new Set(lines.map((line) => line.split(mark).length));
    return widths.size === 1 && !widths.has(1);
  });
}

/** Whether a file is ninja's log, or a table that times most of what it lists in the graph and has no links of its own. */
export async function isLog(file: File, graph?: Opening): Promise<boolean> {
  if (
    isNinjaLog(
      await file
        .slice(0, 5000)
        .text()
        .catch(() => ""),
    )
  )
    return true;
  const run = graph && (await attempt(readAs("instance", { ...graph, log: file })))?.run;
  if (!run || (run.unknown?.length ?? 0) >= run.jobs.size) return false;
  const taken = (await attempt(readAs("plan", { file, choices: {} })))?.columns?.taken;
  return !taken?.after && !taken?.successor;
}
