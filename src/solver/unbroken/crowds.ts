/**
 * A bound on makespan and lateness from the jobs that must all be done before another starts. Without pauses, five equal jobs on two
 * machines take as long as six. Such losses add up along the graph, and neither the bounds with pauses nor the search see them.
 */
import type { Incumbent } from "../runtime/incumbent.ts";
import type { Spend } from "../runtime/resumable.ts";
import type { Task } from "../runtime/task.ts";
import { usersOf } from "./learning/model.ts";
import type { Setting } from "./setting.ts";

interface User {
  readonly job: number;
  readonly amount: number;
}

/** If m of them fit at once, then of the km + 1 longest, k + 1 run one after another. */
function queueLength(crowd: readonly User[], duration: Float64Array, capacity: number): number {
  const most = Math.floor(capacity / crowd.reduce((least, { amount }) => Math.min(least, amount), capacity));
  const sums = Float64Array.from(crowd, ({ job }) => duration[job])
    .sort()
    .reverse();
  for (let i = 1; i < sums.length; i++) sums[i] += sums[i - 1];
  let longest = 0;
  for (let k = 1; k * most < sums.length; k++)
    longest = Math.max(longest, sums[k * most] - (sums[k * most - k - 1] ?? 0));
  return longest;
}

/** The latest time at which some of the users can all be done, and the head from which they count. `since` is one head to try. */
function bestCrowd(
  users: User[],
  head: Float64Array,
  duration: Float64Array,
  capacity: number,
  since: number,
): { end: number; from: number } {
  let best = { end: 0, from: 0 };
  users.sort((a, b) => head[b.job] - head[a.job]);
  let work = 0;
  for (const { job, amount } of users) {
    work += amount * duration[job];
    const end = head[job] + (work - (work % capacity)) / capacity + (work % capacity > 0 ? 1 : 0);
    if (end > best.end) best = { end, from: head[job] };
  }
  for (const from of new Set([best.from, since, head[users[0].job]])) {
    const end =
      from +
      queueLength(
        users.filter(({ job }) => head[job] >= from),
        duration,
        capacity,
      );
    if (end > best.end && from <= head[users[0].job]) best = { end, from };
  }
  return best;
}

export function* raiseByCrowds(
  { scheduler, model, costs }: Setting,
  incumbent: Incumbent,
  spend: Spend,
): Task {
  const { problem, supplies, isSum } = scheduler.project;
  const { duration, release, lead, available } = model;
  const jobs = duration.length;
  const users = usersOf(model);
  const capacity = available.free.subarray(available.free.length - supplies.length);
  if (
    isSum ||
    users.some((list) => list.reduce((sum, { job, amount }) => sum + amount * duration[job], 0) > 2 ** 52)
  )
    return;

  // Job number n stands for the end. It follows each job that is due, by the least lead among those.
  const due = problem.order.filter((job) => lead[job] > -Infinity);
  const head = Float64Array.of(...release, 0);
  const reasons: [job: number, resource: string, from: number][] = [];
  const seen = new Int32Array(jobs).fill(-1);
  for (const job of [...problem.order, jobs]) {
    const before = job < jobs ? problem.predecessors[job] : due;
    for (const other of before) head[job] = Math.max(head[job], head[other] + duration[other]);
    if (before.length < 2) continue;
    let looks = 0;
    for (const open = before.slice(); open.length > 0; looks++) {
      const other = open.pop() as number;
      if (seen[other] !== job) open.push(...problem.predecessors[other]);
      seen[other] = job;
    }
    const direct = job < jobs ? before : due.filter((other) => problem.successors[other].length === 0);
    const since = direct.reduce((least, other) => Math.min(least, head[other]), head[job]);
    for (const [r, all] of users.entries()) {
      const own = all.filter((user) => seen[user.job] === job);
      const { end, from } =
        own.length > 1 ? bestCrowd(own, head, duration, capacity[r], since) : { end: 0, from: 0 };
      looks += all.length + 30 * own.length;
      if (end <= head[job]) continue;
      head[job] = end;
      reasons.push([job, supplies[r].id, from]);
    }
    if (spend(looks / 30)) yield;
  }
  const least = due.reduce((time, job) => Math.min(time, lead[job]), Infinity);
  const cost = due.reduce(
    (most, job) => Math.max(most, head[job] + duration[job] + lead[job]),
    head[jobs] + least,
  );
  incumbent.raise(costs.valueAt(BigInt(cost)), () => [["crowds", reasons]]);
}
