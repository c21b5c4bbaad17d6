/**
 * Finds an optimal schedule of the core problem that is free of some flaw, by backtracking over single states with the
 * complete search as its guide to which states still lead to the optimum.
 *
 * In every optimal schedule, a step has a leader on one machine and at most two jobs on the other (Lemma 3.7). The
 * alternatives at a step are all such choices with work in multiples of 2^−(2d + 3) at depth d. A step has at most two
 * blocks, so these include all that a normal schedule can do there. If there is a normal optimal schedule, one is found.
 */
import { commonDenominator, scaledDown } from "../../../exact/integers.ts";
import {
  compare,
  isPositive,
  max,
  min,
  ONE,
  type Rational,
  rational,
  ZERO,
} from "../../../exact/rational.ts";
import { assignMachines, type Slice, wrapSlices } from "../../../model/layout.ts";
import type { Schedule } from "../../../model/schedule.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import { COST, type Label, pointOf, TIME, WORK } from "./point.ts";
import { type State, sliceBetween } from "./rebuild.ts";
import type { Search } from "./search.ts";

/** Nothing if the schedule will do. Otherwise a time such that no schedule that agrees with it until then will. */
export type Flaw = (schedule: Schedule) => Rational | undefined;

/** One way to go on from a state: how the next step is laid out, and the states from its end to an optimal finish. */
interface Branch {
  readonly slices?: readonly Slice[];
  readonly rest: readonly State[];
}

/** Yields branches, and nothing when its time slice is over. */
type Branches = Generator<Branch | undefined, void, void>;

interface Node {
  readonly state: State;
  slices?: readonly Slice[];
  branches?: Branches;
}

export class OptimalSchedules {
  private readonly search: Search;
  private readonly optimum: Rational;
  private readonly guide: ArrayLike<number>;

  /** `guide` is an order of completion to try first. */
  constructor(search: Search, optimum: Rational, guide: ArrayLike<number>) {
    this.search = search;
    this.optimum = optimum;
    this.guide = guide;
  }

  *without(flaw: Flaw): Task<Schedule | undefined> {
    const { space } = this.search;
    const first = yield* this.finishFrom(this.search.root(this.optimum));
    let path: Node[] = (first ?? []).map((state) => ({ state }));
    while (path.length > 0) {
      const steps = path
        .slice(0, -1)
        .flatMap((node, i) => node.slices ?? sliceBetween(space, node.state, path[i + 1].state));
      const schedule = assignMachines(wrapSlices(steps));
      const time = flaw(schedule);
      if (!time) return schedule;

      path = path.slice(0, -1).filter(({ state }) => compare(state.coordinates[TIME], time) < 0);
      for (let node = path.at(-1); node; node = path.at(-1)) {
        node.branches ??= this.branchesFrom(node.state, path.length - 1);
        const next = node.branches.next();
        if (next.done) path.pop();
        else if (!next.value) yield;
        else {
          node.slices = next.value.slices;
          path = path.concat(next.value.rest.map((state) => ({ state })));
          break;
        }
      }
      if (sliceIsOver()) yield;
    }
    return undefined;
  }

  /** The states of a schedule that goes through the label and has the optimal value, if there is one. */
  private *finishFrom(root: Label): Task<State[] | undefined> {
    return (yield* this.search.reach(root, this.guide, this.optimum, "at most"))?.();
  }

  private labelOf(states: readonly State[]): Label {
    const points = states.map(({ coordinates }) => {
      const denominator = commonDenominator(coordinates);
      return pointOf(
        this.search.space.grid,
        coordinates.map((x) => scaledDown(x, denominator)),
        denominator,
      );
    });
    return { name: 0, stage: states[0].stage, points, bound: 0, detours: 0 };
  }

  private *branchesFrom(state: State, depth: number): Branches {
    const { space } = this.search;
    const jobs = state.stage.available.toSorted((a, b) => this.guide[a] - this.guide[b]);
    for (const leader of jobs) {
      const move = new Move(this.search, state, leader);
      const others = isPositive(move.length) ? jobs.filter((job) => job !== leader) : [];
      for (const job of others.length > 0 ? others : [undefined]) {
        if (job !== undefined && compare(move.leftOf(job), move.length) < 0) continue;
        const rest = yield* this.finishFrom(
          this.labelOf([move.end(job === undefined ? [] : [[job, move.length]])]),
        );
        if (rest) yield { rest };
      }
      for (const [i, first] of others.entries()) {
        for (const second of others.slice(i + 1)) {
          for (const share of this.sharesOf(move, first, second, 2 * depth + 3)) {
            if (!share) yield;
            else {
              const slice = sliceBetween(space, state, share[0]);
              for (const slices of layoutsOf(slice, leader, 2 * depth + 2)) yield { slices, rest: share };
            }
          }
        }
      }
    }
  }

  /** Optimal finishes in which two jobs share a machine, with the simplest fractions first. Halving skips hopeless ranges. */
  private *sharesOf(
    move: Move,
    first: number,
    second: number,
    finest: number,
  ): Generator<State[] | undefined, void, void> {
    const [least, most] = [
      max(ZERO, move.length.sub(move.leftOf(second))),
      min(move.length, move.leftOf(first)),
    ];
    const endAt = (amount: Rational): State =>
      move.end([
        [first, amount],
        [second, move.length.sub(amount)],
      ]);
    const ranges = [{ from: ZERO, to: ONE, level: 1 }];
    for (const { from, to, level } of ranges) {
      const [low, high] = [max(from, least), min(to, most)];
      if (level > finest || compare(low, high) > 0) continue;
      if (!(yield* this.finishFrom(this.labelOf([endAt(low), endAt(high)])))) continue;
      const middle = from.add(to).div(2);
      ranges.push({ from, to: middle, level: level + 1 }, { from: middle, to, level: level + 1 });
      if (middle.lt(least) || middle.gt(most) || middle.equals(move.length)) continue;
      const rest = yield* this.finishFrom(this.labelOf([endAt(middle)]));
      if (rest) yield rest;
    }
  }
}

/** A step from one state with a given leader. */
class Move {
  readonly length: Rational;
  private readonly search: Search;
  private readonly state: State;
  private readonly leader: number;

  constructor(search: Search, state: State, leader: number) {
    this.search = search;
    this.state = state;
    this.leader = leader;
    const date = search.space.dates.at(state.stage.epoch + 1);
    const left = this.leftOf(leader);
    this.length = date === undefined ? left : min(left, rational(date).sub(state.coordinates[TIME]));
  }

  leftOf(job: number): Rational {
    const place = this.state.stage.available.indexOf(job);
    return place < 0 ? ONE : this.state.coordinates[WORK + place];
  }

  /** The state after the step, given the work of the other jobs. */
  end(others: readonly (readonly [number, Rational])[]): State {
    const { state, leader, length } = this;
    const { space } = this.search;
    const completes = length.equals(this.leftOf(leader));
    const stage = completes ? space.afterCompletion(state.stage, leader) : space.afterRelease(state.stage);
    const work = new Map([...others, [leader, length]]);
    const time = state.coordinates[TIME].add(length);
    const cost = state.coordinates[COST].add(completes ? time.mul(space.scaled.weight[leader]) : ZERO);
    const left = stage.available.map((job) => this.leftOf(job).sub(work.get(job) ?? ZERO));
    return { stage, coordinates: [cost, time, ...left] };
  }
}

/**
 * The ways to lay out a step in which two jobs share a machine. They differ in when the second one begins, which is an event
 * if that is its start: after all of the first one's work, or after 2^−k of it.
 */
function* layoutsOf({ start, work }: Slice, leader: number, finest: number): Generator<Slice[]> {
  const pair = [...work].filter(([job]) => job !== leader);
  for (let level = 0; level <= finest; level++) {
    for (const [[first, all], second] of [pair, pair.toReversed()]) {
      const lead = level === 0 ? all : rational(1n, 2n ** BigInt(level));
      if (level > 0 && lead.gte(all)) continue;
      const turns = [[first, lead] as const, second, [first, all.sub(lead)] as const];
      let time = start;
      yield turns
        .filter(([, amount]) => isPositive(amount))
        .map((turn) => {
          const from = time;
          time = time.add(turn[1]);
          return { start: from, end: time, work: new Map([[leader, turn[1]], turn]) };
        });
    }
  }
}
