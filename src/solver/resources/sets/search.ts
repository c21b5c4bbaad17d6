/**
 * The search over sets and cases, for makespan and lateness. A network speaks only of lengths between two changes of a supply. So
 * one network, at the bound, is searched for a proof, and another, at the best schedule, for better schedules near that one.
 * Each is made anew when the bound or the schedule has left it behind.
 */
import { compareIntegers, larger } from "../../../exact/integers.ts";
import { compare, type Rational, rational } from "../../../exact/rational.ts";
import type { Budget } from "../../runtime/budget.ts";
import type { Incumbent } from "../../runtime/incumbent.ts";
import { seededRandom } from "../../runtime/random.ts";
import { Stop, type Task } from "../../runtime/task.ts";
import { lengthOf, placeOf, valueOfLength } from "../project.ts";
import type { SerialScheduler } from "../schedules/serial.ts";
import { Neighbourhoods } from "./neighbourhoods.ts";
import { Network } from "./network.ts";
import { Order } from "./order.ts";
import { Program } from "./program.ts";
import { treeProof } from "./proof.ts";
import { Tree } from "./tree.ts";
import { Workshop } from "./workshop.ts";

/** The program keeps a dense inverse, with a row for each job, clock and mark. */
const MOST_ROWS = 1200;
/** The network that proves gets a head mark and a tail mark for so many jobs. */
const JOBS_PER_MARK = 15;
/** How often it starts afresh after the doubles could neither close nor split a case. */
const RETRIES = 5;

/** For a case's proof, and each two jobs. It is mostly the checker's time. */
const SECONDS_PER_PAIR = 5e-8;

export class SetSearch {
  /** The work so far, in the units of an `Improver`. */
  effort = 0;
  private readonly scheduler: SerialScheduler;
  private readonly incumbent: Incumbent;
  private readonly budget: Budget;
  private readonly goal?: () => Rational;
  private random = seededRandom(1);
  /** The times at which a supply changes, from 0 up. */
  private readonly changes: readonly bigint[];
  /** How many marks the release and due dates take, at most. */
  private readonly dates: number;
  private near?: Neighbourhoods;
  private proving?: { readonly shop: Workshop; readonly tree: Tree };
  /** How many changes past the bound the next floor lies. It doubles while networks close at once. */
  private stride = 0;
  private failures = 0;

  /** `goal` gives a value such that no higher bound is wanted. */
  constructor(scheduler: SerialScheduler, incumbent: Incumbent, budget: Budget, goal?: () => Rational) {
    this.goal = goal;
    this.dates = new Set(scheduler.project.release).size + new Set(scheduler.project.due).size;
    [this.scheduler, this.incumbent, this.budget] = [scheduler, incumbent, budget];
    this.changes = [...new Set([0n, ...scheduler.project.supplies.flatMap(({ time }) => time)])].sort(
      compareIntegers,
    );
  }

  /** Whether it can work on the project, up to the best schedule's length. */
  get applies(): boolean {
    const { project, ticks } = this.scheduler;
    if (project.isSum || project.duration.length > MOST_ROWS) return false;
    const rows = project.duration.length + this.dates + placeOf(this.changes, this.lengths.top);
    return ticks.hasExactAmounts && rows <= MOST_ROWS && this.failures <= RETRIES;
  }

  reseed(seed: number): void {
    this.random = seededRandom(seed + 1);
  }

  /** Looks for better schedules near the best one. */
  *improve(effort: number): Task {
    this.near?.shop.catchUp();
    const floor = larger(this.lengths.floor, this.changes[placeOf(this.changes, this.lengths.top)]);
    if (!this.near || this.near.shop.isDone) this.near = new Neighbourhoods(this.workshop(floor, [], []));
    const { shop } = this.near;
    const before = shop.effort;
    yield* this.near.improve(effort);
    this.effort += shop.effort - before;
  }

  /** Works on the proof. It may find schedules too. */
  *prove(effort: number): Task {
    const { incumbent, budget } = this;
    for (
      const until = this.effort + effort;
      this.effort < until && !this.isSatisfied && this.failures <= RETRIES;
    ) {
      this.proving ??= this.beginTree();
      const { shop, tree } = this.proving;
      const { network } = shop;
      const before = shop.effort;
      shop.catchUp();
      if (this.goal) shop.limitTo(lengthOf(network.project, this.goal()));
      yield* tree.work(until - this.effort);
      this.effort += shop.effort - before + network.size;

      const { bound, root } = tree;
      const isAbove = compare(bound, rational(network.cuts.floor)) > 0;
      if (isAbove)
        incumbent.raise(
          valueOfLength(network.project, bound),
          () => treeProof(network, root, bound),
          tree.nodes * network.size ** 2 * SECONDS_PER_PAIR,
        );
      const hasOvershot = !isAbove && tree.nodes > 0 && network.cuts.floor > this.lengths.floor;
      const isLeftBehind = network.ceiling !== undefined && network.ceiling <= this.lengths.floor;
      if (tree.isOver && compare(bound, shop.cutoff) < 0) this.failures++;
      if (tree.isOver || shop.isDone || hasOvershot || isLeftBehind) {
        this.stride = tree.isOver && tree.nodes === 1 && isAbove ? 2 * this.stride + 1 : this.stride >> 2;
        this.proving = undefined;
      } else if (budget.held + tree.bytes + 2 * Program.bytesFor(network.size) > budget.bytes)
        throw new Stop("memory-limit");
    }
  }

  private get isSatisfied(): boolean {
    const { incumbent, goal } = this;
    return incumbent.isProved || (goal !== undefined && compare(incumbent.lowerBound, goal()) >= 0);
  }

  /** The greatest whole scaled lengths that are at most the bound, and below the best schedule. */
  private get lengths(): { floor: bigint; top: bigint } {
    const { project } = this.scheduler;
    const { lowerBound, value } = this.incumbent;
    return { floor: lengthOf(project, lowerBound).floor().n, top: lengthOf(project, value).ceil().n - 1n };
  }

  private beginTree(): { shop: Workshop; tree: Tree } {
    const { changes, lengths, scheduler, near } = this;
    const place = Math.min(placeOf(changes, lengths.floor) + this.stride, placeOf(changes, lengths.top));
    const jobs = scheduler.project.duration.length;
    const windows = Order.of(
      new Network(scheduler.project, scheduler.ticks, lengths.floor, { heads: [], tails: [] }),
    );
    windows.narrow(Infinity);
    const marks = (paths: Float64Array): bigint[] => {
      const sorted = paths
        .slice(0, jobs)
        .filter((path) => path > 0)
        .sort();
      const count = Math.min(sorted.length, Math.round(jobs / JOBS_PER_MARK) + this.failures);
      return Array.from(
        { length: count },
        (_, i) => BigInt(sorted[Math.floor(((i + 0.5) * sorted.length) / count)]) * scheduler.ticks.tick,
      );
    };
    const shop = this.workshop(
      larger(lengths.floor, changes[place]),
      marks(windows.head),
      marks(windows.tail),
    );
    if (near) shop.history.activity.set(near.shop.history.activity.subarray(0, jobs));
    return { shop, tree: new Tree(shop, shop.order, true) };
  }

  private workshop(floor: bigint, heads: readonly bigint[], tails: readonly bigint[]): Workshop {
    const { scheduler, incumbent, random } = this;
    const network = new Network(scheduler.project, scheduler.ticks, floor, { heads, tails });
    this.effort += network.size ** 2;
    this.budget.reserve(2 * Program.bytesFor(network.size));
    return new Workshop(network, scheduler, incumbent, random);
  }
}
