/** Which rows a schedule is shown in. The charts, the terminal and the trace all take theirs from here. */
import { compare, max, ONE, type Rational, ZERO } from "../../exact/rational.ts";
import type { Problem } from "../../model/problem.ts";
import { MACHINES, type Resource, type Resources } from "../../model/resources.ts";
import { machinesIn, type Schedule } from "../../model/schedule.ts";
import { counted } from "../../model/words.ts";
import { placer } from "../times.ts";
import { awayTimes, sharesOf } from "./absences.ts";
import { packed } from "./packing.ts";
import { type Away, emptyRow, type Row, type Use, useOf } from "./row.ts";

/** Up to this many machines or resources, one with no work has its row too. */
const FEW = 16;
/** A person with more jobs at once is shown as a profile. */
const MOST_TRACKS = 6;

export interface Rows {
  /** Machines, people, other jobs and profiles, in that order. */
  readonly rows: Row[];
  /** What has no row, in sentences. */
  readonly notes: string[];
}

/** Past these numbers, the busiest are shown. */
export interface RowLimits {
  readonly people: number;
  readonly profiles: number;
}

export function rowsOf(problem: Problem, schedule: Schedule, limits: RowLimits): Rows {
  const { resources } = problem;
  const shown =
    problem.machines <= FEW && !resources
      ? Array.from({ length: problem.machines }, (_, machine) => machine)
      : [...new Set(schedule.flatMap(machinesIn))].sort((a, b) => a - b);
  const machines = machineRows(shown, schedule);
  const unused = shown.length > 0 ? problem.machines - shown.length : 0;
  const notes = unused > 0 ? [`Not shown: ${counted(unused, "machine")} with no work.`] : [];
  if (!resources) return { rows: machines, notes };

  const last = schedule.reduce((latest, { end }) => max(latest, end), ZERO);
  const [pool, ...others] = profileRows(resources, schedule, last);
  // Which machines are off is not fixed, so their lanes are shaded only while all are. The profile shows the rest.
  const allOff = machines.length <= FEW ? pool.away.filter(({ share }) => share === 1) : [];
  const pools = machines.length > 0 && allOff.length < pool.away.length ? [pool] : [];
  const wanted = others.filter(({ uses }) => uses.length > 0 || others.length <= FEW);
  const named = wanted.map((row) => (compare(row.capacity ?? ONE, ONE) === 0 && personRow(row)) || row);
  const busiestOf = (kind: Row["kind"], most: number): Row[] =>
    busiest(
      named.filter((row) => row.kind === kind),
      most,
      last,
    );
  const [people, profiles] = [busiestOf("person", limits.people), busiestOf("profile", limits.profiles)];
  const hidden = others.length - people.length - profiles.length;
  if (hidden > 0) notes.push(`Not shown: ${counted(hidden, "resource")} with the least work.`);

  const lanes = [...machines.map((row) => ({ ...row, away: allOff })), ...people];
  return { rows: [...lanes, ...otherRows(schedule, lanes), ...pools, ...profiles], notes };
}

/** A row for each of these machines, which must include all that have work. */
export function machineRows(machines: readonly number[], schedule: Schedule): Row[] {
  const rows = new Map(machines.map((machine) => [machine, emptyRow("machine", `M${machine + 1}`)]));
  schedule.forEach((piece, i) => {
    for (const machine of machinesIn(piece)) rows.get(machine)?.uses.push(useOf(piece, i));
  });
  return [...rows.values()];
}

function profileRows({ list, needs }: Resources, schedule: Schedule, last: Rational): Row[] {
  const rowOf = (resource: Resource): Row => ({
    ...emptyRow("profile", resource.id),
    capacity: resource.capacity,
    away: awayTimes(resource, last),
  });
  const rows = list.map(rowOf);
  const shares = list.map(({ capacity }) => sharesOf(capacity));
  schedule.forEach((piece, i) => {
    for (const { resource, amount } of needs[piece.job]) {
      if (resource === MACHINES && list[MACHINES].off.length === 0) continue;
      rows[resource].uses.push(useOf(piece, i, shares[resource](amount)));
    }
  });
  return rows;
}

/** What takes the whole person fills the row. Parts, of work or of absence, each take a track. */
function personRow({ name, uses, away }: Row): Row | undefined {
  const parts = [...uses, ...away].filter(({ share }) => share < 1);
  const packing = packed(parts);
  if (packing.tracks > MOST_TRACKS) return undefined;
  const tracks = parts.length > 0 ? Math.max(2, packing.tracks) : 1;
  const trackOf = new Map(parts.map((part, i) => [part, packing.trackOf[i]]));
  const placed = <T extends Use | Away>(each: T): T =>
    each.share < 1 ? { ...each, track: trackOf.get(each) } : { ...each, depth: tracks };
  return { ...emptyRow("person", name), tracks, uses: uses.map(placed), away: away.map(placed) };
}

function busiest(rows: Row[], most: number, last: Rational): Row[] {
  if (rows.length <= most) return rows;
  const placeOf = placer(ZERO, max(last, ONE));
  const workOf = ({ uses }: Row): number =>
    uses.reduce((work, { start, end, share }) => work + share * (placeOf(end) - placeOf(start)), 0);
  const ranked = rows.map((row) => ({ row, work: workOf(row) })).sort((a, b) => b.work - a.work);
  const kept = new Set(ranked.slice(0, most).map(({ row }) => row));
  return rows.filter((row) => kept.has(row));
}

/** The pieces that none of the lanes shows, in as few rows as hold them. */
function otherRows(schedule: Schedule, lanes: readonly Row[]): Row[] {
  const isShown = new Uint8Array(schedule.length);
  for (const { uses } of lanes) for (const { piece } of uses) isShown[piece] = 1;
  const uses = schedule.flatMap((piece, i) => (isShown[i] ? [] : [useOf(piece, i)]));
  const { trackOf, tracks } = packed(uses);
  const name = lanes.length > 0 ? "Other jobs" : "Jobs";
  const rows = Array.from({ length: tracks }, (_, track) => emptyRow("other", track === 0 ? name : ""));
  for (const [i, use] of uses.entries()) rows[trackOf[i]].uses.push(use);
  return rows;
}
