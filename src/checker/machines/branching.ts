/** The steps that some optimal continuation of each state in a label begins with. */

import { compareIntegers, larger } from "../../exact/integers.ts";
import { descendantSets } from "../graph.ts";
import type { Scaled } from "../scale.ts";
import { type Cut, crossings, type Point, type Room, scaleOf, sizeOf } from "./points.ts";

export interface Stage {
  /** The last release date passed, or 0. */
  readonly date: bigint;
  /** The jobs that are not complete, in a topological order, and those of them that may run, by number. */
  readonly left: readonly number[];
  readonly available: readonly number[];
}

export interface Branch {
  /** A job, or null if none is available. */
  readonly leader: number | null;
  readonly completes: boolean;
  readonly stage: Stage;
  /** About how many numbers it holds, to make its ends from. */
  readonly size: number;
  /** Generators of the states at the end of the step. */
  ends(): Point[];
  /** Whether the first job ends the step with no more work left than the second. */
  isLevel(dominator: number, job: number): boolean;
}

export class Branching {
  private readonly scaled: Scaled;
  private readonly dates: readonly bigint[];
  private readonly descendants: readonly bigint[];
  private readonly needRoom: Room;

  constructor(scaled: Scaled, needRoom: Room) {
    this.needRoom = needRoom;
    this.scaled = scaled;
    this.dates = [...new Set(scaled.release)].sort(compareIntegers);
    this.descendants = descendantSets(scaled.instance);
  }

  stageOf(date: bigint, left: readonly number[]): Stage {
    const { release, instance } = this.scaled;
    const isLeft = new Uint8Array(release.length);
    for (const job of left) isLeft[job] = 1;
    const isFree = (job: number): boolean =>
      release[job] <= date && !instance.predecessors[job].some((other) => isLeft[other]);
    return { date, left, available: left.filter(isFree).sort((a, b) => a - b) };
  }

  branches(stage: Stage, points: readonly Point[]): Branch[] {
    const { weight, due, machines } = this.scaled;
    const { available } = stage;
    const next = this.dates.find((date) => date > stage.date);
    const places = Array.from(available.keys());
    const finished = places.find((a) => points.every((point) => point[2 + a] === 0n));
    if (places.length === 0) return [this.branch(stage, points, undefined, next, [], [])];
    if (finished !== undefined) return [this.branch(stage, points, finished, undefined, [], [])];

    const noWorse = (a: number, b: number, [i, j] = [available[a], available[b]]): boolean =>
      weight[i] >= weight[j] &&
      (due[j] === undefined || (due[i] !== undefined && due[i] <= due[j])) &&
      points.every((point) => point[2 + a] <= point[2 + b]) &&
      (this.descendants[i] | this.descendants[j]) === this.descendants[i];
    // The lists of dominators take about a quarter of a number for each pair.
    this.needRoom(places.length ** 2 / 4, 1n);
    const dominators = places.map((b) =>
      places.filter((a) => a !== b && noWorse(a, b) && (a < b || !noWorse(b, a))),
    );
    const m = BigInt(machines);

    return places.flatMap((leader) => {
      if (dominators[leader].length > 0) return [];
      const overrun: Cut = (point) =>
        next === undefined ? -1n : point[1] + point[2 + leader] - next * scaleOf(point);
      const boundary = crossings(points, overrun, this.needRoom);
      const sides = [[undefined, points.filter((point) => overrun(point) <= 0n).concat(boundary)]] as [
        bigint | undefined,
        Point[],
      ][];
      if (points.some((point) => overrun(point) > 0n))
        sides.push([next, points.filter((point) => overrun(point) >= 0n).concat(boundary)]);
      return sides.flatMap(([until, starts]) => {
        const isStarved = (b: number, point: Point): boolean => {
          const [work, length] = [point[2 + b], lengthOf(point, leader, until)];
          const ahead = dominators[b].reduce((sum, a) => (a === leader ? sum : sum + point[2 + a]), 0n);
          return ahead >= (m - 1n) * (work + length) + (m - 2n) * larger(0n, work - length);
        };
        const workers = places.filter(
          (b) => m > 1n && b !== leader && !starts.every((point) => isStarved(b, point)),
        );
        return starts.length > 0 ? [this.branch(stage, starts, leader, until, workers, dominators)] : [];
      });
    });
  }

  /** The leader runs until the date `until`, or if there is none, until it completes. Jobs go by their place among the available. */
  private branch(
    from: Stage,
    starts: readonly Point[],
    leader: number | undefined,
    until: bigint | undefined,
    workers: number[],
    dominators: number[][],
  ): Branch {
    const { duration, weight, machines } = this.scaled;
    const job = leader === undefined ? null : from.available[leader];
    const stage = this.stageOf(
      until ?? from.date,
      until === undefined ? from.left.filter((other) => other !== job) : from.left,
    );
    const ends = (): Point[] => {
      const places = stage.available.map((other) => from.available.indexOf(other));
      const size = Math.min(workers.length, machines - 1);
      const numbers = starts.length * (places.length + 3) + size;
      this.needRoom(countSubsets(workers.length, size) * numbers, sizeOf(starts));
      const teams = subsets(workers, size);
      return starts.flatMap((start) => {
        const length = lengthOf(start, leader as number, until);
        const time = start[1] + length;
        const cost = start[0] + (until === undefined ? weight[job as number] * time : 0n);
        return (length === 0n ? [[]] : teams).map((team: number[]) => {
          const work = places.map((a, i) =>
            a < 0
              ? duration[stage.available[i]] * scaleOf(start)
              : a === leader || team.includes(a)
                ? start[2 + a] - length
                : start[2 + a],
          );
          return [cost, time, ...work, scaleOf(start)];
        });
      });
    };
    const isLevel = (dominator: number, other: number): boolean =>
      dominators[from.available.indexOf(other)]?.includes(from.available.indexOf(dominator));
    const size = starts.length * starts[0].length + from.available.length ** 2 / 8;
    return { leader: job, completes: until === undefined, stage, size, ends, isLevel };
  }
}

const lengthOf = (point: Point, leader: number, until: bigint | undefined): bigint =>
  until === undefined ? point[2 + leader] : until * scaleOf(point) - point[1];

function countSubsets(items: number, size: number): number {
  let count = 1;
  for (let taken = 1; taken <= size; taken++) count = (count * (items - size + taken)) / taken;
  return count;
}

/** In lexicographic order. */
function subsets(items: readonly number[], size: number): number[][] {
  let chosen: number[][] = [[]];
  for (let taken = 0; taken < size; taken++) {
    const choices = items.slice(taken, items.length - size + taken + 1);
    chosen = chosen.flatMap((some) =>
      choices.filter((item) => taken === 0 || item > some[taken - 1]).map((item) => [...some, item]),
    );
  }
  return chosen;
}
