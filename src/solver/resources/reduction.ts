/** Which resources can hold a job back, and whether identical machines are all that is left. */
import { compare, isPositive, min, type Rational, sum } from "../../exact/rational.ts";
import { precedenceOf } from "../../model/precedence.ts";
import { allResources, type Problem } from "../../model/problem.ts";

/** Past this many jobs, it costs too much to ask whether a resource's users form a chain. */
const MOST_CHAINED_JOBS = 5000;

export interface Reduction {
  /** The resources that may bind. A schedule that keeps to them keeps to all. */
  readonly kept: readonly number[];
  /** The problem on as many identical machines as there can be jobs running at once. Each schedule is one of that. */
  readonly relaxed: Problem;
  /** Whether each schedule of that is one of the problem too. */
  readonly isExact: boolean;
}

/** The jobs with work that need a resource, in a topological order, with their amounts. */
type Users = ReadonlyMap<number, Rational>;

export function reduce(problem: Problem): Reduction {
  const { list, needs } = allResources(problem);
  const working = problem.order.filter((job) => isPositive(problem.duration[job]));
  const users = list.map(() => new Map<number, Rational>());
  for (const job of working) for (const { resource, amount } of needs[job]) users[resource].set(job, amount);
  /** How many of these users of a resource can run at once. */
  const atOnce = (resource: number, jobs: Iterable<number>): number => {
    const { capacity } = list[resource];
    const least = Array.from(jobs, (job) => users[resource].get(job) as Rational).reduce(min, capacity);
    return Number(capacity.div(least).floor().n);
  };

  // A resource is dropped only on the strength of the arcs or of one that is still kept.
  const kept = new Set(list.keys());
  for (let resource = list.length - 1; resource >= 0; resource--) {
    const own = users[resource];
    const { capacity, off } = list[resource];
    const [first] = own.keys();
    const limits = (first === undefined ? [] : needs[first])
      .filter((other) => other.resource !== resource && kept.has(other.resource))
      .filter((other) => [...own.keys()].every((job) => users[other.resource].has(job)))
      .map((other) => atOnce(other.resource, own.keys()));
    const most = isChain(problem, own) ? 1 : Math.min(own.size, ...limits);
    const largest = [...own.values()].sort((a, b) => compare(b, a)).slice(0, most);
    const away = off.map(({ amount }) => amount);
    if (own.size === 0 || compare(sum(largest.concat(away)), capacity) <= 0) kept.delete(resource);
  }

  const isForAll = (resource: number): boolean => users[resource].size === working.length;
  const machines =
    working.length === 0
      ? problem.machines
      : Math.min(
          problem.ids.length,
          ...[...list.keys()].filter(isForAll).map((resource) => atOnce(resource, working)),
        );
  const isUniform = (resource: number): boolean => {
    const [amount] = users[resource].values();
    return (
      isForAll(resource) &&
      list[resource].off.length === 0 &&
      [...users[resource].values()].every((other) => other.equals(amount))
    );
  };
  return {
    kept: [...kept],
    relaxed: { ...problem, machines, resources: undefined },
    isExact: [...kept].every(isUniform),
  };
}

function isChain(problem: Problem, users: Users): boolean {
  if (problem.ids.length > MOST_CHAINED_JOBS) return false;
  const jobs = [...users.keys()];
  const precedes = precedenceOf(problem);
  return jobs.every((job, i) => i === 0 || precedes(jobs[i - 1], job));
}
