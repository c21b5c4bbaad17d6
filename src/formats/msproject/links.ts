/** A file's links as each task's predecessors. Those of a summary pass to its tasks. */
import { isNegative, isZero, type Rational, sum, ZERO } from "../../exact/rational.ts";
import type { FieldReader } from "../../model/fields.ts";
import { LIMITS } from "../../model/limits.ts";
import { type LinkKind, lackingLink, linkRefusal, reportDropped } from "../lags.ts";
import type { ParseOptions } from "../options.ts";
import { tooMany } from "../task-graph.ts";
import type { Entry } from "./entry.ts";
import type { Remarks } from "./remarks.ts";
import type { Row } from "./rows.ts";
import { isElapsed, type Timeline } from "./timeline.ts";
import type { Times } from "./times.ts";

export interface Link {
  readonly entry: Entry;
  readonly from: Row;
  readonly to: Row;
}

/** By `Type`. */
export const KINDS: readonly LinkKind[] = ["FF", "FS", "SF", "SS"];
/** A lag is in tenths of a minute, unless it is a percentage. */
export const LAG_SECONDS = 6;

const isPercentage = (format = 7): boolean => [19, 20].includes(format % 32);

/** The finish-to-start links between rows that have active tasks. */
export function readLinks(
  rows: readonly Row[],
  options: ParseOptions,
  faults: FieldReader,
  remarks: Remarks,
): Link[] {
  const byUid = new Map<number | undefined, Row>();
  for (const row of rows) {
    if (byUid.has(row.uid)) faults.fault([row.entry.offset], `the UID ${row.uid} is repeated`);
    byUid.set(row.uid, row);
  }
  const links: Link[] = [];
  const dropped: string[] = [];
  let arcs = 0;
  for (const to of rows.filter(({ tasks }) => tasks.length > 0)) {
    for (const entry of to.entry.all("PredecessorLink")) {
      const uid = entry.whole("PredecessorUID");
      const from = byUid.get(uid);
      const fault = (message: string): void => faults.fault([entry.offset], message);
      // MS Project 2002 gives a task with no predecessor an empty link.
      if (uid === undefined || from?.tasks.length === 0) continue;
      if (!from) {
        if (entry.flag("CrossProject"))
          remarks.add("left out the links from other projects to {task}", to.label);
        else fault(`task ${to.label} comes after the unknown UID ${uid}`);
        continue;
      }
      const kind = KINDS[entry.whole("Type") ?? 1] ?? entry.fail("a link's Type must be from 0 to 3", "Type");
      const lacking = lackingLink(kind, isNegative(entry.number("LinkLag") ?? ZERO));
      const name = `${from.label} to ${to.label}`;
      if (lacking && options.dropLinks) dropped.push(`${name}, ${lacking}`);
      else if (lacking) fault(linkRefusal(`the link from ${name}`, lacking));
      else if (from.above.includes(to) || to.above.includes(from))
        fault(`the link from ${name} joins a summary to one of its own tasks; delete it`);
      else links.push({ entry, from, to });
      arcs += from.tasks.length * to.tasks.length;
      if (arcs > LIMITS.arcs) entry.fail(tooMany("arcs"));
    }
  }
  faults.throwIfFaulty();
  reportDropped(dropped, options);
  return links;
}

/** In working days. */
export function lagOf(
  { entry, from, to }: Link,
  times: ReadonlyMap<Row, Times>,
  timeline: Timeline,
  remarks: Remarks,
): Rational {
  const [lag, format] = [entry.number("LinkLag") ?? ZERO, entry.whole("LagFormat")];
  if (isZero(lag)) return ZERO;
  const name = `${from.label} to ${to.label}`;
  if (isPercentage(format)) {
    if (from.isSummary)
      remarks.add("took a summary to last as long as all its tasks, for the percentage in {lag}", name);
    return sum(from.tasks.map((task) => times.get(task)?.duration ?? ZERO))
      .mul(lag)
      .div(100);
  }
  if (isElapsed(format)) remarks.add("took the most working time that {elapsed lag} can span", name);
  return timeline.daysIn(lag.mul(LAG_SECONDS), isElapsed(format));
}
