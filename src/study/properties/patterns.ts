/**
 * Decides whether an optimal schedule has few preemptions, over all real times.
 *
 * The pattern of a step is its leader and the order of the one or two jobs beside it. Letting those two take more turns
 * saves neither of them a run, even if it lets the first go on into the next step. Patterns are finitely many, and the states
 * that a sequence of them reaches form a polytope, of which only a part with no optimal schedule is ever dropped. A schedule has no more runs than its patterns say,
 * and has just that many under the patterns that leave out its empty turns. So the least count is the same for both.
 */
import { findRay } from "../../exact/cone.ts";
import { crossings, excess, type HalfSpace, type Point, TIME } from "../../solver/machines/labels/point.ts";
import type { Space, Stage } from "../../solver/machines/labels/space.ts";
import { hasOptimalWalk, placeOf, pointKey, type States, type Walk, WalkStep } from "./optimal-walk.ts";
import type { Trial } from "./trial.ts";

/** The effort after which a point is kept without knowing whether it is needed. */
const MIXTURE_WORK = 1e5;

interface Node extends States {
  /** How often each job that has started has been put on a machine. */
  readonly runs: ReadonlyMap<number, number>;
  /** The jobs that can go on with no new run. */
  readonly running: readonly number[];
}

/** Whether some optimal schedule has each job in at most `most` runs, that is, with fewer preemptions than that. */
export function hasOptimumWithRuns(trial: Trial, most: number): Promise<boolean> {
  return hasOptimalWalk(
    trial,
    (space): Walk<Node> => ({
      start: (states) => ({ ...states, runs: new Map(), running: [] }),
      next: (node) => patternsFrom(space, node, most),
      narrows: true,
      history: ({ stage, runs, running }) =>
        stage.available.map((job) => `${runs.get(job) ?? 0}${running.includes(job) ? "+" : ""}`).join(),
    }),
  );
}

function* patternsFrom(space: Space, node: Node, most: number): Generator<Node> {
  const { stage } = node;
  if (stage.available.length === 0) {
    const wait = new WalkStep(space, stage);
    yield { ...node, stage: wait.stage, points: corners(node.points.map((point) => wait.end(point))) };
  }
  for (const leader of stage.available) {
    for (const [step, starts] of stepsLedBy(space, node, leader)) {
      // A step of no length, between two events at one time, interrupts nothing. No length is negative, so these are a face.
      const instant = starts.filter((point) => step.lengthFrom(point) === 0n);
      if (instant.length > 0)
        yield { ...node, stage: step.stage, points: instant.map((point) => step.end(point)) };
      if (instant.length === starts.length) continue;

      for (const turns of turnsBeside(stage, leader)) {
        const runs = new Map(node.runs);
        for (const job of [leader, ...turns])
          if (job === turns[1] || !node.running.includes(job)) runs.set(job, (runs.get(job) ?? 0) + 1);
        if ([leader, ...turns].some((job) => (runs.get(job) ?? 0) > most)) continue;
        const points = endsOf(space, step, starts, leader, turns);
        const running = [leader, ...turns.slice(-1)];
        if (points.length > 0) yield { stage: step.stage, points, runs, running };
      }
    }
  }
}

/** The step in which the leader completes and the one that the next date ends, each with the states that can take it. */
function stepsLedBy(space: Space, { stage, points }: States, leader: number): [WalkStep, readonly Point[]][] {
  const date = space.dates.at(stage.epoch + 1);
  const completion = new WalkStep(space, stage, leader);
  if (date === undefined) return [[completion, points]];
  const end = [TIME, placeOf(stage, leader)];
  return [
    [completion, cut(space, points, { plus: end, minus: [], limit: date })],
    [new WalkStep(space, stage), cut(space, points, { plus: [], minus: end, limit: -date })],
  ];
}

/** What the other machine can run, in order. */
function* turnsBeside(stage: Stage, leader: number): Generator<number[]> {
  const others = stage.available.filter((job) => job !== leader);
  if (others.length === 0) yield [];
  for (const job of others) yield [job];
  for (const first of others) for (const second of others) if (first !== second) yield [first, second];
}

/** Every way to share the machine is a mixture of those that give it to one job. Then no job may get more than it has left. */
function endsOf(
  space: Space,
  step: WalkStep,
  starts: readonly Point[],
  leader: number,
  turns: readonly number[],
): readonly Point[] {
  const choices = turns.length === 0 ? [[leader]] : turns.map((job) => [leader, job]);
  const ends = starts.flatMap((point) =>
    choices.map((jobs) => step.end(point, new Map(jobs.map((job) => [job, step.lengthFrom(point)])))),
  );
  return turns.reduce(
    (points, job) => cut(space, points, { plus: [], minus: [placeOf(step.stage, job)], limit: 0n }),
    corners(ends),
  );
}

function cut(space: Space, points: readonly Point[], half: HalfSpace): readonly Point[] {
  const inside = points.filter((point) => excess(half, point) <= 0n);
  return inside.length === points.length
    ? points
    : corners([...inside, ...crossings(space.grid, points, half)]);
}

/** The same polytope, without the points that are mixtures of the others. */
function corners(points: readonly Point[]): readonly Point[] {
  const kept = [...new Map(points.map((point) => [pointKey(point), point])).values()];
  for (let i = kept.length - 1; i >= 0 && kept.length > 2; i--) {
    const [{ exact, denominator }, others] = [kept[i], kept.toSpliced(i, 1)];
    const rows = exact.flatMap((x, c) => {
      const row = others.map((other) => other.exact[c] * denominator - x * other.denominator);
      return [row, row.map((entry) => -entry)];
    });
    if (findRay(rows, others.length, MIXTURE_WORK)) kept.splice(i, 1);
  }
  return kept;
}
