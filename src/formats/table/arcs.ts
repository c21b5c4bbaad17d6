/** From links between rows to arcs between jobs. */
import { formatRational, ONE } from "../../exact/rational.ts";
import { quote } from "../../model/input-error.ts";
import type { JobInput } from "../../model/instance.ts";
import { LIMITS } from "../../model/limits.ts";
import { counted } from "../../model/words.ts";
import { lagJob } from "../lags.ts";
import type { Lag } from "./link-kinds.ts";
import type { Link } from "./links.ts";
import { type Numbers, rationalOf } from "./numbers.ts";
import type { Outline } from "./outline.ts";
import type { Sheet } from "./sheet.ts";
import { daysIn } from "./units.ts";

interface Network {
  readonly ids: readonly string[];
  readonly outline: Outline;
  readonly numbers: Numbers;
  /** The rows that are switched off. */
  readonly inactive: ReadonlySet<number>;
  readonly workdays: number;
}

interface Arcs {
  /** By row. */
  readonly after: string[][];
  readonly lags: { readonly job: JobInput; readonly link: Link }[];
}

/** Each task's predecessors, with every summary replaced by its tasks and every lag by a job. */
export function arcsOf(sheet: Sheet, links: readonly Link[], network: Network, dropped: string[]): Arcs {
  const { ids, outline, inactive } = network;
  const arcs: Arcs = { after: ids.map(() => []), lags: [] };
  const kept = soundLinks(sheet, links, network, dropped);
  const earlierOf = inactive.size > 0 ? bridging(kept, network) : (row: number) => outline.tasksOf(row);
  let taken: Set<string> | undefined;
  const seen = new Set<string>();
  for (const link of kept) {
    if (inactive.has(link.after)) continue;
    let earlier = earlierOf(link.before)
      .map((row) => ids[row])
      .filter(Boolean);
    if (link.lag && !inactive.has(link.before)) {
      const duration = lagLength(link.lag, link.before, network);
      // A table with both predecessors and successors has each link twice.
      if (seen.size === seen.add(`${link.before} ${link.after} ${duration}`).size) continue;
      taken ??= new Set(ids);
      const job = lagJob({ from: ids[link.before], to: ids[link.after], duration }, taken, earlier);
      arcs.lags.push({ job, link });
      earlier = [job.id];
    }
    for (const task of outline.tasksOf(link.after)) for (const id of earlier) arcs.after[task].push(id);
  }
  reportLags(sheet, arcs, network);
  return arcs;
}

function soundLinks(
  sheet: Sheet,
  links: readonly Link[],
  { ids, outline }: Network,
  dropped: string[],
): Link[] {
  let arcs = 0;
  return links.filter(({ before, after, row, column }) => {
    if (outline.areNested(before, after)) {
      const [first, second] = [quote(ids[before]), quote(ids[after])];
      const message = `${second} cannot come after ${first}, as one is a summary of the other; delete the link, or add --drop-links`;
      if (sheet.options.dropLinks)
        dropped.push(`${first} to ${second}, a link within a summary (row ${sheet.rows[row].number})`);
      else sheet.fault(sheet.rows[row], column, message);
      return false;
    }
    arcs += outline.count[before] * outline.count[after];
    if (arcs > LIMITS.arcs) {
      sheet.fault(
        sheet.rows[row],
        column,
        `the summaries' links make more arcs than the limit of ${LIMITS.arcs}`,
      );
      sheet.throwIfFaulty();
    }
    return true;
  });
}

/** The active tasks that a link from a row waits for. As in project tools, an inactive task passes on its own links. */
function bridging(links: readonly Link[], { outline, inactive }: Network): (row: number) => number[] {
  const sources = new Map(Array.from(inactive, (row) => [row, [] as number[]]));
  for (const { before, after } of links)
    for (const task of outline.tasksOf(after)) sources.get(task)?.push(before);
  return (row) => {
    const tasks = new Set(outline.tasksOf(row));
    for (const task of tasks)
      for (const source of sources.get(task) ?? [])
        for (const other of outline.tasksOf(source)) tasks.add(other);
    return [...tasks].filter((task) => !inactive.has(task));
  };
}

/** In the unit of the durations, which is taken to be the day where the table names none. */
function lagLength({ amount, unit }: Lag, before: number, { numbers, workdays }: Network): string {
  const length = rationalOf(amount);
  if (!unit || !length) return amount;
  if (unit === "%") return formatRational(length.mul(rationalOf(numbers.duration[before]) ?? ONE).div(100));
  return formatRational(length.mul(daysIn(unit, workdays)).div(daysIn(numbers.unit ?? "days", workdays)));
}

function reportLags(sheet: Sheet, { lags }: Arcs, { numbers: { unit = "days" }, workdays }: Network): void {
  if (lags.length === 0) return;
  const others = new Set(
    lags.flatMap(({ link: { lag } }) =>
      lag?.unit && lag.unit !== "%" && lag.unit !== unit ? [lag.unit] : [],
    ),
  );
  const turned =
    others.size > 0
      ? `; turned ${[...others].join(" and ")} into ${unit}, at 8 hours a day and ${workdays} days a week`
      : "";
  const elapsed =
    !unit.startsWith("elapsed") && [...others].some((other) => other.startsWith("elapsed"))
      ? ", and 7 elapsed days a week, wherever the weekends fall"
      : "";
  sheet.warn(
    `kept ${counted(lags.length, "lag")} by adding a job that only waits, such as ${quote(lags[0].job.id)}${turned}${elapsed}`,
  );
}
