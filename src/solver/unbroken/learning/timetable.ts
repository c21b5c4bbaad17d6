/**
 * A job with little room must occupy the time from its latest start to its earliest end. Where those parts leave too little of a
 * supply for another job, that job moves past them. The cause is given for as short a time as will do, so that it recurs.
 */
import { placeOf } from "../../resources/project.ts";
import { Load } from "./load.ts";
import { type Model, usersOf } from "./model.ts";
import { type Causes, KINDS, TIMETABLE, type Trail } from "./trail.ts";

export class Timetable {
  /** Jobs and segments looked at so far. */
  work = 0;
  private readonly model: Model;
  private readonly trail: Trail;
  private readonly load: Load;
  /** By supply, the largest amount first. */
  private readonly users: Int32Array[];
  private readonly amounts: Float64Array[];
  /** The views to look at again. */
  private readonly queue: Int32Array;
  private queued = 0;
  private readonly isQueued: Uint8Array;
  /** Each change of a part, as the job and its part before, and the length of this before each decision. */
  private readonly undo: number[] = [];
  private readonly marks: number[] = [];
  private readonly covering: Int32Array;

  constructor(model: Model, trail: Trail) {
    const users = usersOf(model);
    [this.model, this.trail, this.load] = [model, trail, new Load(model)];
    this.users = users.map((list) => Int32Array.from(list, ({ job }) => job));
    this.amounts = users.map((list) => Float64Array.from(list, ({ amount }) => amount));
    this.queue = new Int32Array(2 * trail.jobs);
    this.isQueued = new Uint8Array(2 * trail.jobs);
    this.covering = new Int32Array(trail.jobs);
    // A job that needs nothing is never looked at.
    for (let job = 0; job < trail.jobs; job++)
      if (model.uses.first[job] === model.uses.first[job + 1]) this.isQueued.fill(1, 2 * job, 2 * job + 2);
  }

  notice(view: number): void {
    if (this.isQueued[view]) return;
    this.isQueued[view] = 1;
    this.queue[this.queued++] = view;
  }

  /** One round over what has changed. False on a conflict. */
  propagate(): boolean {
    const { load, queue, isQueued, trail } = this;
    for (let i = 0; i < this.queued; i++) this.count(queue[i] >> 1);
    for (const supply of load.changed) {
      if (load.least[supply] < 0) return this.overload(supply);
      this.wake(supply);
    }
    load.clearChanges();
    this.work += 8 * this.queued;
    while (this.queued > 0) {
      const view = queue[--this.queued];
      isQueued[view] = 0;
      if (
        trail.bound[view] + trail.length[view] + trail.bound[view ^ 1] === 0 &&
        load.to[view >> 1] - load.from[view >> 1] === trail.length[view]
      )
        continue;
      if (!(view & 1 ? this.pushEarlier(view) : this.pushLater(view))) return false;
    }
    return true;
  }

  mark(): void {
    this.marks.push(this.undo.length);
  }

  backtrack(level: number): void {
    const { undo, marks, load } = this;
    while (undo.length > marks[level]) {
      const to = undo.pop() as number;
      const from = undo.pop() as number;
      load.shrink(undo.pop() as number, from, to);
    }
    marks.length = level;
    while (this.queued > 0) this.isQueued[this.queue[--this.queued]] = 0;
    load.clearChanges();
  }

  /**
   * The entry's note is the start of the segment that was too full, in its view's direction of time. The job would have met the
   * time from `first` to `end` of it, and others cover that. Returns `end`, which is at least `value`.
   */
  explain(entry: number, value: number, causes: Causes): number {
    const { trail, covering } = this;
    const { length, bound } = trail;
    const { known } = causes;
    const view = trail.view[entry];
    const way = view & 1;
    const supply = (trail.reason[entry] / KINDS) | 0;
    const end = Math.max(value, trail.note[entry] + 1);
    const first = Math.min(end, trail.value[trail.previous[entry]] + length[view]) - 1;
    const [users, amounts] = [this.users[supply], this.amounts[supply]];
    const { time, free } = this.model.available;
    let spare = -1 - free[placeOf(time, way ? -end : first) * this.load.width + supply];
    let count = 0;
    for (let i = 0; i < users.length; i++) {
      const other = 2 * users[i] + way;
      const [low, high] = [end - length[other], -first - length[other]];
      if (other === view) spare += amounts[i];
      else if (
        bound[other] >= low &&
        bound[other ^ 1] >= high &&
        trail.boundBefore(other, entry) >= low &&
        trail.boundBefore(other ^ 1, entry) >= high
      ) {
        spare += amounts[i];
        covering[count++] = i;
      }
    }
    this.work += users.length;
    // Jobs are left out while the rest suffice: first those that would bring two new literals, then one, and small before large.
    for (let fresh = 2; fresh >= 0 && spare > 0; fresh--) {
      for (let k = count - 1; k >= 0; k--) {
        const i = covering[k];
        if (i < 0 || amounts[i] > spare) continue;
        const other = 2 * users[i] + way;
        if (+(known[other] < end - length[other]) + +(known[other ^ 1] < -first - length[other]) < fresh)
          continue;
        spare -= amounts[i];
        covering[k] = -1;
      }
    }
    causes.add(view, first + 1 - length[view]);
    for (let k = 0; k < count; k++) {
      if (covering[k] < 0) continue;
      const other = 2 * users[covering[k]] + way;
      causes.add(other, end - length[other]);
      causes.add(other ^ 1, -first - length[other]);
    }
    causes.hint[0] = view;
    causes.hint[1] = supply;
    causes.hint[2] = way ? -end : first;
    causes.hint[3] = end - first;
    return end;
  }

  private count(job: number): void {
    const { load } = this;
    const { bound, length } = this.trail;
    const from = 0 - bound[2 * job + 1] - length[2 * job];
    const to = bound[2 * job] + length[2 * job];
    if (from >= to || (from === load.from[job] && to === load.to[job])) return;
    this.undo.push(job, load.from[job], load.to[job]);
    load.widen(job, from, to);
    this.work += 20;
  }

  /** Queues the views whose job, placed at the bound, meets the change and might not fit. */
  private wake(supply: number): void {
    const { load } = this;
    const { bound, length } = this.trail;
    const [users, amounts] = [this.users[supply], this.amounts[supply]];
    const [from, to, least] = [load.changedFrom[supply], load.changedTo[supply], load.least[supply]];
    let i = 0;
    for (; i < users.length && amounts[i] > least; i++) {
      const view = 2 * users[i];
      const start = bound[view];
      const end = -bound[view + 1];
      if (start >= to || end <= from || start + length[view] === end) continue;
      if (start + length[view] > from) this.notice(view);
      if (end - length[view] < to) this.notice(view + 1);
    }
    this.work += i;
  }

  /** A job that covers the middle of an overloaded segment is pushed past it, for which it has no room. */
  private overload(supply: number): false {
    const { load } = this;
    const { time, row, free } = load;
    let k = load.segmentAt(load.changedFrom[supply]);
    while (free[row[k] + supply] >= 0) k++;
    const at = Math.floor((time[k] + time[k + 1] - 1) / 2);
    const job = this.users[supply].find((user) => load.from[user] <= at && at < load.to[user]) as number;
    this.trail.raise(2 * job, at + 1, TIMETABLE + KINDS * supply, at);
    return false;
  }

  /** The supply of which a segment has too little for a job, or -1. The job's own part is no obstacle. */
  private shortage(job: number, segment: number): number {
    const { load } = this;
    const { first, supply, amount } = this.model.uses;
    const { free } = load;
    const row = load.row[segment];
    for (let i = first[job], last = first[job + 1]; i < last; i++) {
      if (free[row + supply[i]] >= amount[i]) continue;
      return load.from[job] <= load.time[segment] && load.time[segment] < load.to[job] ? -1 : supply[i];
    }
    return -1;
  }

  private pushLater(view: number): boolean {
    const { load, trail } = this;
    const { time } = load;
    for (let clear = trail.bound[view]; ; ) {
      const end = trail.bound[view] + trail.length[view];
      let k = load.segmentAt(end - 1);
      let supply = -1;
      for (; k >= 0 && time[k + 1] > clear && supply < 0; k--, this.work++)
        supply = this.shortage(view >> 1, k);
      if (supply < 0) return true;
      if (!trail.raise(view, time[k + 2], TIMETABLE + KINDS * supply, time[k + 1])) return false;
      clear = Math.max(end, time[k + 2]);
    }
  }

  private pushEarlier(view: number): boolean {
    const { load, trail } = this;
    const { time } = load;
    for (let clear = -trail.bound[view]; ; ) {
      const start = 0 - trail.bound[view] - trail.length[view];
      let k = load.segmentAt(start);
      let supply = -1;
      for (; time[k] < clear && supply < 0; k++, this.work++) supply = this.shortage(view >> 1, k);
      if (supply < 0) return true;
      if (!trail.raise(view, 0 - time[k - 1], TIMETABLE + KINDS * supply, -time[k])) return false;
      clear = Math.min(start, time[k - 1]);
    }
  }
}
