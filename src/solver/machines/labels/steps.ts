/**
 * A step runs from one completion or release date to the next.
 *
 * Take an optimal continuation in which no job could complete earlier without another completing later, and call the
 * available job that completes first the *leader*. No machine idles while a job waits, or that job's last moment of work
 * could move there. The leader does not pause before the next release date: if it did, one of the m jobs running then
 * would be missing from its last moment, and the two could trade. So the leader runs until it completes or that date
 * comes, and the other machines are shared in some way among the other jobs. Every such way is a mixture of those in
 * which m − 1 jobs have a machine each.
 */
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import { type Dominators, dominatorsOf, isStarved, levelCut } from "./dominance.ts";
import {
  COST,
  crossings,
  excess,
  type HalfSpace,
  type Label,
  type Point,
  pointOf,
  TIME,
  WORK,
} from "./point.ts";
import type { Rules } from "./rules.ts";
import type { Space, Stage } from "./space.ts";

/** Jobs are given by their place in the parent's list of available jobs. */
export interface Step {
  /** Absent if no job is available. */
  readonly leader?: number;
  /** Whether the leader completes, rather than the next release date coming first. */
  readonly completes: boolean;
  readonly stage: Stage;
  /** The part of the parent that can take this step. */
  readonly starts: readonly Point[];
  /** The jobs that share the other machines. */
  readonly workers: readonly number[];
  readonly dominators: Dominators;
  readonly detours: number;
}

/** A heuristic restriction: beyond the fewest needed, only `spare` more jobs may lead or work, the earliest in `guide`. */
export interface Focus {
  readonly guide: ArrayLike<number>;
  readonly spare: number;
}

/** The steps from a label, and whether the focus left any out. */
export function* stepsFrom(
  space: Space,
  label: Label,
  rules: Rules,
  focus: Focus,
): Task<{ steps: Step[]; partial: boolean }> {
  const { stage } = label;
  const { machines } = space.scaled;
  const points = label.points.map((from): Point => {
    const { exact, denominator, ticks } = from;
    return { exact, denominator, ticks, origin: { from } };
  });
  const places = Array.from(stage.available.keys());
  const plain = { starts: points, workers: [], dominators: [], detours: 0 };
  if (places.length === 0) {
    return { steps: [{ ...plain, completes: false, stage: space.afterRelease(stage) }], partial: false };
  }
  // A job with nothing left completes at once.
  const finished = places.find((place) => points.every(({ exact }) => exact[WORK + place] === 0n));
  if (finished !== undefined) {
    const next = space.afterCompletion(stage, stage.available[finished]);
    return { steps: [{ ...plain, leader: finished, completes: true, stage: next }], partial: false };
  }

  const dominators = yield* dominatorsOf(space, label);
  places.sort((a, b) => focus.guide[stage.available[a]] - focus.guide[stage.available[b]]);
  const leaders = places.filter((place) => !rules.order || dominators[place].length === 0);
  const date = space.dates.at(stage.epoch + 1);
  const steps: Step[] = [];
  let partial = leaders.length > machines + focus.spare;
  for (const [detours, leader] of leaders.slice(0, machines + focus.spare).entries()) {
    let [completing, overrunning] = [points, [] as Point[]];
    if (date !== undefined) {
      const inTime: HalfSpace = { plus: [TIME, WORK + leader], minus: [], limit: date };
      // A completion on the date itself counts as coming first.
      if (points.some((point) => excess(inTime, point) > 0n)) {
        const boundary: Point[] = [];
        for (const point of crossings(space.grid, points, inTime)) {
          boundary.push(point);
          if (sliceIsOver()) yield;
        }
        completing = points.filter((point) => excess(inTime, point) <= 0n).concat(boundary);
        overrunning = points.filter((point) => excess(inTime, point) >= 0n).concat(boundary);
      }
    }
    for (const completes of [true, false]) {
      const starts = completes ? completing : overrunning;
      if (starts.length === 0) continue;
      const lengths = starts.map((point) => lengthOf(space, stage, point, leader, completes));
      const workers = places.filter((place) => {
        if (place === leader || machines === 1) return false;
        const rivals = dominators[place].filter((dominator) => dominator !== leader);
        return (
          !rules.starve || !starts.every((point, i) => isStarved(point, lengths[i], place, rivals, machines))
        );
      });
      partial ||= workers.length > machines - 1 + focus.spare;
      const next = completes
        ? space.afterCompletion(stage, stage.available[leader])
        : space.afterRelease(stage);
      const focused = workers.slice(0, machines - 1 + focus.spare).sort((a, b) => a - b);
      steps.push({ leader, completes, stage: next, starts, workers: focused, dominators, detours });
      if (sliceIsOver()) yield;
    }
  }
  return { steps, partial };
}

/** The step's length from a point, times the point's denominator. */
function lengthOf(
  space: Space,
  stage: Stage,
  point: Point,
  leader: number | undefined,
  completes: boolean,
): bigint {
  if (completes) return point.exact[WORK + (leader as number)];
  return space.dates[stage.epoch + 1] * point.denominator - point.exact[TIME];
}

/** Where each of the parent's available jobs is among the child's coordinates. The completed job has -1. */
function coordinatesAfter(parent: Stage, child: Stage): number[] {
  let place = 0;
  return parent.available.map((job) => {
    while (child.available[place] < job) place++;
    return child.available[place] === job ? WORK + place : -1;
  });
}

function* teams(workers: readonly number[], size: number): Generator<number[]> {
  const chosen = Array.from({ length: size }, (_, i) => i);
  for (;;) {
    yield chosen.map((i) => workers[i]);
    let last = size - 1;
    while (last >= 0 && chosen[last] === workers.length - size + last) last--;
    if (last < 0) return;
    chosen[last]++;
    for (let i = last + 1; i < size; i++) chosen[i] = chosen[i - 1] + 1;
  }
}

/** How many points `advance` gives at most. */
export function countEnds({ starts, workers }: Step, machines: number): number {
  let count = starts.length;
  for (let i = 0; i < Math.min(machines - 1, workers.length - machines + 1); i++)
    count *= (workers.length - i) / (i + 1);
  return count;
}

/** The points at the end of a step. Some may give a job more work than it had left; `settle` mends that. */
export function* advance(space: Space, parent: Stage, step: Step): Task<Point[]> {
  const { duration, weight, machines } = space.scaled;
  const { leader, completes, stage, workers } = step;
  const coordinates = coordinatesAfter(parent, stage);
  const ends: Point[] = [];
  for (const start of step.starts) {
    const { denominator } = start;
    const length = lengthOf(space, parent, start, leader, completes);
    const time = start.exact[TIME] + length;
    const base = [start.exact[COST], time];
    for (const job of stage.available)
      base.push(denominator === 1n ? duration[job] : duration[job] * denominator);
    coordinates.forEach((to, place) => {
      if (to >= 0)
        base[to] = place === leader ? start.exact[WORK + place] - length : start.exact[WORK + place];
    });
    if (completes) base[COST] += weight[parent.available[leader as number]] * time;
    for (const team of teams(workers, length === 0n ? 0 : Math.min(machines - 1, workers.length))) {
      const exact = base.slice();
      for (const place of team) exact[coordinates[place]] -= length;
      ends.push(pointOf(space.grid, exact, denominator, start.origin));
      if (ends.length % 16 === 0 && sliceIsOver()) yield;
    }
  }
  return ends;
}

/**
 * The half-spaces that the true end of a step lies in. Level is kept only between jobs of the same size, where it saves the search
 * from mirror images; between others it makes more points than it saves. Each floor bounds its one `minus` coordinate from below:
 * work is at least 0, and a largest lateness is at least the leader's.
 */
export function limitsAfter(
  { scaled }: Space,
  parent: Stage,
  { stage, leader, completes, workers, dominators }: Step,
  rules: Rules,
): { level: HalfSpace[]; floors: HalfSpace[] } {
  const coordinates = coordinatesAfter(parent, stage);
  const areAlike = (i: number, j: number): boolean =>
    scaled.duration[i] === scaled.duration[j] && scaled.weight[i] === scaled.weight[j];
  const level = (rules.level ? workers : []).flatMap((place) =>
    dominators[place]
      .filter(
        (dominator) => dominator !== leader && areAlike(parent.available[dominator], parent.available[place]),
      )
      .map((dominator) => levelCut(coordinates[dominator], coordinates[place])),
  );
  const floors = workers.map((place): HalfSpace => ({ plus: [], minus: [coordinates[place]], limit: 0n }));
  const due = completes ? scaled.due[parent.available[leader as number]] : undefined;
  if (due !== undefined) floors.push({ plus: [TIME], minus: [COST], limit: due });
  return { level, floors };
}
