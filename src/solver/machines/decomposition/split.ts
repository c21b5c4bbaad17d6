/**
 * Splits a sum into busy periods.
 *
 * Put the jobs in order of head. A busy period of the best schedule ends at a place in that order if every job before the place is
 * complete by the head of the job at it. Each period's jobs make a part: a sub-problem, so the parts' bounds add up. Their schedules
 * join into one as long as each ends in time for the next, and if all of those are optimal, so is the whole. A part whose best
 * schedule runs past its end is joined to the next, and that place is never split again.
 */

import { byValueIn } from "../../../exact/integers.ts";
import { max, type Rational, sum, ZERO } from "../../../exact/rational.ts";
import type { Piece, Schedule } from "../../../model/schedule.ts";
import type { Incumbent } from "../../runtime/incumbent.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import { factSteps } from "../bounds/facts.ts";
import type { Root } from "../bounds/root.ts";
import type { Context } from "./context.ts";
import { Part } from "./part.ts";
import { SubProblem, sumProof } from "./sub-problem.ts";

/** A split throws away the work done so far, so it must leave no part with more than this share of the jobs. */
const LARGEST_SHARE = 7 / 8;
/** A search that waits holds memory. So among many open parts, one whose search has begun takes up to so many turns at once. */
const MANY_PARTS = 64;
const EAGER_TURNS = 13;

/** The places from `from` up to `to`, and a schedule of their jobs. */
interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly schedule: Schedule;
}

export class Split {
  private readonly whole: Pick<Root, "scaled" | "heads" | "headReasons">;
  private readonly incumbent: Incumbent;
  private readonly context: Context;
  /** The jobs in order of head, and each job's place in that. */
  private readonly jobs: readonly number[];
  private readonly places: Int32Array;
  private readonly joints = new Set<number>();
  /** Replaced and never changed, as the incumbent's schedule and proof may still be made from an earlier list. */
  private parts: readonly Part[] = [];
  private value = ZERO;
  private bound = ZERO;

  constructor({ scaled, heads, headReasons }: Root, incumbent: Incumbent, context: Context) {
    this.whole = { scaled, heads, headReasons };
    [this.incumbent, this.context] = [incumbent, context];
    // The sort is stable and heads never fall along an arc, so this is a topological order too.
    this.jobs = scaled.problem.order.toSorted(byValueIn(heads));
    this.places = new Int32Array(heads.length);
    for (const [place, job] of this.jobs.entries()) this.places[job] = place;
  }

  /**
   * If the best schedule has several busy periods, solves the parts until the whole is proved. If not, does nothing.
   * After each round of turns, `beside` is told their effort, and may work on the whole.
   */
  *close(onSplit: () => void, beside?: (effort: number) => Task): Task {
    const { whole, incumbent } = this;
    const { write } = this.context;
    if (sliceIsOver()) yield;
    const stretches = yield* this.busyPeriods({
      from: 0,
      to: this.jobs.length,
      schedule: incumbent.schedule,
    });
    if (!stretches) return;
    onSplit();
    if (write) for (const step of factSteps(whole.scaled, whole.headReasons)) write(step);
    let open = yield* this.replace([], stretches);
    while (!incumbent.isProved) {
      const fewest = open.reduce((least, part) => Math.min(least, part.turns), Infinity);
      const waiting = new Set(open);
      const next: Part[] = [];
      for (const part of waiting) {
        let after = part.turns > fewest ? [part] : yield* this.turn(part, waiting);
        while (open.length > MANY_PARTS && after[0] === part && part.isSearching && part.turns < EAGER_TURNS)
          after = yield* this.turn(part, waiting);
        for (const each of after) next.push(each);
        if (incumbent.isProved) break;
      }
      const current = new Set(this.parts);
      open = next.filter((part) => current.has(part));
      if (beside) yield* beside(open.reduce((effort, part) => effort + part.effort, 0));
    }
    for (const part of this.parts) part.release();
  }

  /** Gives the open parts that stand in its place afterwards. A part that it swallows leaves `waiting`. */
  private *turn(part: Part, waiting: Set<Part>): Task<Part[]> {
    const { fitting } = part;
    yield* part.turn();
    // A route may have put in a schedule of the same value unannounced. If that one ends in time, there is nothing to join.
    part.incumbent.onChange?.();
    if (part.overruns) {
      const end = endOf(part.incumbent.schedule);
      const joined = [part];
      for (let next = this.parts.indexOf(part) + 1; !this.isInTime(end, this.parts[next - 1].to); next++)
        joined.push(this.parts[next]);
      for (const other of joined.slice(1)) {
        this.joints.add(other.from);
        waiting.delete(other);
      }
      const schedule = joined.flatMap((other) => other.fitting.schedule);
      return yield* this.replace(joined, [{ from: part.from, to: joined[joined.length - 1].to, schedule }]);
    }
    if (part.isSolved) {
      part.release();
      return [];
    }
    const stretches =
      part.fitting !== fitting &&
      (yield* this.busyPeriods({ from: part.from, to: part.to, schedule: part.fitting.schedule }));
    return stretches ? yield* this.replace([part], stretches) : [part];
  }

  /** Puts parts for some stretches in place of others that hold the same jobs, and gives those that are open. */
  private *replace(old: readonly Part[], stretches: readonly Stretch[]): Task<Part[]> {
    const made: Part[] = [];
    for (const stretch of stretches) {
      made.push(this.partOf(stretch, stretches.length === 1 ? old : []));
      if (sliceIsOver()) yield;
    }
    for (const part of old) part.release();
    const first = Math.max(0, this.parts.indexOf(old[0]));
    this.parts = this.parts.slice(0, first).concat(made, this.parts.slice(first + old.length));
    const change = (measure: (part: Part) => Rational): Rational =>
      sum(made.map(measure)).sub(sum(old.map(measure)));
    this.report(
      change((part) => part.fitting.value),
      change((part) => part.bound),
    );
    return made.filter((part) => !part.isSolved);
  }

  private partOf({ from, to, schedule }: Stretch, joined: readonly Part[]): Part {
    const { scaled, heads } = this.whole;
    const jobs = this.jobs.slice(from, to);
    const predecessors = jobs.map((job) =>
      // Mapping comes last, as a filtered list keeps room for many more.
      scaled.problem.predecessors[job]
        .filter((other) => this.places[other] >= from)
        .map((other) => this.places[other] - from),
    );
    // Every job follows a source, and so starts after the earlier parts have ended.
    const release = jobs.map((job, i) => (predecessors[i].length === 0 ? heads[job] : scaled.release[job]));
    const sub = new SubProblem(scaled, { jobs, predecessors, release }, this.context);
    const part = new Part(from, sub, schedule, joined);
    let { bound } = part;
    part.incumbent.onChange = () => {
      const [{ fitting, incumbent }, before] = [part, bound];
      if (part.overruns && this.isInTime(endOf(incumbent.schedule), to))
        part.fitting = { value: incumbent.value, schedule: sub.lifted(incumbent.schedule) };
      bound = part.bound;
      this.report(part.fitting.value.sub(fitting.value), bound.sub(before));
    };
    return part;
  }

  private report(valueChange: Rational, boundChange: Rational): void {
    const { parts, incumbent } = this;
    this.value = this.value.add(valueChange);
    this.bound = this.bound.add(boundChange);
    incumbent.offer(this.value, () => parts.flatMap((part) => part.fitting.schedule));
    incumbent.raise(this.bound, () => sumProof(parts.flatMap((part) => part.summands)));
  }

  /** The busy periods of a schedule, if they are small enough to be worth a split. */
  private *busyPeriods({ from, to, schedule }: Stretch): Task<Stretch[] | undefined> {
    if (sliceIsOver()) yield;
    const pieces = Array.from({ length: to - from }, (): Piece[] => []);
    for (const piece of schedule) pieces[this.places[piece.job] - from].push(piece);
    const stretches: Stretch[] = [];
    for (let [first, place, end] = [from, from + 1, ZERO]; place <= to; place++) {
      if (place % 1024 === 0 && sliceIsOver()) yield;
      end = max(end, endOf(pieces[place - 1 - from]));
      if (place < to && (this.joints.has(place) || !this.isInTime(end, place))) continue;
      if (place - first > LARGEST_SHARE * (to - from)) return undefined;
      stretches.push({ from: first, to: place, schedule: pieces.slice(first - from, place - from).flat() });
      first = place;
    }
    return stretches;
  }

  /** Whether a time is no later than the head of any job from a place on. */
  private isInTime({ n, d }: Rational, place: number): boolean {
    const { heads, scaled } = this.whole;
    return place === heads.length || n * scaled.unit <= heads[this.jobs[place]] * d;
  }
}

const endOf = (schedule: Schedule): Rational => schedule.reduce((last, { end }) => max(last, end), ZERO);
