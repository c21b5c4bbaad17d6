import { formatRational, max, type Rational, rational, toNumber, ZERO } from "../exact/rational.ts";
import { escapeControls } from "../model/input-error.ts";
import type { Instance } from "../model/instance.ts";
import { nameOf } from "../model/problem.ts";
import { machinesIn } from "../model/schedule.ts";
import type { SolutionPiece } from "../model/solution.ts";
import { problemOf } from "../model/validate.ts";
import { summed } from "./rows/levels.ts";
import type { Away, Period, Row, Use } from "./rows/row.ts";
import { rowsOf } from "./rows/rows.ts";
import { shownSchedule } from "./times.ts";

/** A trace's times are in microseconds, and viewers keep whole nanoseconds. One unit of time is shown as a second. */
const NANOSECONDS = 10n ** 9n;
/** A double holds microseconds to three decimals up to here. */
const MOST_NANOSECONDS = 10n ** 15n;

interface Slice extends Record<string, unknown> {
  readonly ts: number;
  readonly dur: number;
}

/**
 * A schedule in the trace-event format that Perfetto opens, with a track for each machine that is used, tracks for
 * people and other jobs, and a counter for each larger resource.
 * The times that place a slice are rounded, and its `args` hold the exact ones.
 */
export function traceJson(instance: Instance, pieces: readonly SolutionPiece[]): string {
  const problem = problemOf(instance);
  const schedule = shownSchedule(problem, pieces);
  const horizon = schedule.reduce((latest, { end }) => max(latest, end), ZERO);
  let scale = rational(NANOSECONDS);
  while (horizon.mul(scale).gt(MOST_NANOSECONDS)) scale = scale.div(1000);
  // Ends are rounded, and not lengths, so that pieces which touch never overlap.
  const nanoseconds = ({ n, d }: Rational): number =>
    Number((2n * n * scale.n + d * scale.d) / (2n * d * scale.d));

  const slice = (cat: string, name: string, tid: number, period: Period, args: object): Slice => {
    const [from, to] = [nanoseconds(period.start), nanoseconds(period.end)];
    return { ph: "X", cat, name, pid: 1, tid, ts: from / 1000, dur: (to - from) / 1000, args };
  };
  const jobSlice = (piece: number, tid: number): Slice => {
    const { machine, machines, start, end } = pieces[piece];
    const { job } = schedule[piece];
    const { id, name, release, duration, due, needs } = instance.jobs[job];
    const args = { id: name && id, machine, machines, start, end, release, duration, due, needs };
    return slice("job", nameOf(problem, job), tid, schedule[piece], args);
  };
  const awaySlice = (away: Away, tid: number): Slice =>
    slice("away", "(away)", tid, away, { start: formatRational(away.start), end: formatRational(away.end) });

  const { rows } = rowsOf(problem, schedule, { people: Infinity, profiles: Infinity });
  const machines = [...new Set(schedule.flatMap(machinesIn))].sort((a, b) => a - b).map((each) => each + 1);
  const allOff = rows.find(({ kind }) => kind === "machine")?.away ?? [];
  const tracks = machines.flatMap((tid) => trackEvents(tid, `Machine ${tid}`));
  const slices = schedule
    .flatMap((piece, i) => machinesIn(piece).map((machine) => jobSlice(i, machine + 1)))
    .concat(machines.flatMap((tid) => allOff.map((away) => awaySlice(away, tid))));
  let [firstTid, heading] = [problem.machines + 1, ""];
  for (const row of rows.filter(({ kind }) => kind === "person" || kind === "other")) {
    heading = row.name || heading;
    for (let track = 0; track < row.tracks; track++) tracks.push(...trackEvents(firstTid + track, heading));
    for (const { piece, track } of row.uses) slices.push(jobSlice(piece, firstTid + track));
    for (const away of row.away) slices.push(awaySlice(away, firstTid + away.track));
    firstTid += row.tracks;
  }
  slices.sort((a, b) => a.ts - b.ts || a.dur - b.dur);
  const counters = rows.flatMap((row) => counterEvents(row, nanoseconds));

  const unit = formatRational(rational(NANOSECONDS).div(scale));
  const title = {
    ph: "M",
    name: "process_name",
    pid: 1,
    args: { name: `Schedule (1 s shows ${unit} of its time units)` },
  };
  const events = [title, ...tracks, ...slices, ...counters].map((event) =>
    escapeControls(JSON.stringify(event)),
  );
  return `{"traceEvents":[\n${events.join(",\n")}\n]}\n`;
}

const trackEvents = (tid: number, name: string): object[] => [
  { ph: "M", name: "thread_name", pid: 1, tid, args: { name } },
  { ph: "M", name: "thread_sort_index", pid: 1, tid, args: { sort_index: tid } },
];

/** How much of a larger resource is in use and how much is away, each time that either changes. */
function counterEvents(
  { name, capacity, uses, away }: Row,
  nanoseconds: (time: Rational) => number,
): object[] {
  if (!capacity) return [];
  const series = (key: string, periods: readonly (Use | Away)[]): object[] => {
    const values = new Map([[0, 0]]);
    const levels = periods.map(({ start, end, share }) => ({
      from: nanoseconds(start),
      to: nanoseconds(end),
      share,
    }));
    for (const { from, to, share } of summed(levels))
      values.set(from, Number((share * toNumber(capacity)).toPrecision(9))).set(to, 0);
    return Array.from(values, ([time, value]) => ({
      ph: "C",
      name,
      pid: 1,
      ts: time / 1000,
      args: { [key]: value },
    }));
  };
  return [...series("in use", uses), ...(away.length > 0 ? series("away", away) : [])];
}
