import { formatDecimal, formatRational, type Rational } from "../exact/rational.ts";
import { daysLate } from "../model/calendar.ts";
import type { Problem } from "../model/problem.ts";
import { MACHINES, machinesOf, type Resources } from "../model/resources.ts";
import { machinesIn, type Piece } from "../model/schedule.ts";
import { counted } from "../model/words.ts";
import { exactText } from "./numbers.ts";

/** `5 jobs on 2 machines`, or `5 jobs with 3 resources` if none of them needs a machine. */
export function sizeOf({ ids, machines, resources }: Problem): string {
  const others = (resources?.list.length ?? 1) - 1;
  return [
    counted(ids.length, "job"),
    ...(ids.some((_, job) => machinesOf(resources, job) > 0) ? [`on ${counted(machines, "machine")}`] : []),
    ...(others > 0 ? [`with ${counted(others, "resource")}`] : []),
  ].join(" ");
}

/** `M1`, `M1+M3` or `M1-4+M7`, and nothing for a piece that takes no machine. */
function machinesText(piece: Piece): string {
  const runs: number[][] = [];
  for (const machine of machinesIn(piece).toSorted((a, b) => a - b)) {
    const run = runs.at(-1);
    if (run?.[1] === machine) run[1]++;
    else runs.push([machine + 1, machine + 1]);
  }
  return runs.map(([first, last]) => (first < last ? `M${first}-${last}` : `M${first}`)).join("+");
}

/** `M1 [0, 3]`, or `[0, 3]` if it takes no machine. */
export const pieceText = (piece: Piece, write: (time: Rational) => string = formatRational): string =>
  `${machinesText(piece)} [${write(piece.start)}, ${write(piece.end)}]`.trimStart();

/** What a job holds beside machines, each as `Ann` or `memory 40`. In a plan, part of a person is `Bo 50%`. */
export function needsText(problem: Problem, job: number): string[] {
  const { resources } = problem;
  return (resources?.needs[job] ?? []).flatMap(({ resource, amount }) => {
    const { id, capacity } = (resources as Resources).list[resource];
    if (resource === MACHINES) return [];
    if (capacity.equals(1) && amount.equals(1)) return id;
    const isPercent = problem.calendar && capacity.equals(1) && amount.mul(100).d === 1n;
    return `${id} ${isPercent ? `${amount.mul(100).n}%` : exactText(amount, true)}`;
  });
}

/** In a plan the machines are a team, so `M1` is `Person 1`. */
export const teamText = ({ calendar }: Problem, machines: string): string =>
  calendar ? `Person ${machines.replaceAll("M", "")}` : machines;

/** Who does the job with these pieces. */
export function whoText(problem: Problem, pieces: readonly Piece[]): string[] {
  const team = pieces.filter(({ start, end }) => !start.equals(end)).map(machinesText);
  const names = [...new Set(team)].filter(Boolean).map((text) => teamText(problem, text));
  return [...names, ...needsText(problem, pieces[0].job)];
}

/** The resources of capacity 1 that a job needs. */
export const peopleOf = ({ resources }: Problem, job: number): string[] =>
  (resources?.needs[job] ?? []).flatMap(({ resource }) => {
    const { id, capacity } = (resources as Resources).list[resource];
    return resource !== MACHINES && capacity.equals(1) ? id : [];
  });

/** `2.5 days`, to two places. Time that is not 0 never reads as 0. */
export const daysText = (days: Rational): string =>
  days.equals(1) ? "1 day" : `${formatDecimal(days.ceil(2), 2)} days`;

/** For a job's last piece, if that misses the deadline. `held` is as `heldUntil` gives it. */
export function latenessText({ calendar, due }: Problem, last: Piece, held: Rational): string | undefined {
  const deadline = due[last.job];
  if (!deadline) return undefined;
  if (!calendar) return last.end.gt(deadline) ? "late" : undefined;
  const by = daysLate(last, held, deadline);
  return by && `${daysText(by)} late`;
}
