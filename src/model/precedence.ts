/** For each job, its immediate predecessors or its immediate successors. */
export type Adjacency = readonly (readonly number[])[];

/** The same lists end to end: job j's is `jobs[first[j]]` up to `jobs[first[j + 1]]`. */
export interface FlatArcs {
  readonly first: Int32Array;
  readonly jobs: Int32Array;
}

/** For passes that visit jobs out of their order. In a large graph, these arrays stay in the cache where a list for each job does not. */
export function flatArcs(arcs: Adjacency): FlatArcs {
  const first = new Int32Array(arcs.length + 1);
  for (let job = 0; job < arcs.length; job++) first[job + 1] = first[job] + arcs[job].length;
  const jobs = new Int32Array(first[arcs.length]);
  for (let job = 0, arc = 0; job < arcs.length; job++) for (const other of arcs[job]) jobs[arc++] = other;
  return { first, jobs };
}

export function reverseArcs(arcs: Adjacency): number[][] {
  const place = new Int32Array(arcs.length + 1);
  for (const list of arcs) for (const other of list) place[other + 1]++;
  for (let job = 0; job < arcs.length; job++) place[job + 1] += place[job];
  const jobs = new Array<number>(place[arcs.length]).fill(0);
  for (let job = 0; job < arcs.length; job++) for (const other of arcs[job]) jobs[place[other]++] = job;
  // Each job's place has moved on to the end of its list.
  return arcs.map((_, job) => jobs.slice(job > 0 ? place[job - 1] : 0, place[job]));
}

/** The jobs with each one after its predecessors. Jobs on or behind a cycle are left out. */
export function topologicalOrder(predecessors: Adjacency, successors: Adjacency): number[] {
  const { first, jobs } = flatArcs(successors);
  const waiting = predecessors.map((list) => list.length);
  const order: number[] = [];
  for (let job = 0; job < waiting.length; job++) if (waiting[job] === 0) order.push(job);
  for (const job of order) {
    for (let arc = first[job]; arc < first[job + 1]; arc++)
      if (--waiting[jobs[arc]] === 0) order.push(jobs[arc]);
  }
  return order;
}

/** A cycle in the order of its arcs, given a topological order that left some jobs out. */
export function findCycle(predecessors: Adjacency, order: readonly number[]): number[] {
  const ordered = new Set(order);
  const position = new Map<number, number>();
  let job = predecessors.findIndex((_, other) => !ordered.has(other));
  while (!position.has(job)) {
    position.set(job, position.size);
    job = predecessors[job].find((other) => !ordered.has(other)) as number;
  }
  const [first, ...rest] = [...position.keys()].slice(position.get(job));
  return [first, ...rest.reverse()];
}

/**
 * Each job's parent (-1 for a root), if the arcs form a forest once those that others imply are left out.
 * `order` has each job before the jobs that `next` lists for it.
 */
export function forestParents(next: Adjacency, order: readonly number[]): number[] | undefined {
  const position = new Int32Array(order.length);
  order.forEach((job, i) => {
    position[job] = i;
  });
  const parents = next.map((list) => list.reduce((a, b) => (a < 0 || position[b] < position[a] ? b : a), -1));

  // Number the forest so that each subtree is one interval. An arc is implied if it leads to an ancestor.
  const size = new Int32Array(order.length).fill(1);
  for (const job of order) if (parents[job] >= 0) size[parents[job]] += size[job];
  const first = new Int32Array(order.length);
  const free = new Int32Array(order.length + 1);
  for (const job of order.toReversed()) {
    first[job] = free[parents[job] + 1];
    free[parents[job] + 1] += size[job];
    free[job + 1] = first[job] + 1;
  }
  const implied = (job: number, to: number): boolean =>
    first[to] < first[job] && first[job] < first[to] + size[to];
  return next.every((list, job) => list.every((to) => implied(job, to))) ? parents : undefined;
}

/** For each job, the set of jobs that `next` leads to by one arc or more. It takes n²/8 bytes. */
export class Reachability {
  private readonly words: number;
  private readonly bits: Int32Array;

  /** `order` has each job before the jobs that `next` lists for it. */
  constructor(next: Adjacency, order: readonly number[]) {
    const words = (order.length + 31) >> 5;
    const bits = new Int32Array(words * order.length);
    for (const job of order.toReversed()) {
      for (const to of next[job]) {
        for (let word = 0; word < words; word++) bits[job * words + word] |= bits[to * words + word];
        bits[job * words + (to >> 5)] |= 1 << (to & 31);
      }
    }
    this.words = words;
    this.bits = bits;
  }

  reaches(job: number, to: number): boolean {
    return (this.bits[job * this.words + (to >> 5)] & (1 << (to & 31))) !== 0;
  }

  /** How many jobs `job` reaches that `other` does not. */
  countBeyond(job: number, other: number): number {
    const { bits, words } = this;
    let count = 0;
    for (let word = 0; word < words; word++) {
      for (let rest = bits[job * words + word] & ~bits[other * words + word]; rest !== 0; rest &= rest - 1)
        count++;
    }
    return count;
  }

  /** Whether `job` reaches every job that `other` does. */
  reachesAllOf(job: number, other: number): boolean {
    const { bits, words } = this;
    for (let word = 0; word < words; word++) {
      if ((bits[other * words + word] & ~bits[job * words + word]) !== 0) return false;
    }
    return true;
  }
}

interface Graph {
  readonly successors: Adjacency;
  readonly order: readonly number[];
}

type Precedes = (a: number, b: number) => boolean;

/** Past this many jobs, a table of n² bits is too large, and each question is answered by a walk. */
const MOST_TABULATED_JOBS = 30_000;

const relations = new WeakMap<Graph, Precedes>();

/** Whether one job must complete before another starts, directly or not. */
export function precedenceOf(graph: Graph): Precedes {
  let precedes = relations.get(graph);
  if (!precedes) {
    const table =
      graph.order.length <= MOST_TABULATED_JOBS && new Reachability(graph.successors, graph.order);
    precedes = table ? (a, b) => table.reaches(a, b) : walker(graph);
    relations.set(graph, precedes);
  }
  return precedes;
}

function walker({ successors, order }: Graph): Precedes {
  const position = new Int32Array(order.length);
  for (const [i, job] of order.entries()) position[job] = i;
  return (a, b) => {
    const reached = new Set(successors[a]);
    for (const job of reached) {
      if (job === b) return true;
      if (position[job] < position[b]) for (const next of successors[job]) reached.add(next);
    }
    return false;
  };
}
