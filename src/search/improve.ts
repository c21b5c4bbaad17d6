import { compare, type Rational } from "../exact/rational.ts";
import { completionOrder } from "../heuristics/priorities.ts";
import type { Incumbent } from "../model/incumbent.ts";
import { assignMachines, wrapSlices } from "../model/layout.ts";
import { scheduleValue } from "../model/schedule.ts";
import type { Task } from "../runtime/task.ts";
import type { PassLimits } from "./pass.ts";
import type { WriteStep } from "./proof.ts";
import { type State, slicesAlong } from "./rebuild.ts";
import { limitsOfPass, type Search } from "./search.ts";

/** The function's value for the latest argument, which seldom changes. */
function remembering(ticksOf: (value: Rational) => number): (value: Rational) => number {
  let last: [Rational, number] | undefined;
  return (value) => {
    if (last?.[0] !== value) last = [value, ticksOf(value)];
    return last[1];
  };
}

/** Runs one pass that looks for a better schedule than the incumbent's. A complete pass proves the incumbent optimal. */
export function* improveByPass(
  search: Search,
  incumbent: Incumbent,
  limits: PassLimits,
  { pauses, write }: { pauses?: () => boolean; write?: WriteStep } = {},
): Task {
  const { space } = search;
  const above = remembering((value) => space.grid.costAtLeast(value));
  const below = remembering((value) => space.grid.costAtMost(value));
  const found = (value: Rational, path: () => State[]): void => {
    if (compare(value, incumbent.value) >= 0) return;
    const schedule = assignMachines(wrapSlices(slicesAlong(space, path())));
    incumbent.offer(scheduleValue(space.scaled.problem, schedule), schedule);
  };
  // The search writes its steps as it goes, so its bounds need no more.
  const raise = (bound: Rational): void => incumbent.raise(bound, () => []);
  const proof = write && search.proofFrom(incumbent.lowerBound, write);
  const isComplete = yield* search.pass(search.root(incumbent.lowerBound), limits, {
    cutoff: () => (incumbent.isProved ? -Infinity : above(incumbent.value)),
    bound: { known: () => below(incumbent.lowerBound), raise },
    found,
    pauses,
    proof,
  });
  if (!isComplete || incumbent.isProved) return;
  proof?.conclude([]);
  raise(incumbent.value);
}

/** A search that goes on until its incumbent is proved, a little at a time. */
export interface Prover {
  /** Works for about `effort`, in the units of an `Improver`. What it overspends is taken from the next call. */
  work(effort: number): Task;
  /** Gives back its memory. No work may follow. */
  release(): void;
}

/** Passes 0, 1, 2, … until one is complete. */
export class Passes implements Prover {
  private readonly search: Search;
  private readonly incumbent: Incumbent;
  private readonly write?: WriteStep;
  private count = 0;
  private current?: Task;
  private pauseAt = 0;
  private isPaused = false;

  constructor(search: Search, incumbent: Incumbent, write?: WriteStep) {
    [this.search, this.incumbent, this.write] = [search, incumbent, write];
  }

  *work(effort: number): Task {
    this.pauseAt += effort;
    while (!this.pauses()) {
      this.current ??= this.nextPass();
      let step = this.current.next();
      // Only a pause that the pass has asked about ends the work, so that where it ends does not depend on the clock.
      for (; !step.done && !this.isPaused; step = this.current.next()) yield;
      if (step.done) this.current = undefined;
    }
  }

  release(): void {
    this.current = undefined;
    this.search.memory.release();
  }

  private nextPass(): Task {
    const { search, incumbent, write } = this;
    const limits = limitsOfPass(
      this.count++,
      completionOrder(search.space.scaled.problem, incumbent.schedule),
    );
    return improveByPass(search, incumbent, limits, { pauses: () => this.pauses(), write });
  }

  private pauses(): boolean {
    this.isPaused = this.search.effort >= this.pauseAt || this.incumbent.isProved;
    return this.isPaused;
  }
}
