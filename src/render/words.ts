import { formatRational, type Rational } from "../exact/rational.ts";
import type { Problem } from "../model/problem.ts";
import { MACHINES, machinesOf, type Resources } from "../model/resources.ts";
import { machinesIn, type Piece } from "../model/schedule.ts";
import { counted } from "../model/words.ts";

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

/** What a job holds beside machines, each as `Ann` or `memory 40`. */
export function needsText({ resources }: Problem, job: number): string[] {
  return (resources?.needs[job] ?? []).flatMap(({ resource, amount }) => {
    const { id, capacity } = (resources as Resources).list[resource];
    if (resource === MACHINES) return [];
    return capacity.equals(1) && amount.equals(1) ? id : `${id} ${formatRational(amount)}`;
  });
}
