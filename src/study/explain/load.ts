/** The work that one resource has to do, and the time that this takes whatever the order of the jobs. */
import { compare, isPositive, max, min, type Rational, sum, ZERO } from "../../exact/rational.ts";
import { allResources, type Problem } from "../../model/problem.ts";
import type { Resource } from "../../model/resources.ts";

/** From `time` on there is `free` of the resource, which has by then given `given`. */
interface Step {
  readonly time: Rational;
  readonly free: Rational;
  readonly given: Rational;
}

export class Load {
  readonly resource: Resource;
  /** Amount × duration, by job. */
  readonly shares: ReadonlyMap<number, Rational>;
  readonly work: Rational;
  private readonly firstRelease: Rational;
  private readonly steps: Step[];
  /** What it gives before any of its jobs is released, which is lost. */
  private readonly lost: Rational;

  constructor(resource: Resource, shares: Load["shares"], work: Rational, firstRelease: Rational) {
    [this.resource, this.shares, this.work, this.firstRelease] = [resource, shares, work, firstRelease];
    this.steps = stepsOf(resource);
    this.lost = this.givenBy(firstRelease);
  }

  /** No schedule ends before the resource has given all the work. */
  get bound(): Rational {
    return this.timeFor(this.work);
  }

  /** The same once a job takes no time. */
  boundWithout(job: number): Rational {
    return this.timeFor(this.work.sub(this.shares.get(job) ?? ZERO));
  }

  /** The same work for another resource. */
  on(resource: Resource): Load {
    return new Load(resource, this.shares, this.work, this.firstRelease);
  }

  givenBy(end: Rational): Rational {
    const { time, free, given } = this.lastStep((step) => compare(step.time, end) <= 0);
    return given.add(free.mul(end.sub(time)));
  }

  private timeFor(work: Rational): Rational {
    if (!isPositive(work)) return ZERO;
    const total = this.lost.add(work);
    const { time, free, given } = this.lastStep((step) => compare(step.given, total) < 0);
    return time.add(total.sub(given).div(free));
  }

  /** The test holds for the first step, and for no step after one that fails it. */
  private lastStep(holds: (step: Step) => boolean): Step {
    let place = 0;
    for (let stride = 2 ** Math.floor(Math.log2(this.steps.length)); stride >= 1; stride /= 2)
      if (place + stride < this.steps.length && holds(this.steps[place + stride])) place += stride;
    return this.steps[place];
  }
}

function stepsOf({ capacity, off }: Resource): Step[] {
  const changes = off
    .flatMap(({ start, end, amount }) => [
      [start, amount],
      [end, amount.neg()],
    ])
    .sort(([a], [b]) => compare(a, b));
  const steps = [{ time: ZERO, free: capacity, given: ZERO }];
  let left = capacity;
  for (const [time, amount] of changes) {
    const last = steps[steps.length - 1];
    left = left.sub(amount);
    steps.push({ time, free: max(ZERO, left), given: last.given.add(last.free.mul(time.sub(last.time))) });
  }
  return steps;
}

/** One for each resource that has work to do. */
export function loadsOf(problem: Problem): Load[] {
  const { list, needs } = allResources(problem);
  const shares = list.map(() => new Map<number, Rational>());
  problem.duration.forEach((duration, job) => {
    if (!isPositive(duration)) return;
    for (const { resource, amount } of needs[job]) shares[resource].set(job, duration.mul(amount));
  });
  return shares.flatMap((own, resource) => {
    if (own.size === 0) return [];
    const firstRelease = Array.from(own.keys(), (job) => problem.release[job]).reduce(min);
    return new Load(list[resource], own, sum(own.values()), firstRelease);
  });
}
