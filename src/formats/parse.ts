import { readClaims } from "../model/check.ts";
import { FieldReader, pathText } from "../model/fields.ts";
import { InputError, quote } from "../model/input-error.ts";
import type { Instance } from "../model/instance.ts";
import { LIMITS } from "../model/limits.ts";
import type { SolutionInput } from "../model/solution.ts";
import { validateInstance } from "../model/validate.ts";
import { counted } from "../model/words.ts";
import { withCapacities } from "./capacities.ts";
import { readCsv } from "./csv.ts";
import { formatOf, isWorkbook } from "./detect.ts";
import { readJson } from "./json.ts";
import type { FileNotes, Located } from "./located.ts";
import {
  ARROWS,
  COLUMN_ROLES,
  DATE_ORDERS,
  INSTANCE_FORMATS,
  type InstanceFormat,
  type ParseOptions,
  type ReadOptions,
  WORKFLOW_NEEDS,
} from "./options.ts";
import { readPatterson } from "./patterson.ts";
import { readPsplib } from "./psplib.ts";
import { withRun } from "./runs/with-run.ts";
import { readSolutionCsv } from "./solution-csv.ts";
import { readStg } from "./stg.ts";
import { type Content, textOf } from "./text.ts";
import { isWfFormat, readWfFormat } from "./wfformat.ts";

type Reader = (text: string, options: ReadOptions) => Located;

const READERS: Partial<Record<InstanceFormat, Reader>> = {
  json(text, options) {
    const json = readJson(text);
    if (options.format !== "json" && isWfFormat(json.data)) return readWfFormat(json, options);
    assertNoNeeds(options, "json");
    warnOfNullDurations(json, options);
    return json;
  },
  wfformat: (text, options) => readWfFormat(readJson(text), options),
  csv: readCsv,
  tsv: readCsv,
  stg: readStg,
  psplib: readPsplib,
  patterson: readPatterson,
};

/** A job that leaves out its duration asks for the default. `null` is what a program writes for an empty cell. */
function warnOfNullDurations({ data, locate }: Located, { onWarning }: ParseOptions): void {
  const jobs = (data as { jobs?: unknown } | null)?.jobs;
  if (!onWarning || !Array.isArray(jobs)) return;
  const blanks = jobs.filter((job) => job?.duration === null);
  if (blanks.length === 0) return;
  const place = locate(["jobs", jobs.indexOf(blanks[0]), "duration"]);
  onWarning(
    `took 1 for the duration of ${counted(blanks.length, "job")} with none, first ${quote(String(blanks[0].id))} at ${place}`,
  );
}

/** These have large parsers, which are loaded only when they are needed. */
const LAZY_READERS: Partial<Record<InstanceFormat, () => Promise<Reader>>> = {
  dot: async () => (await import("./dot.ts")).readDot,
  dax: async () => (await import("./dax.ts")).readDax,
  msproject: async () => (await import("./msproject.ts")).readMsProject,
};

/** Reads an instance from a file's text or bytes, in any format. Rejects with an `InputError` that gives the place of each fault. */
export async function readInstance(content: Content, options: ParseOptions = {}): Promise<Instance> {
  checkOptions(options);
  return (await readFile(content, options)).instance;
}

/** An instance, with what else its file tells. */
export interface Reading extends FileNotes {
  readonly instance: Instance;
  readonly format: InstanceFormat;
  /** Whether the file or the options give the number of machines. */
  readonly givesMachines: boolean;
}

export async function readFile(
  content: Content,
  { plan, runName, ...options }: ReadOptions,
): Promise<Reading> {
  const { format, text } = identify(content, options);
  const all = { ...options, plan, runName };
  const readBook = all.run && isWorkbook(all.run) ? (await import("./xlsx.ts")).readRunXlsx : undefined;
  const located = withRun(await locatedIn(content, format, text, all), all, readBook);
  const instance = instanceFrom(located, options);
  const givesMachines =
    (options.machines ?? (located.data as { machines?: unknown }).machines ?? undefined) !== undefined;
  return { ...located.notes, instance, format, givesMachines };
}

async function locatedIn(
  content: Content,
  format: InstanceFormat,
  text: string,
  options: ReadOptions,
): Promise<Located> {
  const read = READERS[format] ?? (await LAZY_READERS[format]?.());
  if (read) return read(text, options);
  if (typeof content === "string") throw new InputError("a workbook must be given as bytes, not as text");
  return (await import("./xlsx.ts")).readXlsx(content, options);
}

/** The same at once, for JSON, CSV, TSV, STG, WfFormat, PSPLIB and Patterson. */
export function parseInstance(content: Content, options: ParseOptions = {}): Instance {
  const { format, text } = identify(content, options);
  const read = READERS[format];
  if (!read) throw new InputError(`this is in the format ${format}, which only readInstance reads`);
  return instanceFrom(withRun(read(text, options), options), options);
}

export type SolutionOptions = Pick<ParseOptions, "name" | "sheet" | "decimal" | "encoding" | "onWarning">;

/** Reads a solution from JSON or CSV and checks its shape. Whether it is right for an instance is for `check` to say. */
export function parseSolution(content: Content, options: SolutionOptions = {}): SolutionInput {
  return solutionFrom(solutionInText(content, options));
}

/** The same, and from a workbook too. */
export async function readSolution(content: Content, options: SolutionOptions = {}): Promise<SolutionInput> {
  return (await readSolutionFile(content, options)).solution;
}

/** A solution, with what else its file tells. */
export async function readSolutionFile(
  content: Content,
  options: SolutionOptions,
): Promise<FileNotes & { solution: SolutionInput }> {
  const located =
    typeof content === "string" || !isWorkbook(content)
      ? solutionInText(content, options)
      : await (await import("./xlsx.ts")).readSolutionXlsx(content, options);
  return { ...located.notes, solution: solutionFrom(located) };
}

function solutionInText(content: Content, options: SolutionOptions): Located {
  const text = textOf(content, options);
  return formatOf(text, options.name) === "json" ? readJson(text) : readSolutionCsv(text, options);
}

function solutionFrom({ data, locate }: Located): SolutionInput {
  readClaims(data, locate);
  return data as SolutionInput;
}

function identify(content: Content, options: ParseOptions): { format: InstanceFormat; text: string } {
  checkOptions(options);
  const format = options.format ?? (isWorkbook(content) ? "xlsx" : undefined);
  const text = format === "xlsx" ? "" : textOf(content, options);
  const known = format ?? formatOf(text, options.name);
  if (options.columns && Object.keys(options.columns).length > 0 && !["csv", "tsv", "xlsx"].includes(known)) {
    throw new InputError(`columns can be chosen only in a table, and this is in the format ${known}`);
  }
  if (options.arrows && known !== "dot")
    throw new InputError(`--arrows is only for DOT, and this is in the format ${known}`);
  if (!["json", "wfformat", "dax"].includes(known)) assertNoNeeds(options, known);
  return { format: known, text };
}

function assertNoNeeds({ needs }: ParseOptions, format: InstanceFormat): void {
  if (needs?.length)
    throw new InputError(`--needs is only for WfFormat and DAX, and this is in the format ${format}`);
}

function instanceFrom(
  { data, locate }: Located,
  { machines, objective, capacities }: ParseOptions,
): Instance {
  if (typeof data !== "object" || data === null || Array.isArray(data)) return validateInstance(data, locate);
  if ("pieces" in data && !("jobs" in data))
    throw new InputError("this is a solution, where an instance is needed; the instance comes first");
  const overrides = {
    ...(machines !== undefined && { machines }),
    ...(objective !== undefined && { objective }),
  };
  return validateInstance({ ...withCapacities(data, capacities), ...overrides }, (path) =>
    Object.hasOwn(overrides, path[0]) ? undefined : locate(path),
  );
}

export const PARSE_OPTIONS = [
  "format",
  "name",
  "machines",
  "objective",
  "columns",
  "sheet",
  "decimal",
  "dates",
  "dropLinks",
  "capacities",
  "encoding",
  "run",
  "arrows",
  "needs",
  "onWarning",
];

function checkOptions(options: ParseOptions): void {
  const reader = new FieldReader(pathText, LIMITS.digits);
  const { format, decimal, dates, columns, arrows, needs } =
    reader.object(options, ["options"], "the options", PARSE_OPTIONS) ?? {};
  if (format !== undefined) reader.choice(format, ["options", "format"], INSTANCE_FORMATS);
  if (decimal !== undefined) reader.choice(decimal, ["options", "decimal"], ["point", "comma"]);
  if (dates !== undefined) reader.choice(dates, ["options", "dates"], DATE_ORDERS);
  if (arrows !== undefined) reader.choice(arrows, ["options", "arrows"], ARROWS);
  for (const need of reader.list(needs ?? [], ["options", "needs"]) ?? [])
    reader.choice(need, ["options", "needs", 0], WORKFLOW_NEEDS);
  if (columns !== undefined) reader.object(columns, ["options", "columns"], "columns", COLUMN_ROLES);
  reader.throwIfFaulty();
}
