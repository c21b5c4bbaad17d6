/**
 * Improves a schedule by the linear program. If the order in which the jobs end is fixed, the program has no cycles, and gives the
 * best schedule with that order. So each move fixes the order but for a stretch of it, and searches that stretch by cases.
 */
import { compare } from "../../../exact/rational.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import type { Order } from "./order.ts";
import { trimmed } from "./timing.ts";
import { Tree } from "./tree.ts";
import type { Workshop } from "./workshop.ts";

const MOST_NODES = 20;

export class Neighbourhoods {
  readonly shop: Workshop;
  /** How many jobs are free. It grows while searches end quickly, and shrinks while they do not end. */
  private reach = 8;

  constructor(shop: Workshop) {
    this.shop = shop;
  }

  *improve(effort: number): Task {
    const { shop } = this;
    const { random } = shop;
    const { size } = shop.network;
    for (const until = shop.effort + effort; shop.effort < until && !shop.isDone; ) {
      while (!shop.isDone && (yield* this.descend()));
      if (shop.isDone) return;
      const free = Math.min(size, Math.round(this.reach));
      const first = Math.max(0, Math.min(size - free, random(size + 1) - (free >> 1)));
      const order = this.orderWith(first, free);
      if (!order) continue;
      const tree = new Tree(shop, order, false);
      yield* tree.work(1000 * MOST_NODES * size, MOST_NODES);
      this.reach = Math.max(3, Math.min(size, this.reach * (tree.isOver ? 1.1 : 0.9)));
      if (sliceIsOver()) yield;
    }
  }

  /** Takes the best schedule for one order that the present one nearly has, even if it is no better. Returns whether it is. */
  private *descend(): Task<boolean> {
    const { shop } = this;
    const { program, network } = shop;
    const order = this.orderWith(0, 0);
    if (!order) return false;
    const { status } = yield* program.solve(order, {
      cutoff: shop.cutoff.add(1),
      known: 0,
      aim: "trial",
      effort: 1e4 * network.size,
    });
    if (status !== "open") return false;
    shop.history.credit(program.simplex.dual);
    const solution = program.solution();
    const found = shop.timetableOf(solution, trimmed(network, solution, shop.guide));
    const gain = found ? compare(shop.timetable.value, found.value) : -1;
    if (found && gain >= 0) shop.take(found);
    return gain > 0;
  }

  /** Fixes the order of the ends, or of the starts, but for `free` jobs from place `first` on. The schedule to beat obeys it. */
  private orderWith(first: number, free: number): Order | undefined {
    const { shop } = this;
    const { random } = shop;
    const { guide, network, arrows } = shop;
    const isByEnd = random(2) === 0;
    const base = isByEnd ? shop.order : shop.order.reversed();
    const spread = (4 * shop.program.inTicks(shop.cutoff)) / network.size;
    const key = (isByEnd ? guide.end : guide.start.map((time) => -time)).map(
      (time) => time + (spread * random(1000)) / 500,
    );
    const jobs = arrows
      .draw(
        base,
        guide.sets.map((set) => ({ jobs: Int32Array.from(set), length: 1 })),
      )
      .sorted(key);
    if (!jobs) return undefined;
    const order = base.endingInOrder(
      jobs.filter((job) => network.duration[job] > 0n),
      first,
      free,
    );
    return isByEnd ? order : order.reversed();
  }
}
