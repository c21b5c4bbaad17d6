import { formatRational, min, type Rational, rational, sum } from "../../exact/rational.ts";
import { allResources, type Problem } from "../../model/problem.ts";
import { MACHINES, MACHINES_ID } from "../../model/resources.ts";
import { machinesIn, type Schedule, scheduleValue } from "../../model/schedule.ts";
import { projectOf } from "../../solver/resources/project.ts";

/** How busy a person or a pool is. Amounts are exact, in days of one person. */
export interface Load {
  readonly resource: string;
  /** Which one of the team, from 1, if the resource is `machines`. */
  readonly machine?: number;
  readonly tasks: number;
  readonly work: string;
  /** What it could do by the plan's end, less its time off. */
  readonly available: string;
}

class Tally {
  private readonly jobs = new Set<number>();
  private readonly work: Rational[] = [];

  add(job: number, work: Rational): void {
    this.jobs.add(job);
    this.work.push(work);
  }

  of(available: Rational): Pick<Load, "tasks" | "work" | "available"> {
    return {
      tasks: this.jobs.size,
      work: formatRational(sum(this.work)),
      available: formatRational(available),
    };
  }
}

/** Each of the team who has work, and then every resource, in the instance's order. */
export function loadsOf(problem: Problem, schedule: Schedule): Load[] {
  const { list, needs } = allResources(problem);
  const tallies = list.map(() => new Tally());
  const team: Tally[] = [];
  for (const piece of schedule.filter(({ start, end }) => !start.equals(end))) {
    const length = piece.end.sub(piece.start);
    for (const { resource, amount } of needs[piece.job]) tallies[resource].add(piece.job, length.mul(amount));
    for (const machine of machinesIn(piece)) {
      team[machine] ??= new Tally();
      team[machine].add(piece.job, length);
    }
  }
  const available = availableBy(problem, scheduleValue(problem, schedule));
  // Which of the team is off is not fixed, so they share the time off.
  const share = available[MACHINES].div(problem.machines);
  return [
    ...team.flatMap((tally, k) => ({ resource: MACHINES_ID, machine: k + 1, ...tally.of(share) })),
    ...list.flatMap(({ id }, r) => (r === MACHINES ? [] : { resource: id, ...tallies[r].of(available[r]) })),
  ];
}

function availableBy(problem: Problem, end: Rational): Rational[] {
  const { list } = allResources(problem);
  const { supplies, unit } = projectOf(problem, [...list.keys()]);
  return supplies.map(({ time, free, capacity }, resource) => {
    const steps = [...time.map((at) => min(rational(at, unit), end)), end];
    const days = sum(free.map((amount, k) => steps[k + 1].sub(steps[k]).mul(rational(amount, capacity))));
    return days.mul(list[resource].capacity);
  });
}
