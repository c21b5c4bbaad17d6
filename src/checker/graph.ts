/** The precedence graph, as the checker works it out for itself. */

/** For each job, its immediate predecessors or its immediate successors. */
export type Arcs = readonly (readonly number[])[];

export interface Graph {
  readonly predecessors: Arcs;
  readonly successors: Arcs;
  /** Each job comes after its predecessors. */
  readonly order: readonly number[];
}

/** Nothing if the arcs make a cycle. */
export function graphOf(predecessors: Arcs): Graph | undefined {
  const successors = predecessors.map((): number[] => []);
  for (const [job, before] of predecessors.entries()) for (const other of before) successors[other].push(job);
  const waiting = predecessors.map((before) => before.length);
  const order = [...waiting.keys()].filter((job) => waiting[job] === 0);
  for (const job of order) for (const next of successors[job]) if (--waiting[next] === 0) order.push(next);
  return order.length === predecessors.length ? { predecessors, successors, order } : undefined;
}

export function ancestorsOf({ predecessors }: Graph, job: number): Set<number> {
  const ancestors = new Set(predecessors[job]);
  for (const other of ancestors) for (const further of predecessors[other]) ancestors.add(further);
  return ancestors;
}

/** For each job, an integer whose bit k says whether job k descends from it. Together they take n²/8 bytes. */
export function descendantSets({ successors, order }: Graph): bigint[] {
  const sets = order.map(() => 0n);
  for (const job of order.toReversed())
    for (const next of successors[job]) sets[job] |= sets[next] | (1n << BigInt(next));
  return sets;
}
