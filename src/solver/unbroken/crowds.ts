/**
 * A bound on makespan and lateness from the jobs that must all be done before another starts. Without pauses, five equal jobs on two
 * machines take as long as six. Such losses add up along the graph, and neither the bounds with pauses nor the search see them.
 */
import { listBy } from "../resources/schedules/lists.ts";
import type { Spend } from "../runtime/resumable.ts";
import type { Task } from "../runtime/task.ts";
import { Ancestry } from "./ancestry.ts";
import { BinSearch, type Bins, MOST_PACKED } from "./bins.ts";
import { usersOf } from "./learning/model.ts";
import type { Setting } from "./setting.ts";

/** The steps that one crowd's search may take, in each pass. The last is about a tenth of a second. */
const PASSES = [0, 3e4, 1e6, 1e7];
const STEPS_PER_EFFORT = 40;

interface User {
  readonly job: number;
  readonly amount: number;
}

/** A crowd is the ancestors that use a resource and start at `from` or later. It is not done before `end`. */
interface Crowd {
  readonly from: number;
  readonly end: number;
  /** Whether it takes a search to show that. */
  readonly isPacked?: boolean;
}

/** Passes over the graph, each with longer searches than the last, until none is cut short. */
export function* raiseByCrowds(setting: Setting, spend: Spend): Task {
  const { scheduler, model, costs, incumbent, breeding } = setting;
  const { problem, isSum } = scheduler.project;
  const users = usersOf(model);
  const workOf = (list: readonly User[]): number =>
    list.reduce((sum, { job, amount }) => sum + amount * model.duration[job], 0);
  if (isSum || users.some((list) => MOST_PACKED * workOf(list) > 2 ** 52)) return;
  for (const steps of PASSES) {
    const pass = new Pass(setting, users, steps, spend);
    const cost = yield* pass.run();
    const { reasons, starts } = pass;
    incumbent.raise(costs.valueAt(BigInt(cost)), () => [["crowds", reasons]], pass.checkingSeconds);
    if (steps > 0) yield* breeding.admit({ list: listBy(problem, starts), mayPause: false }, incumbent);
    if (incumbent.isProved || !pass.wasCutShort) return;
  }
}

class Pass {
  readonly reasons: [job: number, resource: string, from: number, span?: number][] = [];
  /** A guess at a good schedule: the heads, and where a crowd was packed, the starts that it has there. */
  readonly starts: Float64Array;
  wasCutShort = false;
  checkingSeconds = 0;
  /** Job number n stands for the end. It follows each job that is due, by the least lead among those. */
  private readonly head: Float64Array;
  private readonly setting: Setting;
  private readonly users: readonly (readonly User[])[];
  private readonly mostSteps: number;
  private readonly spend: Spend;

  constructor(setting: Setting, users: readonly (readonly User[])[], mostSteps: number, spend: Spend) {
    [this.setting, this.users, this.mostSteps, this.spend] = [setting, users, mostSteps, spend];
    this.head = Float64Array.of(...setting.model.release, 0);
    this.starts = this.head.slice();
  }

  /** Gives a cost that no schedule is below. */
  *run(): Task<number> {
    const { head, users } = this;
    const { problem, supplies } = this.setting.scheduler.project;
    const { duration, lead, available } = this.setting.model;
    const jobs = duration.length;
    const capacity = available.free.subarray(available.free.length - supplies.length);
    const due = problem.order.filter((job) => lead[job] > -Infinity);
    const ancestry = new Ancestry(problem.predecessors);
    for (const job of [...problem.order, jobs]) {
      const before = job < jobs ? problem.predecessors[job] : due;
      for (const other of before) head[job] = Math.max(head[job], head[other] + duration[other]);
      this.starts[job] = head[job];
      const isJoin = ancestry.visit(job, before);
      if (this.spend(ancestry.looks / 60)) yield;
      if (!isJoin) continue;
      const direct = job < jobs ? before : due.filter((other) => problem.successors[other].length === 0);
      const since = direct.reduce((least, other) => Math.min(least, head[other]), head[job]);
      for (const [r, all] of users.entries()) {
        const own = all.filter((user) => ancestry.has(user.job));
        if (this.spend(all.length / 30 + own.length / 2)) yield;
        if (own.length < 2) continue;
        const { from, end, isPacked } = yield* this.bestCrowd(own, capacity[r], since, head[job]);
        if (end <= head[job]) continue;
        this.starts[job] = head[job] = end;
        this.reasons.push(isPacked ? [job, supplies[r].id, from, end - from] : [job, supplies[r].id, from]);
      }
    }
    const least = due.reduce((time, job) => Math.min(time, lead[job]), Infinity);
    return due.reduce(
      (most, job) => Math.max(most, head[job] + duration[job] + lead[job]),
      head[jobs] + least,
    );
  }

  /** The crowd among some users that ends last. `since` is one head to try, and an end up to `known` is no news. */
  private *bestCrowd(users: User[], capacity: number, since: number, known: number): Task<Crowd> {
    const { head } = this;
    const { duration } = this.setting.model;
    let best: Crowd = { from: 0, end: 0 };
    users.sort((a, b) => head[b.job] - head[a.job]);
    let work = 0;
    for (const { job, amount } of users) {
      work += amount * duration[job];
      const end = head[job] + (work - (work % capacity)) / capacity + (work % capacity > 0 ? 1 : 0);
      if (end > best.end) best = { from: head[job], end };
    }
    for (const from of new Set([best.from, since, head[users[0].job]])) {
      const crowd = users.filter(({ job }) => head[job] >= from);
      if (crowd.length === 0) continue;
      const most = Math.floor(
        capacity / crowd.reduce((least, { amount }) => Math.min(least, amount), capacity),
      );
      const jobs = crowd.map(({ job }) => job).sort((a, b) => duration[b] - duration[a]);
      const end =
        from +
        queueLength(
          jobs.map((job) => duration[job]),
          most,
        );
      if (end > best.end) best = { from, end };
      if (most < jobs.length && jobs.length <= MOST_PACKED)
        best = (yield* this.packed(jobs, most, from, Math.max(known, best.end))) ?? best;
    }
    return best;
  }

  /** Packs ever more tightly, until the jobs end by `known` or cannot end sooner. */
  private *packed(
    jobs: readonly number[],
    machines: number,
    from: number,
    known: number,
  ): Task<Crowd | undefined> {
    const { duration } = this.setting.model;
    const search = new BinSearch(
      jobs.map((job) => duration[job]),
      machines,
      this.mostSteps,
    );
    let best = search.greedy();
    if (from + best.span < known) return undefined;
    while (from + best.span > known) {
      const before = search.steps;
      const tighter = search.within(best.span - 1);
      if (this.spend((search.steps - before) / STEPS_PER_EFFORT)) yield;
      if (!tighter) break;
      best = tighter;
    }
    if (from + best.span >= known) this.place(jobs, best, from);
    this.wasCutShort ||= search.isSpent;
    if (search.isSpent || from + best.span <= known) return undefined;
    this.checkingSeconds += search.steps / 2e7;
    return { from, end: from + best.span, isPacked: true };
  }

  /** On each machine, the jobs that can start early and hold up much go first. */
  private place(jobs: readonly number[], { bins }: Bins, from: number): void {
    const { duration, tail } = this.setting.scheduler;
    const keyOf = (job: number): number => this.head[job] - Math.max(0, tail[job]);
    for (const bin of bins) {
      let time = from;
      for (const job of bin.map((place) => jobs[place]).sort((a, b) => keyOf(a) - keyOf(b))) {
        this.starts[job] = time;
        time += duration[job];
      }
    }
  }
}

/** If m of them fit at once, then of the km + 1 longest, k + 1 run one after another. `sizes` has the longest first. */
function queueLength(sizes: readonly number[], most: number): number {
  const sums = Float64Array.from(sizes);
  for (let i = 1; i < sums.length; i++) sums[i] += sums[i - 1];
  let longest = 0;
  for (let k = 1; k * most < sums.length; k++)
    longest = Math.max(longest, sums[k * most] - (sums[k * most - k - 1] ?? 0));
  return longest;
}
