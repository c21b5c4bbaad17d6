/** The tasks of a plan, and its people's loads. */
import { exact, formatDecimal, isZero, ONE, toNumber } from "../../exact/rational.ts";
import { type Day, parseDate, weekdayOf } from "../../model/dates.ts";
import { escapeControls } from "../../model/input-error.ts";
import type { Instance, Job } from "../../model/instance.ts";
import { isLag } from "../../model/lag.ts";
import { MACHINES_ID } from "../../model/resources.ts";
import type { SolutionPiece } from "../../model/solution.ts";
import { problemOf } from "../../model/validate.ts";
import type { Load } from "../../study/plan/loads.ts";
import type { SolvedPlan } from "../../study/plan/solve-plan.ts";
import { dim, padded, shortened, type Terminal, widthOf, wrapped } from "./text.ts";

/** A longer list would push the finish date out of reach, so only its first rows are shown. */
const MOST_ROWS = 250;
const FIRST_ROWS = 40;
const WEEKDAY_NAMES = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
const BAR_WIDTH = 20;
const NARROWEST = 8;

/** Such as `Mon 2027-01-04`. */
export const dayText = (date: string): string =>
  `${WEEKDAY_NAMES[weekdayOf(parseDate(date) as Day)]} ${date}`;

const days = (count: string): string => formatDecimal(exact(count), 2);
const personText = (machine: number | string): string => `Person ${machine}`;

/** In order of start, with a row for each piece of a split task. */
export function taskLines(instance: Instance, { pieces }: SolvedPlan, terminal: Terminal): string[] {
  const [{ jobs, resources }, problem] = [instance, problemOf(instance)];
  const tasks = new Map(jobs.filter((_, job) => !isLag(problem, job)).map((job) => [job.id, job]));
  const pools = new Set(resources?.filter(({ capacity }) => capacity !== "1").map(({ id }) => id));
  const all = pieces.filter(({ job }) => tasks.has(job));
  const shown = all.length > MOST_ROWS ? all.slice(0, FIRST_ROWS) : all;
  const hasNames = jobs.some(({ id, name = id }) => name !== id);
  const begun = new Set<string>();
  const rows = shown.map((piece) => {
    const job = tasks.get(piece.job) as Job;
    const name = `${job.name ?? job.id}${begun.has(job.id) ? " (resumed)" : ""}`;
    begun.add(job.id);
    const length = exact(piece.end).sub(exact(piece.start));
    const dates = [piece.startDate, piece.endDate] as string[];
    return [hasNames ? job.id : "", name, ...dates, formatDecimal(length, 2), peopleText(job, piece, pools)];
  });
  const rest = `and ${all.length - shown.length} more, which start later; -o plan.csv writes them all`;
  return [
    ...columns(terminal, ["ID", "Task", "Start", "Finish", "Days", "People"], rows, [0, 1, 5]),
    ...(shown.length < all.length ? wrapped(rest.split(" "), terminal.columns) : []),
  ];
}

/** A part of a person is a percentage, as in `Kim 50%`, and a part of a pool is a number. */
function peopleText({ needs = {}, duration }: Job, piece: SolutionPiece, pools: ReadonlySet<string>): string {
  const team = duration === "0" || piece.machine === 0 ? [] : (piece.machines ?? [piece.machine]);
  const owners = Object.entries(needs).flatMap(([id, amount]) => {
    if (id === MACHINES_ID) return [];
    if (pools.has(id)) return `${id} ×${days(amount)}`;
    return exact(amount).equals(ONE) ? id : `${id} ${formatDecimal(exact(amount).mul(100), 1)}%`;
  });
  return [...(team.length > 0 ? [personText(team.join("+"))] : []), ...owners].join(", ");
}

/** The busiest first. */
export function loadLines(loads: readonly Load[], terminal: Terminal): string[] {
  const shareOf = ({ work, available }: Load): number =>
    isZero(exact(available)) ? 0 : toNumber(exact(work).div(exact(available)));
  const sorted = loads.map((load) => ({ ...load, share: shareOf(load) })).sort((a, b) => b.share - a.share);
  const rows = sorted
    .slice(0, FIRST_ROWS)
    .map(({ resource, machine, tasks, work, available, share }) => [
      machine ? personText(machine) : resource,
      `${tasks}`,
      `${days(work)} of ${days(available)}`,
      `${Math.round(100 * share)}%`,
      "█".repeat(Math.round(BAR_WIDTH * Math.min(1, share))),
    ]);
  return [
    ...columns(terminal, ["Who", "Tasks", "Days", "Load", ""], rows, [0, 4]),
    ...(loads.length > rows.length ? [`and ${loads.length - rows.length} more, which --json lists`] : []),
  ];
}

/** Leaves out empty columns, and cuts the widest of the `elastic` ones until the rows fit. So a date is never cut. */
function columns(terminal: Terminal, headings: string[], rows: string[][], elastic: number[]): string[] {
  if (rows.length === 0) return [];
  const cells = [headings, ...rows.map((row) => row.map(escapeControls))];
  const kept = [...headings.keys()].filter((i) => rows.some((row) => row[i] !== ""));
  const widths = headings.map((_, i) => Math.max(...cells.map((row) => widthOf(row[i]))));
  for (let over = kept.reduce((total, i) => total + widths[i] + 2, -2) - terminal.columns; over > 0; over--) {
    const widest = elastic.reduce((a, b) => (widths[b] > widths[a] ? b : a));
    if (widths[widest] > NARROWEST) widths[widest]--;
  }
  return cells.map((row, r) => {
    const line = kept.map((i) => padded(shortened(row[i], widths[i]), widths[i])).join("  ");
    return r === 0 ? dim(terminal, line.trimEnd()) : line.trimEnd();
  });
}
