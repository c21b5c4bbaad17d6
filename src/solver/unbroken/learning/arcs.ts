/** The arcs, the jobs' leads on the cost, and the arc that each pair gets once its order is known. */
import type { Model } from "./model.ts";
import { ARC, type Causes, CLASH, KINDS, ORDER, type Trail } from "./trail.ts";

/** Lists laid end to end: that of view v is from `first[v]` up to `first[v + 1]`. */
function flattened(
  lists: readonly (readonly [number, number])[][],
): [first: Int32Array, to: Int32Array, more: number[]] {
  const first = new Int32Array(lists.length + 1);
  for (const [view, list] of lists.entries()) first[view + 1] = first[view] + list.length;
  const all = lists.flat();
  return [first, Int32Array.from(all, ([to]) => to), all.map(([, more]) => more)];
}

export class Arcs {
  private readonly trail: Trail;
  private readonly first: Int32Array;
  private readonly target: Int32Array;
  private readonly lag: Float64Array;
  /** The same for the pairs: the view precedes `rival` if `order` is at 0. */
  private readonly firstRival: Int32Array;
  private readonly rival: Int32Array;
  private readonly order: Int32Array;
  /** By a pair's view, the start of the job that comes first if it is at 0. */
  private readonly leader: Int32Array;

  constructor({ duration, successors, lead, pairs }: Model, trail: Trail) {
    const cost = 2 * duration.length;
    const [arcs, rivals] = [0, 0].map(() => Array.from({ length: cost + 2 }, (): [number, number][] => []));
    for (const [job, later] of successors.entries()) {
      for (const next of later) {
        arcs[2 * job].push([2 * next, duration[job]]);
        arcs[2 * next + 1].push([2 * job + 1, duration[next]]);
      }
      if (lead[job] === -Infinity || later.some((next) => lead[next] + duration[next] >= lead[job])) continue;
      arcs[2 * job].push([cost, duration[job] + lead[job]]);
      arcs[cost + 1].push([2 * job + 1, lead[job]]);
    }
    this.leader = new Int32Array(trail.bound.length);
    for (const [k, [a, b]] of pairs.entries()) {
      for (const [side, [before, after]] of [
        [a, b],
        [b, a],
      ].entries()) {
        const order = cost + 2 + 2 * k + side;
        this.leader[order] = 2 * before;
        rivals[2 * before].push([2 * after, order]);
        rivals[2 * after + 1].push([2 * before + 1, order]);
      }
    }
    const [[first, target, lag], [firstRival, rival, order]] = [flattened(arcs), flattened(rivals)];
    [this.trail, this.first, this.target, this.lag] = [trail, first, target, Float64Array.from(lag)];
    [this.firstRival, this.rival, this.order] = [firstRival, rival, Int32Array.from(order)];
  }

  /** Passes on a view's bound. False on a conflict. */
  propagate(view: number): boolean {
    const { trail, first, target, lag } = this;
    const { bound, length } = trail;
    if (view >= first.length - 1) {
      const { leader } = this;
      return (
        bound[view] < 0 ||
        (this.follow(leader[view], leader[view ^ 1], view) &&
          this.follow(leader[view ^ 1] + 1, leader[view] + 1, view))
      );
    }
    const start = bound[view];
    for (let i = first[view], last = first[view + 1]; i < last; i++)
      if (
        start + lag[i] > bound[target[i]] &&
        !trail.raise(target[i], start + lag[i], ARC + KINDS * view, lag[i])
      )
        return false;

    const { firstRival, rival, order } = this;
    const end = start + length[view];
    for (let i = firstRival[view], last = firstRival[view + 1]; i < last; i++) {
      const other = rival[i];
      if (end <= bound[other]) continue;
      if (bound[order[i]] === 0) {
        if (!trail.raise(other, end, ORDER + KINDS * view, order[i])) return false;
      } else if (bound[order[i] ^ 1] < 0 && end + length[other] + bound[other ^ 1] > 0)
        trail.raise(order[i] ^ 1, 0, CLASH + KINDS * view, other ^ 1);
    }
    return true;
  }

  /** Gives the causes of an entry's view being at least `value`. */
  explain(entry: number, value: number, causes: Causes): void {
    const { trail } = this;
    const { length } = trail;
    const reason = trail.reason[entry];
    const [source, note] = [(reason / KINDS) | 0, trail.note[entry]];
    if (reason % KINDS === ARC) {
      causes.add(source, value - note);
      causes.hint[0] = trail.view[entry];
    } else if (reason % KINDS === ORDER) {
      causes.add(source, value - length[source]);
      causes.add(note, 0);
      causes.hint[0] = note >> 1;
    } else {
      // The two bounds must add up to this. What they have to spare goes first to one that is then known.
      const least = 1 - length[source] - length[note];
      const most = trail.boundBefore(source, entry);
      const fewest = least - trail.boundBefore(note, entry);
      let start = Math.floor((most + fewest) / 2);
      if (causes.known[source] >= fewest) start = Math.min(most, causes.known[source]);
      else if (least - causes.known[note] <= most) start = Math.max(fewest, least - causes.known[note]);
      causes.add(source, start);
      causes.add(note, least - start);
      causes.hint[0] = trail.view[entry] >> 1;
    }
  }

  private follow(view: number, next: number, order: number): boolean {
    const { trail } = this;
    const end = trail.bound[view] + trail.length[view];
    return end <= trail.bound[next] || trail.raise(next, end, ORDER + KINDS * view, order);
  }
}
