import { createReadStream, readFileSync, statSync } from "node:fs";
import type { ParseOptions, PlanReading, ReadOptions } from "../formats/options.ts";
import { type Reading, readFile, readSolutionFile } from "../formats/parse.ts";
import { FaultyRun } from "../formats/runs/with-run.ts";
import { assertSize } from "../formats/text.ts";
import { parseDate } from "../model/dates.ts";
import { escapeControls, InputError } from "../model/input-error.ts";
import type { CalendarInput, Instance } from "../model/instance.ts";
import type { SolutionInput } from "../model/solution.ts";
import { restrainHeapFor } from "./heap-growth.ts";
import { asInputError } from "./system-error.ts";

export const STANDARD_INPUT = "-";

/** The flags of every command that reads an instance. */
export interface InputFlags
  extends Omit<ParseOptions, "name" | "columns" | "capacities" | "run" | "onWarning"> {
  readonly run?: string;
  readonly column?: ParseOptions["columns"];
  readonly capacity?: ParseOptions["capacities"];
}

export async function loadInstance(file: string, flags: InputFlags): Promise<Instance> {
  return (await loadFile(file, flags)).instance;
}

export const loadFile = (file: string, flags: InputFlags, plan?: PlanReading): Promise<Reading> =>
  loadWith(file, flags, (bytes, options) => readFile(bytes, { ...options, plan }));

/** Gives a reader the file's bytes, and the flags as its options. */
export async function loadWith<Result extends { readonly instance: Instance }>(
  file: string,
  flags: InputFlags,
  read: (bytes: Uint8Array, options: ReadOptions) => Promise<Result>,
): Promise<Result> {
  const {
    format,
    machines,
    objective,
    column: columns,
    capacity: capacities,
    dates,
    dropLinks,
    sheet,
    arrows,
    needs,
  } = flags;
  const run = await loadRun(file, flags);
  const reading = await load(file, (bytes) =>
    read(bytes, {
      format,
      machines,
      objective,
      columns,
      capacities,
      dates,
      dropLinks,
      sheet,
      arrows,
      needs,
      ...run,
      ...textOptions(file, flags),
    }),
  );
  await restrainHeapFor(reading.instance);
  return reading;
}

async function loadRun(file: string, { run }: InputFlags): Promise<Pick<ReadOptions, "run" | "runName">> {
  if (run === undefined) return {};
  if (file === STANDARD_INPUT && run === STANDARD_INPUT) {
    throw new InputError("the instance and the run cannot both come from standard input");
  }
  return { run: await load(run, (bytes) => bytes), runName: nameOf(run) };
}

const textOptions = (file: string, { decimal, encoding }: InputFlags): ParseOptions => ({
  name: file,
  decimal,
  encoding,
  onWarning: (message) => process.stderr.write(`warning: ${escapeControls(`${nameOf(file)}: ${message}`)}\n`),
});

const nameOf = (file: string): string => (file === STANDARD_INPUT ? "standard input" : file);

export async function loadBoth(
  file: string,
  solutionFile: string,
  flags: InputFlags,
): Promise<{ instance: Instance; solution: SolutionInput }> {
  if (file === STANDARD_INPUT && solutionFile === STANDARD_INPUT) {
    throw new InputError("the instance and the solution cannot both come from standard input");
  }
  // The encoding is for the instance: a solution is mostly pmtn's own, in UTF-8.
  const options = textOptions(solutionFile, { decimal: flags.decimal });
  const { solution, calendar } = await load(solutionFile, (bytes) => readSolutionFile(bytes, options)).catch(
    async (error) => {
      // A fault in the instance is told first, as the two may have been swapped.
      await loadInstance(file, flags);
      throw error;
    },
  );
  if (calendar) return { instance: (await loadProject(file, flags, calendar)).planned, solution };
  const start = planStartOf(solution);
  if (start === undefined) return { instance: await loadInstance(file, flags), solution };
  // An instance in JSON says all there is to say. Any other file means to a plan what it meant to `pmtn plan`.
  const { reading, planned } = await loadProject(file, flags, { start });
  return { instance: reading.format === "json" ? reading.instance : planned, solution };
}

/** The first day of a solution that `pmtn plan` wrote. */
function planStartOf(solution: SolutionInput): string | undefined {
  const { staffing, startDate } = solution as { staffing?: unknown; startDate?: unknown };
  const isDated = typeof startDate === "string" && parseDate(startDate) !== undefined;
  return staffing !== undefined && isDated ? startDate : undefined;
}

/** The file as `pmtn plan` reads it in this calendar, and the instance that it then solves. */
async function loadProject(
  file: string,
  flags: InputFlags,
  calendar: CalendarInput,
): Promise<{ reading: Reading; planned: Instance }> {
  const { datedProject } = await import("../study/plan/project.ts");
  const { calendarWishes } = await import("../study/plan/settings.ts");
  const { start: startDate, workdays, holidays } = calendar;
  const settings = { startDate, workdays, holidays, machines: flags.machines };
  const reading = await loadFile(file, flags, calendarWishes(settings));
  return { reading, planned: datedProject(reading, settings).instance };
}

/** Reads a whole file and parses it. */
function load<T>(file: string, parse: (bytes: Uint8Array) => T | Promise<T>): Promise<T> {
  return named(file, async () =>
    parse(await (file === STANDARD_INPUT ? readStream(process.stdin) : readBytes(file))),
  );
}

/** Hands a file of any size to a reader, in chunks. */
export function loadStream<T>(
  file: string,
  read: (chunks: AsyncIterable<Uint8Array>) => Promise<T>,
): Promise<T> {
  async function* chunks(): AsyncIterable<Uint8Array> {
    yield* file === STANDARD_INPUT ? process.stdin : createReadStream(file);
  }
  return named(file, () => read(chunks()));
}

/** Puts the file's name on each fault. */
async function named<T>(file: string, read: () => Promise<T>): Promise<T> {
  const name = nameOf(file);
  try {
    return await read();
  } catch (error) {
    if (error instanceof FaultyRun) throw error;
    if (!(error instanceof InputError)) throw asInputError(error, `cannot read ${name}`);
    throw new InputError(
      error.faults.map(({ place, message }) => ({ place: place ? `${name}, ${place}` : name, message })),
    );
  }
}

async function readBytes(file: string): Promise<Uint8Array> {
  const stats = statSync(file);
  if (!stats.isFile()) return readStream(createReadStream(file));
  assertSize(stats.size);
  return readFileSync(file);
}

/** A pipe's size is not known beforehand, so it is checked as the bytes come. */
async function readStream(stream: AsyncIterable<Buffer>): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    assertSize(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
