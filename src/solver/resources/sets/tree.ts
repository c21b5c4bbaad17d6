/**
 * Branch and bound. The program bounds each case. If its sets can be put in order, they are a schedule. If their arrows make a
 * cycle, the case is split by which job of the cycle ends first.
 */
import { compare, min, type Rational, rational } from "../../../exact/rational.ts";
import type { Column } from "../../linear/simplex.ts";
import { Heap } from "../../runtime/heap.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import type { Cycle } from "./arrows.ts";
import type { Order } from "./order.ts";
import type { Prices } from "./pricing.ts";
import type { Outcome } from "./program.ts";
import type { Workshop } from "./workshop.ts";

/** What is known of a case. It only grows stronger, and is the search's proof. */
export interface Case {
  /** Whether the windows alone show that it has no schedule below the cutoff. */
  isEmpty?: boolean;
  prices?: Prices;
  /** The k-th case is the one in which the k-th job ends first. */
  split?: { readonly jobs: readonly number[]; readonly cases: readonly Case[] };
}

interface Node {
  readonly known: Case;
  order: Order;
  /** The cutoff that the order was narrowed for. */
  cutoff: Rational;
  /** The best proved bound of it or of a case that holds it. */
  bound: Rational;
  /** In ticks: the program's value as far as it is known, and a value that it cannot fall below. */
  value: number;
  readonly least: number;
  basis?: readonly Column[];
}

/** How many cycles are tried before one is chosen, and four times as many at the root. */
const TRIALS = 3;
/** For each job. */
const TRIAL_EFFORT = 100;
/** The search dives while the child's value is within this share of the way from the least open value to the cutoff. */
const DIVE = 0.5;

export class Tree {
  readonly root: Case = {};
  nodes = 0;
  private readonly shop: Workshop;
  private readonly trials: number;
  private readonly isProving: boolean;
  private readonly waiting: (Node | undefined)[] = [];
  private readonly heap = new Heap({ winsTie: (a, b) => a > b });
  private current?: Node;
  /** The least bound of the cases that the doubles could neither close nor split. */
  private stuck?: Rational;

  /** If it is not proving, it only looks for schedules, and its bounds count for nothing. */
  constructor(shop: Workshop, order: Order, isProving: boolean) {
    [this.shop, this.isProving] = [shop, isProving];
    this.trials = isProving ? TRIALS : 1;
    const bound = rational(shop.network.cuts.floor);
    this.current = { known: this.root, order, cutoff: rational(-1), bound, value: 0, least: 0 };
  }

  get isOver(): boolean {
    return !this.current && this.heap.size === 0;
  }

  /** No schedule is shorter, if this is above the floor. */
  get bound(): Rational {
    let least = min(this.shop.cutoff, this.stuck ?? this.shop.cutoff);
    for (const node of [this.current, ...this.waiting]) if (node) least = min(least, node.bound);
    return least;
  }

  /** About what the open cases and the proof take. */
  get bytes(): number {
    const { size, words } = this.shop.order;
    return this.heap.size * (1200 + size * (120 + 8 * words)) + this.nodes * (600 + 30 * size);
  }

  *work(effort: number, mostNodes = Infinity): Task {
    const { shop } = this;
    for (
      const until = shop.effort + effort;
      shop.effort < until && this.nodes < mostNodes && !this.isOver && !shop.isDone;
    ) {
      const node = this.current ?? this.pop();
      this.current = node;
      const children = yield* this.visit(node, effort);
      if (!children) continue;
      this.nodes++;
      children.sort((a, b) => a.value - b.value);
      const best = this.heap.size > 0 ? this.heap.firstKey : Infinity;
      const dives =
        children.length > 0 &&
        (best === Infinity || children[0].value <= best + DIVE * (shop.program.inTicks(shop.cutoff) - best));
      this.current = dives ? children.shift() : undefined;
      for (const child of children) this.heap.push(this.waiting.push(child) - 1, child.value);
      if (sliceIsOver()) yield;
    }
  }

  private pop(): Node {
    const place = this.heap.pop() as number;
    const node = this.waiting[place] as Node;
    this.waiting[place] = undefined;
    return node;
  }

  /** The node's open children, or nothing if it must be visited again. */
  private *visit(node: Node, effort: number): Task<Node[] | undefined> {
    const { shop } = this;
    const { program, cutoff } = shop;
    if (compare(node.bound, cutoff) >= 0) return [];
    if (node.cutoff !== cutoff) {
      [node.order, node.cutoff] = [node.order.copy(), cutoff];
      node.known.isEmpty = !shop.narrow(node.order);
      if (node.known.isEmpty) return [];
    }
    if (node.basis) program.simplex.load(node.basis);
    const aim = this.isProving && node.known === this.root ? "bound" : "branch";
    const outcome = yield* program.solve(node.order, {
      cutoff,
      known: node.least,
      aim: this.isProving ? aim : "trial",
      effort,
    });
    this.record(node, outcome);
    if (outcome.status === "closed") return [];
    if (outcome.status === "unfinished") return undefined;
    if (!this.isProving && outcome.value >= program.inTicks(cutoff) * (1 - 1e-9)) return [];
    const cycles = shop.cyclesOf(node.order);
    if (shop.cutoff !== cutoff) return undefined;
    if (cycles.length > 0) return yield* this.split(node, cycles);
    this.stuck = min(this.stuck ?? node.bound, node.bound);
    return [];
  }

  private record(node: Node, { value, prices }: Outcome): void {
    node.value = value;
    node.basis = this.shop.program.simplex.basis.slice();
    if (!prices || compare(prices.bound, node.bound) <= 0) return;
    node.bound = prices.bound;
    node.known.prices = prices;
  }

  /** Tries the most promising cycles, and splits by the one whose cases gain most. */
  private *split(node: Node, cycles: Cycle[]): Task<Node[]> {
    const { shop } = this;
    const { program, cutoff, history } = shop;
    const target = program.inTicks(cutoff);
    const gap = Math.max(target - node.value, 1e-9 * target);
    const restore = program.simplex.save();
    const ranked = history
      .ranked(cycles, node.order, node.value, gap)
      .slice(0, node.known === this.root && this.isProving ? 4 * this.trials : this.trials);
    let best: { jobs: readonly number[]; cases: Case[]; open: Node[]; score: number } | undefined;
    for (const { jobs } of ranked) {
      const [cases, open]: [Case[], Node[]] = [[], []];
      const gains: number[] = [];
      for (const first of jobs) {
        const order = node.order.copy();
        const child: Node = {
          known: {},
          order,
          cutoff,
          bound: node.bound,
          value: node.value,
          least: node.value,
          basis: node.basis,
        };
        cases.push(child.known);
        child.known.isEmpty = !(
          jobs.every((other) => other === first || order.endsBy(first, other)) && shop.narrow(order)
        );
        if (!child.known.isEmpty) {
          restore();
          const effort = TRIAL_EFFORT * order.size;
          this.record(
            child,
            yield* program.solve(order, { cutoff, known: node.value, aim: "trial", effort }),
          );
        }
        const isClosed = child.known.isEmpty || compare(child.bound, cutoff) >= 0;
        if (!isClosed) open.push(child);
        if (!child.known.isEmpty && (isClosed || child.value > node.value + 0.05 * gap))
          history.credit(program.simplex.dual);
        gains.push(isClosed ? gap : Math.max(0, Math.min(gap, child.value - node.value)));
      }
      history.record(jobs, gains);
      const score = gains.reduce((product, gain) => product * (gain / gap + 0.01), 1);
      if (!best || open.length < 2 || score > best.score) best = { jobs, cases, open, score };
      if (open.length < 2) break;
    }
    const { jobs, cases, open } = best as NonNullable<typeof best>;
    if (this.isProving) node.known.split = { jobs, cases };
    return open;
  }
}
