/** How many machines a problem or a schedule takes. */
import { compare, type Rational, rational } from "../../exact/rational.ts";
import type { Run } from "../../model/layout.ts";
import type { Problem } from "../../model/problem.ts";
import { type Absence, MACHINES, machinesOf, type Resource } from "../../model/resources.ts";

/** The machines as a resource, if there are so many. An absence of all is still of all. */
export function withMachines(resource: Resource, machines: number): Resource {
  const capacity = rational(machines);
  const off = resource.off.map((absence) => (absence.isAll ? { ...absence, amount: capacity } : absence));
  return { ...resource, capacity, off };
}

/** Fewer leave some job unable to run. */
export const fewestMachines = ({ ids, resources }: Problem): number =>
  ids.reduce((most, _, job) => Math.max(most, machinesOf(resources, job)), 1);

/** While all machines are off, no number of them helps. So only the other absences count. */
const partialAbsences = ({ resources }: Problem): Absence[] =>
  resources?.list[MACHINES].off.filter(({ isAll }) => !isAll) ?? [];

/** With so many, all jobs could run at once during all absences. So more make no further schedule feasible. */
export function amplyMany(problem: Problem): number {
  const needed = problem.ids.reduce((total, _, job) => total + machinesOf(problem.resources, job), 0);
  return partialAbsences(problem).reduce(
    (total, { amount }) => total + Number(amount.n),
    Math.max(1, needed),
  );
}

/** The fewest machines on which these runs fit, beside those that are off. */
export function machinesFor(problem: Problem, runs: readonly Run[]): number {
  const changes: { time: Rational; held: number; away: number }[] = [];
  const add = ({ start, end }: Absence | Run, held: number, away: number): void => {
    changes.push({ time: start, held, away }, { time: end, held: -held, away: -away });
  };
  for (const run of runs) add(run, machinesOf(problem.resources, run.job), 0);
  for (const absence of partialAbsences(problem)) add(absence, 0, Number(absence.amount.n));
  changes.sort((a, b) => compare(a.time, b.time));

  let [most, held, away] = [fewestMachines(problem), 0, 0];
  changes.forEach((change, i) => {
    held += change.held;
    away += change.away;
    if (held > 0 && held + away > most && compare(changes[i + 1].time, change.time) > 0) most = held + away;
  });
  return most;
}

export function onSoMany(problem: Problem, machines: number): Problem {
  const { resources } = problem;
  const list = resources?.list.with(MACHINES, withMachines(resources.list[MACHINES], machines));
  return { ...problem, machines, ...(resources && list && { resources: { ...resources, list } }) };
}
