/**
 * Sidney's decomposition: the first block is a set closed under predecessors with the most weight per unit of work, the
 * second is such a set of what is left, and so on. On one machine, some optimal order takes the blocks in turn.
 *
 * It is found by passing weight from jobs to their predecessors until the ratios are as level as they can be. This runs in
 * doubles and is only a guess: it guides list schedules, and gives the flow that `busy-times.ts` evaluates exactly.
 */
import type { Adjacency } from "../../../model/precedence.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import { Arcs } from "./arcs.ts";

export interface WeightedGraph {
  readonly predecessors: Adjacency;
  readonly weight: ArrayLike<number>;
  readonly duration: ArrayLike<number>;
}

export interface Decomposition {
  /** In falling order of weight per unit of work. */
  readonly blocks: number[][];
  /** The weight that each arc, numbered as in `Arcs`, passes back to its predecessor. */
  readonly flow: Float64Array;
}

/** After `mostSteps` looks at an arc it stops splitting, and the blocks are then unions of true ones. */
export function* sidneyBlocks(graph: WeightedGraph, mostSteps = 2e7): Task<Decomposition> {
  const { weight, duration, predecessors } = graph;
  const network = new Levelling(predecessors, weight, mostSteps);
  const blocks: number[][] = [];
  const open = [Array.from(predecessors.keys())];
  for (let jobs = open.pop(); jobs; jobs = open.pop()) {
    const total = (values: ArrayLike<number>): number => jobs.reduce((sum, job) => sum + values[job], 0);
    const [heft, work] = [total(weight), total(duration)];
    const denser =
      jobs.length > 1 && heft > 0 && work > 0
        ? yield* network.level(jobs, (job) => (heft * duration[job]) / work, heft)
        : [];
    if (denser.length === 0 || denser.length === jobs.length) blocks.push(jobs);
    else {
      const first = new Set(denser);
      open.push(
        jobs.filter((job) => !first.has(job)),
        denser,
      );
    }
  }
  return { blocks, flow: network.flow };
}

/** A maximum flow by Dinic's method. Weight passes to a predecessor without limit, and back as far as it came. */
class Levelling {
  readonly flow: Float64Array;
  private readonly arcs: Arcs;
  /** For each job, 2a for each arc a into it and 2a + 1 for each arc out of it. */
  private readonly exits: number[][];
  private readonly held: Float64Array;
  /** The distance from a job with too much weight; -1 if not reached, and -2 outside the set at hand. */
  private readonly depth: Int32Array;
  private readonly nextExit: Int32Array;
  private stepsLeft: number;

  constructor(predecessors: Adjacency, weight: ArrayLike<number>, mostSteps: number) {
    this.arcs = new Arcs(predecessors);
    this.flow = new Float64Array(this.arcs.from.length);
    this.exits = predecessors.map(() => []);
    for (let arc = 0; arc < this.flow.length; arc++) {
      this.exits[this.arcs.to[arc]].push(2 * arc);
      this.exits[this.arcs.from[arc]].push(2 * arc + 1);
    }
    this.held = Float64Array.from(weight);
    this.depth = new Int32Array(predecessors.length).fill(-2);
    this.nextExit = new Int32Array(predecessors.length);
    this.stepsLeft = mostSteps;
  }

  /** Moves weight towards each job's fair share. Returns the jobs that the excess can still reach: the denser part. */
  *level(jobs: readonly number[], fair: (job: number) => number, scale: number): Task<number[]> {
    const { depth, held, exits, nextExit } = this;
    const tolerance = (1e-9 * scale) / jobs.length;
    const excess = (job: number): number => held[job] - fair(job);
    let reached: number[] = [];
    for (let moved = true; moved; ) {
      for (const job of jobs) [depth[job], nextExit[job]] = [-1, 0];
      reached = this.stepsLeft > 0 ? jobs.filter((job) => excess(job) > tolerance) : [];
      const sources = reached.slice();
      for (const job of sources) depth[job] = 0;
      for (const job of reached) {
        for (const exit of exits[job]) {
          const next = this.endOf(exit);
          if (depth[next] !== -1 || this.roomOf(exit) <= tolerance) continue;
          depth[next] = depth[job] + 1;
          reached.push(next);
        }
        this.stepsLeft -= exits[job].length;
      }
      this.stepsLeft -= jobs.length;
      moved = false;
      for (const source of sources) {
        while (this.stepsLeft > 0 && excess(source) > tolerance && this.augment(source, excess, tolerance)) {
          moved = true;
          if (sliceIsOver()) yield;
        }
      }
      if (this.stepsLeft <= 0) reached = [];
    }
    for (const job of jobs) depth[job] = -2;
    return reached;
  }

  private augment(source: number, excess: (job: number) => number, tolerance: number): boolean {
    const { depth, exits, nextExit } = this;
    const path: number[] = [];
    let job = source;
    while (excess(job) >= -tolerance) {
      this.stepsLeft--;
      const exit = exits[job].at(nextExit[job]);
      if (exit === undefined) {
        const back = path.pop();
        if (back === undefined) return false;
        job = this.endOf(back ^ 1);
        nextExit[job]++;
      } else if (depth[this.endOf(exit)] === depth[job] + 1 && this.roomOf(exit) > tolerance) {
        path.push(exit);
        job = this.endOf(exit);
      } else nextExit[job]++;
    }
    const amount = path.reduce(
      (least, exit) => Math.min(least, this.roomOf(exit)),
      Math.min(excess(source), -excess(job)),
    );
    for (const exit of path) this.flow[exit >> 1] += exit & 1 ? -amount : amount;
    this.held[source] -= amount;
    this.held[job] += amount;
    return true;
  }

  private endOf(exit: number): number {
    return (exit & 1 ? this.arcs.to : this.arcs.from)[exit >> 1];
  }

  private roomOf(exit: number): number {
    return exit & 1 ? this.flow[exit >> 1] : Infinity;
  }
}
