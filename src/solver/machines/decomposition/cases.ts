/**
 * Splits a search by which of two jobs starts first. If A starts no later than B, then A's predecessors all end before B starts, so
 * they may as well precede it. Every schedule is in one of the two cases, and every schedule of a case is one of the problem.
 *
 * This pays where each of the two has many ancestors that the other lacks. The search would try every way to interleave those, but
 * in either case the jobs of one group dominate those of the other. The later job's head rises too.
 */

import { compare, min } from "../../../exact/rational.ts";
import { Reachability } from "../../../model/precedence.ts";
import { type Problem, startingFirst } from "../../../model/problem.ts";
import type { Prover } from "../../runtime/improver.ts";
import { Incumbent } from "../../runtime/incumbent.ts";
import type { ProofStep } from "../../runtime/proof.ts";
import type { Task } from "../../runtime/task.ts";
import { Root } from "../bounds/root.ts";
import { firstProvedBound } from "../bounds/root-bound.ts";
import { Passes } from "../labels/passes.ts";
import { Search } from "../labels/search.ts";
import type { Context } from "./context.ts";

/** Each of the two jobs must have this many ancestors of its own. */
const LEAST_CONTEST = 3;
/** Contests far apart multiply the cases, where one search would add them up. */
const DEEPEST = 3;
/** All pairs are tried, with no pause. */
const MOST_JOINS = 300;

type Pair = readonly [number, number];

/** The complete search of a problem, split into cases where that pays. */
export function searchByCases(root: Root, incumbent: Incumbent, context: Context, depth = 0): Prover {
  const { rules, budget } = context.shared;
  const pair = rules.cases && depth < DEEPEST ? contestedPair(root.problem) : undefined;
  return pair
    ? new Cases(root.problem, pair, incumbent, context, depth)
    : new Passes(new Search(root, budget, rules), incumbent, context.write);
}

interface Case {
  readonly root: Root;
  readonly context: Context;
  /** Its value and schedule may be those of the other case. */
  readonly incumbent: Incumbent;
  prover?: Prover;
}

export class Cases implements Prover {
  private readonly incumbent: Incumbent;
  private readonly depth: number;
  private readonly cases: readonly Case[];

  /** Neither job of the pair may precede the other. */
  constructor(problem: Problem, [a, b]: Pair, incumbent: Incumbent, outer: Context, depth: number) {
    const caseOf = (first: number, second: number): Case => {
      const root = new Root(startingFirst(problem, first, second));
      const context = outer.open("case", () => [first, second]);
      return {
        root,
        context,
        incumbent: new Incumbent(incumbent.value, incumbent.schedule, ...firstProvedBound(root)),
      };
    };
    [this.incumbent, this.depth, this.cases] = [incumbent, depth, [caseOf(a, b), caseOf(b, a)]];
  }

  *work(effort: number): Task {
    const { incumbent, cases } = this;
    const isOpen = (each: Case): boolean => compare(each.incumbent.lowerBound, incumbent.value) < 0;
    const portion = effort / cases.filter(isOpen).length;
    for (const each of cases) {
      if (!isOpen(each)) continue;
      each.incumbent.offer(incumbent.value, incumbent.schedule);
      each.prover ??= searchByCases(each.root, each.incumbent, each.context, this.depth + 1);
      yield* each.prover.work(portion);
      incumbent.offer(each.incumbent.value, each.incumbent.schedule);
    }
    for (const each of cases) if (!isOpen(each)) each.prover?.release();
    incumbent.raise(cases.map((each) => each.incumbent.lowerBound).reduce(min), () => this.proof());
  }

  release(): void {
    for (const { prover } of this.cases) prover?.release();
  }

  private *proof(): Iterable<ProofStep> {
    for (const { context, incumbent } of this.cases) yield* context.wrap(incumbent.proof());
    yield ["either", ...this.cases.map(({ context }) => context.name)];
  }
}

/** The two jobs of which the one with fewer ancestors of its own has the most. */
function contestedPair({ predecessors, order }: Problem): Pair | undefined {
  const joins = order.filter((job) => predecessors[job].length > 0);
  if (joins.length > MOST_JOINS) return undefined;
  const ancestors = new Reachability(predecessors, order.toReversed());
  let best: Pair | undefined;
  let most = LEAST_CONTEST - 1;
  for (const [i, a] of joins.entries()) {
    for (const b of joins.slice(0, i)) {
      if (ancestors.reaches(a, b)) continue;
      const contest = Math.min(ancestors.countBeyond(a, b), ancestors.countBeyond(b, a));
      if (contest > most) [best, most] = [[a, b], contest];
    }
  }
  return best;
}
