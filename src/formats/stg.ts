/** The format of the Standard Task Graph set of Tobita and Kasahara. */
import { InputError, quote } from "../model/input-error.ts";
import { LIMITS } from "../model/limits.ts";
import { counted } from "../model/words.ts";
import type { Located } from "./located.ts";
import type { ParseOptions } from "./options.ts";
import { exceeds, faultsIn, jobLocator, tooMany, warnOfCosts } from "./task-graph.ts";
import { failAt } from "./text.ts";

interface Line {
  readonly offset: number;
  readonly fields: readonly string[];
}

interface TaskRecord {
  readonly offset: number;
  readonly id: string;
  readonly duration: string;
  readonly after: string[];
  /** The predecessors whose arcs have a communication cost. */
  readonly costly: string[];
}

const WHOLE = /^\d+$/;
const DECIMAL = /^\d+(?:\.\d*)?$/;

export function readStg(text: string, options: ParseOptions = {}): Located {
  const lines = linesOf(text);
  const header = lines.next().value;
  if (!header) throw new InputError("the file holds only comments");
  if (header.fields.length > 1 || !WHOLE.test(header.fields[0])) {
    failAt(text, header.offset, "an STG file must start with the number of tasks, alone on its line");
  }
  if (Number(header.fields[0]) > LIMITS.jobs + 2) failAt(text, header.offset, tooMany("jobs"));

  const records = readRecords(text, lines);
  const { hasEntry, hasExit } = findDummies(text, header, records, options);
  const tasks = records.slice(hasEntry ? 1 : 0, hasExit ? -1 : undefined);
  const isReal = (id: string): boolean => !hasEntry || id !== records[0].id;
  warnOfCosts(
    tasks.reduce((count, { costly }) => count + costly.filter(isReal).length, 0),
    options,
  );
  const jobs = tasks.map(({ id, duration, after }) => ({ id, duration, after: after.filter(isReal) }));
  return { data: { jobs }, locate: jobLocator(text, (job) => tasks[job].offset) };
}

/** The lines that hold more than a comment. */
function* linesOf(text: string): Generator<Line, undefined> {
  for (const { 0: line, index } of text.matchAll(/#[^\r\n]*|[^\s#][^\r\n#]*/g)) {
    if (line[0] === "#") continue;
    // No record is longer, so the cut spares memory and the count of predecessors still shows the fault.
    yield { offset: index, fields: line.trimEnd().split(/\s+/, LIMITS.jobs + 5) };
  }
}

/** A record is `id duration count`, then the predecessors: on the same line, or a line each with a cost. */
function readRecords(text: string, lines: Generator<Line, undefined>): TaskRecord[] {
  const faults = faultsIn(text);
  const records: TaskRecord[] = [];
  const ids = new Set<string>();
  let arcs = 0;
  for (const { offset, fields } of lines) {
    const [id, duration, count, ...after] = fields;
    if (fields.length < 3 || !WHOLE.test(id) || !WHOLE.test(count)) {
      const found = quote(fields.slice(0, 30).join(" "));
      faults.fault([offset], `expected a task's number, duration and count of predecessors, not ${found}`);
      continue;
    }
    const costly: string[] = [];
    const expected = Number(count);
    const miscount = (): string =>
      `task ${quote(id)} must have ${counted(expected, "predecessor")}, but lists ${after.length}`;
    arcs += expected;
    if (arcs > LIMITS.arcs) faults.fail([offset], tooMany("arcs"));
    while (fields.length === 3 && after.length < expected) {
      const pair = lines.next().value?.fields;
      if (pair?.length !== 2 || !DECIMAL.test(pair[1])) return faults.fail([offset], miscount());
      after.push(pair[0]);
      if (exceeds(pair[1], 0)) costly.push(pair[0]);
    }
    if (after.length !== expected) faults.fault([offset], miscount());
    if (ids.has(id)) faults.fault([offset], `the id ${quote(id)} is repeated`);
    ids.add(id);
    records.push({ offset, id, duration, after, costly });
    if (records.length > LIMITS.jobs + 2) faults.fail([offset], tooMany("jobs"));
  }
  faults.throwIfFaulty();
  return records;
}

/** Whether the first and last records are dummies. Throws if the records do not fit the header's count. */
function findDummies(
  text: string,
  header: Line,
  records: readonly TaskRecord[],
  options: ParseOptions,
): { hasEntry: boolean; hasExit: boolean } {
  const count = Number(header.fields[0]);
  const [first, last] = [records[0], records[records.length - 1]];
  const isEmpty = ({ duration }: TaskRecord): boolean => /^0+(?:\.0*)?$/.test(duration);
  const hasEntry = records.length > 1 && isEmpty(first) && first.after.length === 0;
  const hasExit =
    records.length > 1 && isEmpty(last) && !records.some(({ after }) => after.includes(last.id));

  if (records.length === count + 2) {
    if (!hasEntry)
      failAt(text, first.offset, "the first task must be a dummy, with duration 0 and no predecessors");
    if (!hasExit)
      failAt(text, last.offset, "the last task must be a dummy, with duration 0 and no successors");
    return { hasEntry, hasExit };
  }
  if (records.length === count && !hasEntry) return { hasEntry, hasExit: false };
  if (records.length === count && hasExit) {
    options.onWarning?.("took the first and last tasks for dummies, though the count includes them");
    return { hasEntry, hasExit };
  }
  // An entry with no exit is also what a file that lost its end looks like, so there must be a sign that no task is lost.
  const rest = text.slice(last?.offset);
  const isWhole =
    records.length === count + 1
      ? hasExit || /[\r\n#]/.test(rest)
      : // In a file with both dummies, every task has a predecessor. A footer comes after the last record.
        records.length === count &&
        (records.slice(1).some(({ after }) => after.length === 0) || rest.includes("#"));
  if (hasEntry !== hasExit && isWhole) {
    const [end, other] = hasEntry ? ["first", "last"] : ["last", "first"];
    options.onWarning?.(
      `took the ${end} task for a dummy, though the ${other} is none${records.length === count ? " and the count includes it" : ""}`,
    );
    return { hasEntry, hasExit };
  }
  const mend =
    hasEntry && records.length === count ? `. If it is whole, change the count to ${count - 1}` : "";
  const hint = records.length <= count + 1 ? `; the file may have been cut short${mend}` : "";
  const found = counted(records.length, "record");
  return failAt(
    text,
    header.offset,
    `expected ${counted(count, "task")} and 2 dummies, but found ${found}${hint}`,
  );
}
