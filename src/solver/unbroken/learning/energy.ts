/**
 * Between two times, the jobs must do at least so much, wherever they start. If that needs more than a supply gives then, it is
 * a conflict. This sees what the timetable cannot while jobs still have room. It takes quadratic time, so a supply is looked at
 * only while that pays.
 */
import { placeOf } from "../../resources/project.ts";
import { type Model, usersOf } from "./model.ts";
import { type Causes, ENERGY, KINDS, type Trail } from "./trail.ts";

/** A conflict pays for so many looks. With none to its credit, a supply is looked at once in so many times. */
const REWARD = 8;
const PATIENCE = 100;
const MOST_CREDIT = 200;

interface Supply {
  readonly jobs: Int32Array;
  readonly amounts: Float64Array;
  /** Places in `jobs`, as last sorted: by earliest start, and by latest end. */
  readonly byStart: Int32Array;
  readonly byEnd: Int32Array;
  /** What it has given by each change of the model's supplies. */
  readonly given: Float64Array;
  credit: number;
}

export class Energy {
  /** Jobs looked at so far. */
  work = 0;
  private readonly model: Model;
  private readonly trail: Trail;
  private readonly supplies: readonly Supply[];
  /** In order of earliest start: each job's bounds and amount, and what the supply has given by its start. */
  private readonly columns: Float64Array[];
  /** The window of the last conflict. */
  private from = 0;
  private to = 0;

  constructor(model: Model, trail: Trail) {
    const { time, free } = model.available;
    const users = usersOf(model);
    const last = model.deadline.reduce((a, b) => Math.max(a, b));
    [this.model, this.trail] = [model, trail];
    this.columns = [0, 0, 0, 0, 0].map(() => new Float64Array(trail.jobs));
    this.supplies = users.map((list, r) => {
      const given = new Float64Array(time.length);
      for (let k = 1; k < time.length; k++)
        given[k] = given[k - 1] + free[(k - 1) * users.length + r] * (time[k] - time[k - 1]);
      const most = list.reduce((sum, { amount }) => sum + amount, free[free.length - users.length + r]);
      return {
        jobs: Int32Array.from(list, ({ job }) => job),
        amounts: Float64Array.from(list, ({ amount }) => amount),
        byStart: Int32Array.from(list.keys()),
        byEnd: Int32Array.from(list.keys()),
        given,
        // Where the sums could be rounded, it never looks.
        credit: most * last <= Number.MAX_SAFE_INTEGER ? REWARD : -Infinity,
      };
    });
  }

  /** False on a conflict. It is entered as a cost above all bounds. */
  propagate(): boolean {
    const { supplies, trail } = this;
    for (let r = 0; r < supplies.length; r++) {
      const supply = supplies[r];
      supply.credit += 1 / PATIENCE;
      if (supply.credit < 1) continue;
      supply.credit--;
      if (!this.isOverloaded(r)) continue;
      supply.credit = Math.min(MOST_CREDIT, supply.credit + REWARD);
      return trail.raise(2 * trail.jobs, 1 - trail.bound[2 * trail.jobs + 1], ENERGY + KINDS * r, 0);
    }
    return true;
  }

  /** The causes of the last conflict. Each job is asked for as little as the others leave. */
  explain(entry: number, causes: Causes): void {
    const { trail, from, to } = this;
    const { length, bound } = trail;
    const r = (trail.reason[entry] / KINDS) | 0;
    const { jobs, amounts } = this.supplies[r];
    const inside = (view: number, low: number, high: number): number =>
      Math.max(0, Math.min(length[view], to - from, low + length[view] - from, to + high + length[view]));
    const own = (view: number): number => inside(view, bound[view], bound[view + 1]);
    let spare = this.givenBy(r, from) - this.givenBy(r, to) - 1;
    for (let i = 0; i < jobs.length; i++) spare += amounts[i] * own(2 * jobs[i]);
    // Half of what is spare may go on leaving jobs out.
    const parts = new Float64Array(jobs.length);
    let [budget, early, late] = [spare / 2, 0, 0];
    for (let i = jobs.length - 1; i >= 0; i--) {
      const view = 2 * jobs[i];
      const [part, known] = [own(view), inside(view, causes.known[view], causes.known[view + 1])];
      const loss = amounts[i] * (part - known);
      parts[i] = loss > 0 && loss <= budget ? known : part;
      if (parts[i] < part) [budget, spare] = [budget - loss, spare - loss];
      if (parts[i] > 0 && causes.known[view] < from + parts[i] - length[view]) early = 1;
      if (parts[i] > 0 && causes.known[view + 1] < parts[i] - to - length[view]) late = 1;
    }
    // The rest widens the window, on the sides where that weakens new literals.
    const { free } = this.model.available;
    const room = Math.floor(
      spare / (free[free.length - this.supplies.length + r] || 1) / Math.max(1, early + late),
    );
    const [start, end] = [Math.max(0, from - early * room), to + late * room];
    for (const [i, part] of parts.entries()) {
      if (part === 0) continue;
      causes.add(2 * jobs[i], start + part - length[2 * jobs[i]]);
      causes.add(2 * jobs[i] + 1, part - end - length[2 * jobs[i]]);
    }
    causes.hint[0] = r;
    causes.hint[1] = start;
    causes.hint[2] = end - start;
  }

  private givenBy(r: number, at: number): number {
    const { time, free } = this.model.available;
    const k = time.length > 1 ? placeOf(time, at) : 0;
    return this.supplies[r].given[k] + free[k * this.supplies.length + r] * (at - time[k]);
  }

  /** Tries the windows from an earliest start to a latest end. Of a job that starts before one, it counts nothing. */
  private isOverloaded(r: number): boolean {
    const { jobs, amounts, byStart, byEnd } = this.supplies[r];
    const { bound, length } = this.trail;
    const [start, latest, duration, amount, given] = this.columns;
    resort(byStart, jobs, bound, 0);
    resort(byEnd, jobs, bound, 1);
    for (let k = 0; k < jobs.length; k++) {
      const view = 2 * jobs[byStart[k]];
      start[k] = bound[view];
      latest[k] = -bound[view + 1] - length[view];
      duration[k] = length[view];
      amount[k] = amounts[byStart[k]];
      given[k] = this.givenBy(r, start[k]);
    }
    let top = jobs.length - 1;
    let skipTo = Infinity;
    for (let i = 0; i < jobs.length; i++) {
      const to = -bound[2 * jobs[byEnd[i]] + 1];
      const total = this.givenBy(r, to);
      if (total >= skipTo) continue;
      while (top >= 0 && start[top] >= to) top--;
      let used = 0;
      let least = Infinity;
      for (let k = top; k >= 0; k--) {
        if (latest[k] >= to) continue;
        used += amount[k] * Math.min(duration[k], to - latest[k]);
        const left = total - given[k] - used;
        if (left < least) least = left;
        if (left >= 0) continue;
        [this.from, this.to] = [start[k], to];
        return true;
      }
      this.work += top;
      // An earlier end has no more work inside, so it must lose at least this much of the supply.
      skipTo = total - least;
    }
    this.work += 10 * jobs.length;
    return false;
  }
}

/** By the bounds of one view of each job. They were in order not long ago, so insertion is quickest. */
function resort(places: Int32Array, jobs: Int32Array, bound: Float64Array, way: number): void {
  for (let i = 1; i < places.length; i++) {
    const place = places[i];
    const key = bound[2 * jobs[place] + way];
    let k = i;
    for (; k > 0 && bound[2 * jobs[places[k - 1]] + way] > key; k--) places[k] = places[k - 1];
    places[k] = place;
  }
}
