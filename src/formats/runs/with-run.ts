/** Gives the jobs of any file their durations from a recorded run, and says where the two do not fit. */
import { compare, formatRational } from "../../exact/rational.ts";
import { InputError, quote } from "../../model/input-error.ts";
import { counted } from "../../model/words.ts";
import { csvRows } from "../csv.ts";
import { isWorkbook } from "../detect.ts";
import type { Located } from "../located.ts";
import type { ReadOptions } from "../options.ts";
import { listed } from "../table/sheet.ts";
import { type Content, textOf } from "../text.ts";
import type { Log, Warn } from "./log.ts";
import { type Known, type Matching, match } from "./match.ts";
import { isNextflowTrace, readNextflowTrace } from "./nextflow-trace.ts";
import { isNinjaLog, readNinjaLog } from "./ninja-log.ts";
import { fromFirstStart, type Span } from "./recorded.ts";
import { readRunTable } from "./table.ts";

/** Its faults are in the run, and their places say so. */
export class FaultyRun extends InputError {}

interface Job extends Known {
  readonly duration?: unknown;
  readonly after?: unknown;
}

const NAMED = 5;

/** The reader of workbooks is large, so it is loaded only for a run that is one. */
type BookReader = (bytes: Uint8Array, warn: Warn) => Log;

export function withRun(located: Located, options: ReadOptions, readBook?: BookReader): Located {
  const { run, runName = "the run", onWarning: warn = () => {} } = options;
  const jobs = jobsOf(located.data);
  // What has no list of jobs is left for validation to refuse.
  if (run === undefined || !jobs) return located;
  try {
    return timed(located, jobs, readLog(run, warn, readBook), warn);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new FaultyRun(
      error.faults.map(({ place, message }) => ({
        place: place ? `${runName}, ${place}` : runName,
        message,
      })),
    );
  }
}

function jobsOf(data: unknown): Job[] | undefined {
  const jobs = (data as { jobs?: unknown } | null)?.jobs;
  const isList = Array.isArray(jobs) && jobs.length > 0 && jobs.every((job) => typeof job?.id === "string");
  return isList ? jobs : undefined;
}

function readLog(run: Content, warn: Warn, readBook?: BookReader): { log: Log; isNinja: boolean } {
  if (typeof run !== "string" && isWorkbook(run)) {
    if (!readBook) throw new InputError("this is a workbook, which only readInstance reads");
    return { log: readBook(run, warn), isNinja: false };
  }
  const text = textOf(run, { onWarning: (message) => warn(`in the run, ${message}`) });
  const isNinja = isNinjaLog(text);
  return { log: isNinja ? readNinjaLog(text, warn) : readRows(text, warn), isNinja };
}

function timed(
  located: Located,
  jobs: readonly Job[],
  { log, isNinja }: ReturnType<typeof readLog>,
  warn: Warn,
): Located {
  const data = located.data as { calendar?: unknown };
  if (log.inSeconds && data.calendar)
    throw new InputError(
      "its times are in seconds, but the jobs have a calendar, whose time is in working days",
    );

  const matching = match(jobs, log.entries, isNinja);
  const { entries, strays } = matching;
  if (entries.size === 0) {
    const [theirs, ours] = [strays.map(({ names }) => names[0]), jobs.map(({ id }) => id)];
    throw new InputError(
      `the run matches no job: it has ${listed(theirs, 3)}, and the jobs are ${listed(ours, 3)}`,
    );
  }
  const latest = new Set(entries.values());
  const used = log.entries.filter((entry) => latest.has(entry));
  const last = new Set(log.lastRun?.(used) ?? used);
  const spans = [...entries].filter(([, entry]) => last.has(entry));
  const earlier = [...entries].filter(([, entry]) => !last.has(entry)).map(([id]) => id);
  // A milestone has nothing to run.
  const missing = jobs.filter(({ id, duration }) => !entries.has(id) && duration !== "0");

  warnOfRepeats(matching, earlier, isNinja, warn);
  warnOfMisfits(missing, matching, warn);
  warnOfOrder(jobs, new Map(spans), warn);
  const withDurations = jobs.map((job) => {
    const entry = entries.get(job.id);
    return { ...job, duration: entry ? formatRational(entry.end.sub(entry.start)) : (job.duration ?? "0") };
  });
  const recorded = {
    jobs: fromFirstStart(spans),
    inSeconds: log.inSeconds,
    missing: missing.map(({ id }) => id),
    earlier,
    unknown: strays.map(({ names }) => names[0]),
  };
  return { ...located, data: { ...data, jobs: withDurations }, notes: { ...located.notes, run: recorded } };
}

function readRows(text: string, warn: Warn): Log {
  const rows = csvRows(text);
  return isNextflowTrace(rows) ? readNextflowTrace(rows, warn) : readRunTable(rows, warn);
}

function warnOfRepeats(
  { entries, repeated }: Matching<unknown>,
  earlier: readonly string[],
  isNinja: boolean,
  warn: Warn,
): void {
  if (earlier.length > 0) {
    warn(
      `took the last ${isNinja ? "of the log's builds as the run, which" : "run, which"} has ${counted(entries.size - earlier.length, "job")}; took the latest earlier duration for ${counted(earlier.length, "job")}: ${listed(earlier, NAMED)}`,
    );
  } else if (repeated.length > 0) {
    warn(
      isNinja
        ? "the log holds several builds; took the last"
        : `took the last row of ${counted(repeated.length, "job")} with several in the run: ${listed(repeated, NAMED)}`,
    );
  }
}

function warnOfMisfits(
  missing: readonly Job[],
  { strays }: Matching<Log["entries"][number]>,
  warn: Warn,
): void {
  for (const hasOwn of [false, true]) {
    const ids = missing
      .filter(({ duration }) => ((duration ?? undefined) !== undefined) === hasOwn)
      .map(({ id }) => id);
    const fate = hasOwn ? "kept the file's duration" : "got duration 0";
    if (ids.length > 0)
      warn(`the run lacks ${counted(ids.length, "job")}, which ${fate}: ${listed(ids, NAMED)}`);
  }
  if (strays.length > 0) {
    const names = strays.map(({ names }) => names[0]);
    warn(`left out ${counted(names.length, "job")} that only the run has: ${listed(names, NAMED)}`);
  }
}

function warnOfOrder(jobs: readonly Job[], spans: ReadonlyMap<string, Span>, warn: Warn): void {
  let [arcs, broken, example] = [0, 0, ""];
  for (const { id, after } of jobs) {
    const start = spans.get(id)?.start;
    if (!start || !Array.isArray(after)) continue;
    for (const other of after) {
      const end = spans.get(other)?.end;
      if (!end) continue;
      arcs++;
      if (compare(start, end) < 0 && broken++ === 0)
        example = `${quote(id)} started before ${quote(other)} ended`;
    }
  }
  if (broken === 0) return;
  warn(
    `the run breaks the order of ${broken} of ${counted(arcs, "arc")}: ${example}. The arrows may be reversed (in DOT, see --arrows), or the run may be of another graph`,
  );
}
