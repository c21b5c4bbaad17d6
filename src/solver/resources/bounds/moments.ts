/**
 * A bound on total completion time from mean busy times.
 *
 * A job completes at least half its duration after the mean of the times at which it runs. Take some users of one resource, and let
 * any of them take all of it at once, from its head on. The weighted sum of their mean times is then least if the resource always serves
 * the job with the most weight for its size. Groups with no job in common add up, and every other job counts with its earliest end.
 */
import { compareIntegers, lcm, smaller } from "../../../exact/integers.ts";
import { rational } from "../../../exact/rational.ts";
import { Heap } from "../../runtime/heap.ts";
import type { Incumbent } from "../../runtime/incumbent.ts";
import { written } from "../../runtime/proof.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import type { Project, Supply, User } from "../project.ts";
import type { Earliest } from "./earliest.ts";

/** Terms are rounded down to this fraction of a tick, or finer, so that a small capacity divides them exactly. */
const FINENESS = 720n;
const ROUNDS = 4;

/** Each of the group's terms, less the term of its earliest end, times 2·per. */
function gainsOf(
  { duration, weight }: Project,
  { head, end }: Earliest,
  { time, free }: Supply,
  group: readonly User[],
  per: bigint,
): bigint[] {
  const size = group.map(({ job, amount }) => amount * duration[job]);
  const [left, moment] = [size.slice(), size.map(() => 0n)];
  const waiting = new Heap({
    winsTie: (a, b) =>
      (weight[group[a].job] * size[b] - weight[group[b].job] * size[a] ||
        BigInt(group[b].job - group[a].job)) > 0n,
  });
  const arrivals = [...group.keys()].sort((a, b) => compareIntegers(head[group[a].job], head[group[b].job]));
  const arrivalAt = (place: number): bigint | undefined =>
    place < group.length ? head[group[arrivals[place]].job] : undefined;
  for (let [now, step, arrived] = [0n, 0, 0]; arrived < group.length || waiting.size > 0; ) {
    while (arrivalAt(arrived) === now) waiting.push(arrivals[arrived++]);
    if (time[step + 1] === now) step++;
    const [change, arrival] = [time.at(step + 1), arrivalAt(arrived)];
    const next = change === undefined ? arrival : smaller(change, arrival ?? change);
    const room = next === undefined ? undefined : free[step] * (next - now);
    for (let used = 0n; waiting.size > 0 && used !== room; ) {
      const { first } = waiting;
      const amount = room === undefined ? left[first] : smaller(left[first], room - used);
      moment[first] += (per * amount * (2n * (now * free[step] + used) + amount)) / free[step];
      used += amount;
      left[first] -= amount;
      if (left[first] === 0n) waiting.pop();
    }
    now = next ?? now;
  }
  return group.map(
    ({ job }, i) => (weight[job] * moment[i]) / size[i] + per * weight[job] * (duration[job] - 2n * end[job]),
  );
}

/** Forms groups greedily, the resource that gains most first. A job that gains nothing in a group is left for the others. */
export function* raiseByMoments(project: Project, earliest: Earliest, incumbent: Incumbent): Task {
  const { supplies, weight, valueUnit } = project;
  const per = supplies.reduce(
    (scale, { capacity }) => (capacity * scale < 2n ** 40n ? lcm(scale, capacity) : scale),
    FINENESS,
  );
  const isTaken = new Uint8Array(weight.length);
  function* groupOf(supply: Supply): Task<{ supply: Supply; group: User[]; gain: bigint }> {
    let best = { supply, group: [] as User[], gain: 0n };
    let group = supply.users.filter(({ job }) => !isTaken[job]);
    for (let round = 0; round < ROUNDS && group.length > 0; round++) {
      const gains = gainsOf(project, earliest, supply, group, per);
      const gain = gains.reduce((a, b) => a + b);
      if (gain > best.gain) best = { supply, group, gain };
      if (sliceIsOver()) yield;
      if (gains.every((each) => each >= 0n)) break;
      group = group.filter((_, i) => gains[i] >= 0n);
    }
    return best;
  }

  const alone = [];
  for (const supply of supplies) alone.push(yield* groupOf(supply));
  let total = earliest.end.reduce((sum, time, job) => sum + 2n * per * weight[job] * time, 0n);
  let groups: unknown[] = [];
  for (const { supply } of alone.sort((a, b) => compareIntegers(b.gain, a.gain))) {
    const { group, gain } = yield* groupOf(supply);
    if (gain === 0n) continue;
    for (const { job } of group) isTaken[job] = 1;
    total += gain;
    groups = [...groups, [supply.id, ...group.map(({ job }) => job)]];
    const step = ["moments", written(per), groups];
    incumbent.raise(rational(total, 2n * per * valueUnit), () => [step]);
  }
}
