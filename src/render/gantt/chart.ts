import { compare, isPositive, isZero, type Rational, toNumber } from "../../exact/rational.ts";
import { escapeControls } from "../../model/input-error.ts";
import type { Calendar } from "../../model/instance.ts";
import { LIMITS } from "../../model/limits.ts";
import type { Problem } from "../../model/problem.ts";
import type { Schedule } from "../../model/schedule.ts";
import { type Colouring, CRITICAL, colouringOf, isOutlining } from "../colouring.ts";
import { shownNames } from "../names.ts";
import { hasDecimalData } from "../numbers.ts";
import type { Colour } from "../palette.ts";
import { type Level, summed } from "../rows/levels.ts";
import type { Away, Row, RowHead, Tracks, Use } from "../rows/row.ts";
import type { RowLimits, Rows } from "../rows/rows.ts";
import { outlineOf, taskRows } from "../rows/tasks.ts";
import { rationalOf, type Terms } from "../times.ts";
import { sizeOf, teamText } from "../words.ts";
import type { FigureOptions } from "./options.ts";
import type { Ruler, Scale } from "./scale.ts";
import { type Tasks, tasksOf } from "./tasks.ts";
import type { Spell } from "./text.ts";
import { timeText } from "./time-label.ts";

export const ROW_LIMITS: RowLimits = { people: 64, profiles: 24 };

/** A piece in one of its lanes, with its positions on the scale. */
export interface Bar extends Level, Tracks {
  readonly job: number;
  /** Its place in the schedule, which the bars of one piece have in common. */
  readonly piece: number;
  readonly lane: number;
  readonly start: Terms;
  readonly end: Terms;
  readonly isInstant: boolean;
}

export interface Lane extends RowHead {
  /** For each track, how much of it is away. */
  readonly away: readonly (readonly Level[])[];
  readonly profile?: { readonly capacity: string; readonly load: readonly Level[] };
}

/** A ruler in working days. */
export interface Dates {
  readonly calendar: Calendar;
  readonly origin: number;
  readonly step: number;
}

export interface ChartJob {
  readonly id: string;
  readonly name: string;
  readonly release: number;
  readonly colour: Colour;
  readonly isOutlined: boolean;
}

/**
 * What a chart shows, as positions along an axis and without pixels. It is plain data, so a worker can make it. Text is
 * as it will be written.
 */
export interface Chart {
  readonly description: string;
  readonly ruler: Ruler;
  /** The time that the axis calls 0. */
  readonly zero: Terms;
  /** Whether times are written as decimals where they can be. */
  readonly isDecimal: boolean;
  /** Present if the axis shows dates. */
  readonly dates?: Dates;
  readonly jobs: readonly ChartJob[];
  /** What the colours mean, and what a heavy outline does. */
  readonly colours: Colouring["legend"];
  readonly outlined?: string;
  /** Present if each task has a row. */
  readonly tasks?: Tasks;
  readonly lanes: readonly Lane[];
  /** In the order of the schedule. */
  readonly bars: readonly Bar[];
  /** The jobs that are released after 0 and on the axis, in order of release. */
  readonly released: readonly number[];
  readonly notes: readonly string[];
}

/** With `tasks` in place of rows, each task has its own. */
export function chartOf(
  problem: Problem,
  schedule: Schedule,
  given: Rows | "tasks",
  { scale, zero }: { scale: Scale; zero: Rational },
  options: FigureOptions,
  spell: Spell,
): Chart {
  const names = shownNames(problem);
  const outline = given === "tasks" ? outlineOf(problem) : undefined;
  const { rows, notes } =
    given === "tasks" ? { rows: taskRows(outline ?? [], schedule, names), notes: [] } : given;
  const [starts, ends] = [
    schedule.map(({ start }) => scale.position(start)),
    schedule.map(({ end }) => scale.position(end)),
  ];
  const levelOf = ({ piece, share }: Use): Level => ({ from: starts[piece], to: ends[piece], share });
  const barOf = ({ piece, start, end, share, track, depth }: Use, lane: number): Bar => {
    const [from, to, isInstant] = [starts[piece], ends[piece], compare(start, end) === 0];
    return { job: schedule[piece].job, piece, lane, start, end, from, to, share, track, depth, isInstant };
  };
  const tasks = outline && tasksOf(problem, schedule, outline, scale, spell);
  const laneOf = ({ kind, name, indent, tracks, merged, capacity, uses, away }: Row, lane: number): Lane => ({
    ...{ kind, indent, tracks, merged, name: spell(laneName(problem, { kind, name })) },
    away: tasks ? [tasks.list[lane].away ?? []] : awayByTrack(away, tracks, scale),
    ...(capacity && { profile: { capacity: timeText(capacity, true), load: summed(uses.map(levelOf)) } }),
  });
  const { colours, legend } = colouringOf(problem, options, given === "tasks");
  const outlined = new Set(isOutlining(options) ? options.marked : []);
  const jobs = problem.ids.map((id, job) => ({
    id,
    name: spell(names[job]),
    colour: colours[job],
    isOutlined: outlined.has(id),
    release: scale.position(problem.release[job]),
  }));
  return {
    ...{ description: `Gantt chart of ${sizeOf(problem)}`, ruler: scale.ruler, zero, jobs },
    isDecimal: hasDecimalData(problem),
    dates: datesOf(problem, scale.ruler),
    colours: legend.map(({ name, colour }) => ({ name: spell(name), colour })),
    outlined: outlined.size > 0 ? spell(escapeControls(options.markedAs ?? CRITICAL)) : undefined,
    tasks,
    lanes: rows.map(laneOf),
    bars: rows
      .flatMap(({ kind, uses }, lane) => (kind === "profile" ? [] : uses.map((use) => barOf(use, lane))))
      .sort((a, b) => a.piece - b.piece),
    released: Array.from(jobs.keys())
      .filter((job) => !outline && isPositive(problem.release[job]) && jobs[job].release >= 0)
      .sort((a, b) => jobs[a].release - jobs[b].release),
    notes: [
      ...("events" in scale.ruler ? ["Each block has equal width."] : []),
      ...(isZero(zero) ? [] : [`Times count from the first start, ${timeText(zero)}.`]),
      ...notes,
    ],
  };
}

export const laneName = (problem: Problem, { kind, name }: Pick<Row, "kind" | "name">): string =>
  kind === "machine" ? teamText(problem, name) : escapeControls(name);

function datesOf({ calendar }: Problem, ruler: Ruler): Dates | undefined {
  if (!calendar || "events" in ruler) return undefined;
  const [origin, step] = [ruler.origin, ruler.step].map(rationalOf).map(toNumber);
  return origin + step * ruler.length <= LIMITS.workingDays && step > 0
    ? { calendar, origin, step }
    : undefined;
}

/** Where a row has tracks, a part that is away fills its own. Elsewhere it takes its share of the height. */
function awayByTrack(away: readonly Away[], tracks: number, { position }: Scale): Level[][] {
  return Array.from({ length: tracks }, (_, own) =>
    away
      .filter(({ track, depth }) => track <= own && own < track + depth)
      .map(({ start, end, share }) => ({
        from: position(start),
        to: position(end),
        share: tracks > 1 ? 1 : share,
      })),
  );
}
