/**
 * Replays a search by cases. It supposes a schedule whose length is below a target, pads it with idle time to a length T of at least
 * the floor, and keeps this true: the schedule is in one of the open cases. docs/how-it-works/resources.md proves each step.
 */
import { scaledDown } from "../../exact/integers.ts";
import { compare, type Rational, rational } from "../../exact/rational.ts";
import { fraction, index, integer, list, natural, need, needSmall } from "../format.ts";
import type { Account } from "../memory.ts";
import { hasHeavierSet } from "./heaviest.ts";
import { type Nodes, Order } from "./order.ts";
import type { Project } from "./project.ts";
import type { Supply } from "./supply.ts";

/** The search for a heavy set goes one call deeper for each job. */
const MOST_NODES = 4000;

interface Slice {
  readonly clock?: number;
  readonly start: bigint;
  /** The last slice has none, as it ends at T. */
  readonly length?: bigint;
  readonly free: readonly bigint[];
}

export class Cases {
  /** A makespan or lateness. It is proved once no case is open. */
  readonly target: Rational;
  readonly account: Account;
  /** The target as a scaled length, and that rounded up. */
  private readonly length: Rational;
  private readonly limit: bigint;
  private readonly supplies: readonly [string, Supply][];
  private readonly nodes: Nodes;
  private readonly slices: readonly Slice[];
  /** The next one is last. */
  private readonly open: Order[];

  constructor(project: Project, account: Account, [target, least, ...cuts]: readonly unknown[]) {
    const { scaled, tail, latest } = project;
    const { order, successors } = scaled.instance;
    const floor = natural(least);
    [this.target, this.account] = [fraction(target), account];
    this.length = this.target.mul(scaled.unit).add(latest);
    this.limit = -scaledDown(this.length.neg(), 1n);
    need(!scaled.isSum, "cases are for makespan and lateness");
    need(floor < this.limit, "the target is not above the floor");
    const [clockCuts, headCuts, tailCuts] = [0, 1, 2].map((k) => risingTimes(cuts[k], floor));

    // A job with no tail is left out: it becomes a node with no work and no arcs, at time 0.
    const ifKept = (time: bigint, job: number): bigint => (tail[job] === undefined ? 0n : time);
    const duration = scaled.duration.map(ifKept);
    const chain = (times: readonly bigint[]): number[] =>
      times.map((time, k) => duration.push(time - (times[k - 1] ?? 0n)) - 1);
    const clocks = chain(clockCuts);
    if (clocks.length > 0) clocks.push(duration.push(0n) - 1);
    const [heads, tails] = [chain(headCuts), chain(tailCuts)];
    needSmall(duration.length <= MOST_NODES, "the network has too many jobs to check");
    const dated = (nodes: readonly number[], times: readonly bigint[]): [number, bigint][] =>
      times.map((time, k) => [nodes[k], time]);
    this.nodes = {
      duration,
      release: duration.map((_, node) => ifKept(scaled.release[node], node)),
      tail: duration.map((_, node) => tail[node] ?? 0n),
      endsAt: new Map([...dated(clocks, clockCuts), ...dated(heads, headCuts)]),
      startsBefore: new Map(dated(tails, tailCuts)),
    };
    this.supplies = [...project.supplies];
    this.slices = [0n, ...clockCuts].map((start, k) => ({
      clock: clocks.at(k),
      start,
      length: k < clockCuts.length ? clockCuts[k] - start : undefined,
      free: this.supplies.map(([, supply]) => supply.mostIn(start, clockCuts.at(k) ?? this.limit)),
    }));

    this.hold(1);
    const root = new Order(this.nodes);
    for (const job of order.toReversed())
      for (const next of successors[job]) if (tail[next] !== undefined) root.add(job, next);
    for (const links of [clocks, heads, tails.toReversed()])
      for (let k = links.length - 1; k > 0; k--) root.add(links[k - 1], links[k]);
    for (const [node, end] of this.nodes.endsAt)
      for (const [mark, start] of this.nodes.startsBefore) if (end + start <= floor) root.add(node, mark);
    this.open = [root];
  }

  get isOver(): boolean {
    return this.open.length === 0;
  }

  /** One of some jobs ends first, and so precedes the descendants of all of them. */
  split(numbers: unknown): void {
    const { duration } = this.nodes;
    const order = this.next();
    const jobs = list(numbers).map((number) => index(number, duration.length, "job"));
    need(
      jobs.length > 0 && jobs.every((job) => duration[job] > 0n),
      "a split needs one job or more, each with work",
    );
    this.hold(this.open.length + jobs.length);
    const later = jobs.flatMap((job) => order.descendants(job));
    for (const first of jobs.toReversed()) {
      const inner = new Order(this.nodes, order);
      for (const other of later) inner.add(first, other);
      this.open.push(inner);
    }
  }

  empty(): void {
    need(this.next().isEmpty, "the case is not empty");
  }

  /** The jobs' weights, as [job, weight, …], and for each slice [λ, resource, share, …], where no set in it weighs more than λ. */
  weigh(entries: unknown, slices: unknown): void {
    const { duration } = this.nodes;
    const order = this.next();
    const weights = new Map(
      pairsOf(list(entries)).map(([job, weight]) => [index(job, duration.length, "job"), natural(weight)]),
    );
    const given = list(slices).map(list);
    need(given.length === this.slices.length, "each slice needs its heaviest weight");
    if (order.isEmpty) return;

    const jobs = [...weights.keys()].filter((job) => duration[job] > 0n && weights.get(job) !== 0n);
    const most = given.map(([weight]) => natural(weight));
    const last = most[most.length - 1];
    let total = last * this.slices[most.length - 1].start;
    for (const job of jobs) total += (weights.get(job) as bigint) * duration[job];
    for (const [s, { length = 0n }] of this.slices.entries()) total -= most[s] * length;
    need(
      last > 0n && compare(rational(total, last), this.length) >= 0,
      "the weights do not reach the target",
    );

    const related = (a: number, b: number): boolean => order.precedes(a, b) || order.precedes(b, a);
    for (const [s, { clock, free }] of this.slices.entries()) {
      const present = jobs.filter((job) => clock === undefined || !related(job, clock));
      const shares = new Map(pairsOf(given[s].slice(1)));
      const items = present.map((job) => ({
        weight: weights.get(job) as bigint,
        needs: this.supplies.map(([, supply]) => supply.need(job)),
      }));
      const blend = this.supplies.map(([id]) => natural(shares.get(id) ?? 0));
      need(
        !hasHeavierSet(items, (a, b) => related(present[a], present[b]), free, blend, most[s]),
        `a set in slice ${s} weighs more than is claimed`,
      );
    }
  }

  private next(): Order {
    const order = this.open.pop();
    need(order, "no case is open");
    order.narrow(this.limit);
    return order;
  }

  /** Besides its orders, a step needs room for the lists of descendants, or for the candidates of a search. */
  private hold(orders: number): void {
    const size = this.nodes.duration.length;
    this.account.hold(
      (orders + 12) * size * (size + 200) + 40 * this.supplies.length * (size + this.slices.length),
    );
  }
}

const pairsOf = (values: readonly unknown[]): [unknown, unknown][] =>
  values.flatMap((value, i): [unknown, unknown][] => (i % 2 ? [] : [[value, values[i + 1]]]));

function risingTimes(values: unknown, floor: bigint): bigint[] {
  const times = list(values).map(integer);
  need(
    times.every((time, k) => time > (times[k - 1] ?? 0n) && time <= floor),
    "the cuts must rise from above 0 to at most the floor",
  );
  return times;
}
