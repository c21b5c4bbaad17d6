/**
 * Proves the least weighted sum of jobs with no arcs or release dates. The program over sequences bounds each case. Where it lets a
 * job end at two times, the case is split between them. docs/how-it-works/prices.md has the lemmas.
 */
import type { Candidate } from "../../linear/shortlist.ts";
import type { Incumbent } from "../../runtime/incumbent.ts";
import { seededRandom } from "../../runtime/random.ts";
import type { Spend } from "../../runtime/resumable.ts";
import type { Task } from "../../runtime/task.ts";
import { type Closing, type Relaxation, type Split, searchCases, spreadOf, type Windows } from "../tree.ts";
import { Assignment } from "./assignment.ts";
import { PER, Program } from "./program.ts";
import type { Shop } from "./shop.ts";

const MOST_JOBS = 300;
/** Jobs times the length of a machine, for the table. */
const LARGEST_TABLE = 4e6;
/** Of the local search, for each job at first, and then for each case. */
const FIRST_KICKS = 6;
const KICKS = 20;

/** Where a case starts from. */
interface State {
  readonly worth: Float64Array;
  readonly basis?: readonly Candidate[];
}

/** Whether the table is small enough, and every sum in it exact. */
export function suitsSequences({ jobs, latest, weight, machines }: Shop): boolean {
  if (jobs.length <= machines || jobs.length > MOST_JOBS) return false;
  const longest = Math.max(...latest);
  return (
    longest * jobs.length <= LARGEST_TABLE &&
    longest * weight.reduce((a, b) => a + b) * PER * 8 * jobs.length * machines < 2 ** 53
  );
}

export class SequenceSearch implements Relaxation<State> {
  readonly opening = ["sequences"];
  private readonly shop: Shop;
  private readonly incumbent: Incumbent;
  private readonly assignment: Assignment;
  private readonly program: Program;
  private readonly spend: Spend;
  private readonly random = seededRandom(1);
  private best: Int32Array = new Int32Array(0);
  private cost = Infinity;

  constructor(shop: Shop, incumbent: Incumbent, spend: Spend) {
    [this.shop, this.incumbent, this.assignment, this.spend] = [shop, incumbent, new Assignment(shop), spend];
    this.program = new Program(shop, this.cutoff(), this.random);
  }

  *run(): Task {
    const { shop, incumbent, program } = this;
    const { duration, weight, machines } = shop;
    yield* this.improve(duration.keys(), FIRST_KICKS * duration.length);
    for (let machine = 0; machine < machines; machine++)
      program.add([...duration.keys()].filter((i) => this.best[i] === machine));
    // A job is worth about what it costs on one machine that is m times as fast, with what it delays the later ones.
    let [time, later] = [0, weight.reduce((a, b) => a + b)];
    const worth = duration.map((work, i) => {
      const own = weight[i] * (time + work) + ((later - weight[i]) * work) / machines;
      [time, later] = [time + work / machines, later - weight[i]];
      return Math.round(PER * own);
    });
    const low = new Float64Array(Math.max(...shop.jobs) + 1);
    yield* searchCases(this, { low, high: low.map(() => Infinity) }, { worth }, incumbent);
  }

  /** It takes a schedule from the program's solution, and splits by the job whose ends in it are most spread. */
  *solve(
    windows: Windows,
    outer: State,
    report: (closing: Closing) => void,
  ): Task<{ state: State; split?: Split }> {
    const { program, shop } = this;
    const { duration, weight, costs } = shop;
    const { bound, worth } = yield* program.solve(windows, outer.worth, this.cutoff, this.spend, outer.basis);
    report({
      bound: costs.valueAt(BigInt(Math.min(bound, this.cutoff()))),
      step: () => ["worth", PER, [...worth]],
    });
    const state = { worth, basis: program.master.simplex.basis.slice() as Candidate[] };
    if (bound >= this.cutoff()) return { state };

    const mixes = Array.from(duration, (): [end: number, amount: number][] => []);
    for (const { column, amount } of program.master.solution)
      for (const [k, end] of column.ends.entries()) mixes[column.rows[k]].push([end, amount]);
    const ends = mixes.map(spreadOf);
    yield* this.improve(
      [...duration.keys()].sort((a, b) => ends[a][0] - duration[a] - (ends[b][0] - duration[b])),
      KICKS,
    );
    const scores = ends.map(([, spread], i) => (weight[i] + 0.1) * spread);
    const place = scores.indexOf(Math.max(...scores));
    const time = Math.floor(ends[place][0]);
    return scores[place] < 1e-5
      ? { state }
      : { state, split: { job: shop.jobs[place], time, later: time + 1 } };
  }

  private readonly cutoff = (): number => Number(this.shop.costs.of(this.incumbent.value));

  /** Local search from a list, and then from the best schedule. */
  private *improve(order: Iterable<number>, kicks: number): Task {
    const { shop, assignment, incumbent, spend } = this;
    assignment.follow(order);
    for (let left = kicks; left >= 0 && !incumbent.isProved; left--) {
      const before = assignment.work;
      assignment.descend();
      const cost = shop.costOf(assignment.machineOf);
      if (cost <= this.cost) {
        const best = assignment.machineOf.slice();
        if (cost < this.cost) incumbent.adopt(shop.costs.valueAt(BigInt(cost)), () => shop.scheduleOf(best));
        [this.best, this.cost] = [best, cost];
      }
      assignment.load(this.best);
      assignment.kick(this.random);
      if (spend((assignment.work - before) / 50)) yield;
    }
  }
}
