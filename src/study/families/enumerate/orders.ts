/**
 * Partial orders up to isomorphism. Every order is a smaller one with a new last job above some of its jobs, so each
 * size grows from the one before, and a canonical numbering removes the repeats.
 */

/** For each job, the set of all jobs that precede it, directly or not, as a bit mask. */
export type Order = readonly number[];

/** In a forest, a job has at most one direct successor. */
export type GraphKind = "forest" | "dag";

export const has = (set: number, job: number): boolean => ((set >> job) & 1) === 1;

/** The orders of one more job, given all those of some size. In each, a job comes after its predecessors. */
function* grownOrders(smaller: Iterable<Order>, kind: GraphKind): Generator<Order> {
  const seen = new Set<string>();
  for (const order of smaller) {
    for (let below = 0; below < 1 << order.length; below++) {
      if (!fitsBelowNewJob(order, below, kind)) continue;
      const grown = canonical([...order, below]).order;
      const key = grown.join();
      if (seen.has(key)) continue;
      seen.add(key);
      yield grown;
    }
  }
}

export function* orders(jobs: number, kind: GraphKind): Generator<Order> {
  if (jobs === 0) yield [];
  else yield* grownOrders(orders(jobs - 1, kind), kind);
}

/** The set must hold the predecessors of its jobs. In a forest it must be made of whole trees. */
const fitsBelowNewJob = (order: Order, set: number, kind: GraphKind): boolean =>
  order.every((below, job) => (has(set, job) ? (below & ~set) === 0 : kind === "dag" || (below & set) === 0));

const jobsAbove = (order: Order, job: number): number[] =>
  order.flatMap((below, other) => (has(below, job) ? [other] : []));

export const directSuccessors = (order: Order): number[][] =>
  order.map((_, job) => {
    const above = jobsAbove(order, job);
    return above.filter((other) => !above.some((between) => has(order[other], between)));
  });

/** For each job, the set of its twins with a lower number. Twins have the same predecessors and successors. */
export function earlierTwins(order: Order): number[] {
  const keys = order.map((below, job) => `${below} ${jobsAbove(order, job)}`);
  return keys.map((key, job) =>
    keys.reduce((set, other, twin) => (twin < job && other === key ? set | (1 << twin) : set), 0),
  );
}

/**
 * Numbers the jobs one at a time, keeping all the ways that tie for the least key. The key does not depend on the given
 * numbers, so isomorphic orders come out equal. `numberings` lists the jobs in each way that gives the result and keeps
 * twins in sequence: for an order that is canonical already, these are its symmetries, less the exchanges of twins.
 */
export function canonical(order: Order): { order: Order; numberings: number[][] } {
  const twins = earlierTwins(order);
  const heights = order.map((_, job) => jobsAbove(order, job).length);
  const rows: number[] = [];
  let ways = [{ jobs: [] as number[], placed: 0 }];
  while (rows.length < order.length) {
    let least = Infinity;
    let best: typeof ways = [];
    for (const { jobs, placed } of ways) {
      order.forEach((below, job) => {
        if (has(placed, job) || ((below | twins[job]) & ~placed) !== 0) return;
        const row = jobs.reduce((set, other, place) => (has(below, other) ? set | (1 << place) : set), 0);
        const key = (heights[job] << order.length) | row;
        if (key < least) [least, best] = [key, []];
        if (key === least) best.push({ jobs: [...jobs, job], placed: placed | (1 << job) });
      });
    }
    rows.push(least & ((1 << order.length) - 1));
    ways = best;
  }
  return { order: rows, numberings: ways.map(({ jobs }) => jobs) };
}
