/** Shares effort among activities. The one that is furthest behind its share goes next, so what one overspends it makes up by waiting. */
import type { Incumbent } from "./incumbent.ts";
import { sliceIsOver, type Task } from "./task.ts";

export interface Activity {
  /** Its share for now, or 0 if it has nothing to do. */
  share(): number;
  /** Works for about so much effort, in the units of an `Improver`, and returns what it took. */
  work(effort: number): Task<number>;
}

/** Turns grow to this, which is about a twentieth of a second. */
const LONGEST_TURN = 100_000;

export class Rota {
  private readonly activities: readonly Activity[];
  /** By activity, its efforts over its shares. */
  private readonly clocks: number[];
  private effort: number;

  constructor(activities: readonly Activity[], firstEffort: number) {
    [this.activities, this.clocks, this.effort] = [activities, activities.map(() => 0), firstEffort];
  }

  /** Takes turns until the incumbent is proved, or no activity has anything to do. */
  *run(incumbent: Incumbent): Task {
    while (!incumbent.isProved && (yield* this.turn())) {
      incumbent.collect?.();
      if (sliceIsOver()) yield;
    }
  }

  private *turn(): Task<boolean> {
    const { activities, clocks } = this;
    const shares = activities.map((activity) => activity.share());
    const ready = [...shares.keys()].filter((i) => shares[i] > 0);
    if (ready.length === 0) return false;
    const next = ready.reduce((a, b) => (clocks[b] < clocks[a] ? b : a));
    // One that was idle has no claim to the time that has passed.
    for (const i of shares.keys()) if (shares[i] === 0) clocks[i] = Math.max(clocks[i], clocks[next]);
    this.effort = Math.min(1.1 * this.effort, LONGEST_TURN);
    const effort = this.effort * Math.min(1, Math.max(0.2, shares[next]));
    const spent = yield* activities[next].work(effort);
    clocks[next] += Math.max(spent, effort / 4) / shares[next];
    return true;
  }
}

/** An activity's `work`, for a task whose effort shows on a meter. */
export const metered = (meter: () => number, task: (effort: number) => Task): Activity["work"] =>
  function* (effort) {
    const before = meter();
    yield* task(effort);
    return meter() - before;
  };
