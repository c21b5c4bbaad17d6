/**
 * A `.ninja_log`. When a command ends, ninja appends a line for each of its outputs: the start and the end in
 * milliseconds since that build began, a modification time, the path, and a hash of the command. Nothing marks where
 * a build begins. Now and then ninja recompacts the log: it keeps each output's last line, in no order.
 *
 * From version 6 on, the time lies within the command's run. In version 5, and after `ninja -t restat`, it is the
 * output's own, which is older if the command left the output alone or copied it with its time.
 */
import { rational } from "../../exact/rational.ts";
import { InputError, quote } from "../../model/input-error.ts";
import type { Entry, Log, Warn } from "./log.ts";

const HEADER = /^\s*# ninja log v(\S*)/;
const LINE = /^(\d{1,15})\t(\d{1,15})\t(-?\d+)\t([^\t]+)\t([\da-f]+)$/i;
const VERSIONS = ["5", "6", "7"];
/** By how many milliseconds a file's time may lag behind the true one. */
const TICK = 20;

interface Command extends Entry {
  readonly names: string[];
  /** The start and the end, in milliseconds. */
  readonly from: number;
  readonly to: number;
  /** The latest of its outputs' times of day, in milliseconds, if one is known so finely. */
  written?: number;
  /** Counts the commands before it. */
  readonly number: number;
  /** In one build the ends never run backwards, and no output comes twice. So its build began at this number or later. */
  readonly opening: number;
  /** Counts the places before it where the log, read from the top, must have come to another build. */
  readonly stretch: number;
}

/** Also if it has lost its header, so that this can be said. */
export const isNinjaLog = (text: string): boolean =>
  HEADER.test(text) || LINE.test(text.slice(0, 5000).split(/[\r\n]/, 1)[0]);

export function readNinjaLog(text: string, warn: Warn): Log<Command> {
  const commands: Command[] = [];
  const byRun = new Map<string, Command>();
  const byOutput = new Map<string, { command: Command; modified: string }>();
  let [opening, stretch, lastEnd, repeats] = [0, 0, 0, false];
  for (const [, start, end, modified, path, hash] of linesOf(text, warn)) {
    const [from, to, output] = [Number(start), Number(end), path.replaceAll("\\", "/")];
    const earlier = byOutput.get(output);
    if (to < lastEnd || earlier?.command.stretch === stretch) stretch++;
    opening = to < lastEnd ? commands.length : Math.max(opening, (earlier?.command.number ?? -1) + 1);
    repeats ||= earlier !== undefined;
    lastEnd = to;

    // Recompaction parts the outputs of a command.
    const key = `${start} ${end} ${hash}`;
    let command = byRun.get(key);
    if (!command || command.number <= (earlier?.command.number ?? -1)) {
      const times = { start: rational(from, 1000), end: rational(to, 1000), from, to, written: undefined };
      command = { names: [], ...times, number: commands.length, opening, stretch };
      commands.push(command);
      byRun.set(key, command);
    }
    command.names.push(output);
    byOutput.set(output, { command, modified });
    // A time that running the command again has not changed does not tell when it ran.
    const written = modified === earlier?.modified ? undefined : millisecondsOf(modified);
    if (written !== undefined) command.written = Math.max(written, command.written ?? written);
  }
  if (commands.length === 0) throw new InputError("the ninja log holds no command; build something first");
  const mayBeOld = HEADER.exec(text)?.[1] === "5";
  return { entries: commands, inSeconds: true, lastRun: (some) => lastBuild(some, repeats, mayBeOld) };
}

function* linesOf(text: string, warn: Warn): Generator<RegExpExecArray> {
  const lines = text.split(/\r\n?|\n/);
  if (!HEADER.test(text)) fail(0, 'a ninja log must start with its version, such as "# ninja log v5"');
  for (const [i, line] of lines.entries()) {
    const fields = LINE.exec(line.trim());
    if (fields) {
      if (Number(fields[2]) < Number(fields[1])) fail(i, `${quote(fields[4])} ends before it starts`);
      // ninja ends every line, and nearly every hash has 15 or 16 digits.
      if (i === lines.length - 1 && fields[5].length < 15)
        warn(
          `the last line of the ninja log, line ${i + 1}, is cut short, but its times are whole and were taken`,
        );
      yield fields;
    } else if (HEADER.test(line)) {
      const version = HEADER.exec(line)?.[1] ?? "";
      if (!VERSIONS.includes(version))
        fail(i, `this ninja log has the unknown version ${quote(version)}; pmtn reads versions 5 to 7`);
    } else if (/^\s*(?:#|$)/.test(line)) continue;
    else if (lines.slice(i + 1).every((rest) => rest.trim() === "")) {
      warn(
        `left out the last line of the ninja log, line ${i + 1}, which is cut short; was the build stopped?`,
      );
    } else fail(i, `expected a start, an end, a time, a path and a hash between tabs, not ${quote(line)}`);
  }
}

function fail(line: number, message: string): never {
  throw new InputError([{ place: `line ${line + 1}`, message }]);
}

/** ninja counts nanoseconds, or on Windows tenths of a microsecond. Whole seconds, or 0 for no file, are of no use. */
function millisecondsOf(modified: string): number | undefined {
  if (!/^\d{16,19}$/.test(modified) || modified.endsWith("000000")) return undefined;
  return Number(modified) / (modified.length > 17 ? 1e6 : 1e4);
}

/** The order of the lines bounds the last build, unless the log was recompacted. The times tell the rest. */
function lastBuild(commands: readonly Command[], repeats: boolean, mayBeOld: boolean): readonly Command[] {
  const { opening, stretch } = commands[commands.length - 1];
  const tail = commands.filter(({ number }) => number >= opening);
  if (!repeats && tail.length < commands.length)
    return commands.filter(recencyAmong(commands) ?? (() => true));
  // An old time alone is more likely that of a copy than of an earlier build.
  if (!repeats && mayBeOld) return commands;
  const isRecent = recencyAmong(tail);
  if (!isRecent) return tail.filter((command) => command.stretch === stretch);
  // A short build may hide at the front. Later on, an old time is that of an output that its command left alone.
  let first = tail.findIndex((command) => command.written !== undefined && isRecent(command));
  while (first > 0 && isRecent(tail[first - 1])) first--;
  const recent = repeats ? tail.slice(first) : tail.filter(isRecent);
  return waitedFor(recent, tail) ? tail : recent;
}

/** If the first of some commands started just as another ended, they did not begin a build, whatever the times say. */
function waitedFor(some: readonly Command[], all: readonly Command[]): boolean {
  const start = some.reduce((least, { from }) => Math.min(least, from), Infinity);
  return all.some(({ from, to }) => from < start - TICK && to <= start && start <= to + TICK);
}

/**
 * A test of whether a command ran in the newest build among these, if their files' times can tell. An output is
 * written between its command's start and end, which puts the beginning of its build within an interval.
 */
function recencyAmong(commands: readonly Command[]): ((command: Command) => boolean) | undefined {
  let [began, oldest, newest, lastStart, firstEnd] = [-Infinity, Infinity, -Infinity, 0, Infinity];
  for (const { written, from, to } of commands) {
    if (written === undefined) continue;
    began = Math.max(began, written - to);
    [oldest, newest] = [Math.min(oldest, written), Math.max(newest, written)];
    [lastStart, firstEnd] = [Math.max(lastStart, from), Math.min(firstEnd, to)];
  }
  // Some builds give all their files one time, so as to be reproducible.
  if (newest - oldest < Math.max(1, (lastStart - firstEnd) / 2)) return undefined;
  return ({ written, from }) => written === undefined || written - from >= began - TICK;
}
