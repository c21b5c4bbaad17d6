import { compare, type Rational, ZERO } from "../../../exact/rational.ts";
import type { Budget } from "../../runtime/budget.ts";
import type { WriteStep } from "../../runtime/proof.ts";
import type { Task } from "../../runtime/task.ts";
import type { Root } from "../bounds/root.ts";
import { LabelBound } from "./label-bound.ts";
import { Memory } from "./memory.ts";
import { type Goal, Pass, type PassLimits } from "./pass.ts";
import { type Label, pointOf } from "./point.ts";
import { SearchProof } from "./proof.ts";
import type { State } from "./rebuild.ts";
import { ALL_RULES, type Rules } from "./rules.ts";
import { Space } from "./space.ts";
import type { Workspace } from "./workspace.ts";

/** The limits of pass 0, 1, 2, …, which grow without end. */
export const limitsOfPass = (pass: number, guide: ArrayLike<number>): PassLimits => ({
  guide,
  width: 2 * 4 ** pass,
  points: 8 * 2 ** (pass * pass),
  spare: 1 + pass ** 3,
});

/** The search of one problem, from which its passes start. */
export class Search implements Workspace {
  readonly space: Space;
  readonly bounds: LabelBound;
  readonly memory: Memory;
  readonly rules: Rules;
  effort = 0;
  private readonly problemRoot: Root;

  /** This and `pass` throw `Stop` rather than go past the budget. */
  constructor(root: Root, budget: Budget, rules = ALL_RULES) {
    budget.reserve(Space.bytesFor(root.problem));
    this.problemRoot = root;
    this.space = new Space(root.problem);
    this.bounds = new LabelBound(this.space, root);
    this.memory = new Memory(this.space, budget);
    this.rules = rules;
  }

  /** The label at time 0. */
  root(lowerBound: Rational): Label {
    const { start, grid, scaled } = this.space;
    const { s, n, d } = this.startingCost(lowerBound).mul(scaled.valueUnit);
    const exact = [s * n, 0n, ...start.available.map((job) => scaled.duration[job] * d)];
    return {
      name: 0,
      stage: start,
      points: [pointOf(grid, exact, d)],
      bound: grid.costAtMost(lowerBound),
      detours: 0,
    };
  }

  /** Begins the proof of a pass from `root(lowerBound)`. */
  proofFrom(lowerBound: Rational, write: WriteStep): SearchProof {
    return new SearchProof(write, this.space, this.problemRoot, this.bounds, this.startingCost(lowerBound));
  }

  pass(root: Label, limits: PassLimits, goal: Goal): Task<boolean> {
    return new Pass(this, limits, goal).from(root);
  }

  /** The way from a label to a schedule whose value is at most the target, or below it. Nothing if passes show that there is none. */
  *reach(
    root: Label,
    guide: ArrayLike<number>,
    target: Rational,
    how: "at most" | "below",
  ): Task<(() => State[]) | undefined> {
    const { grid } = this.space;
    const tooHigh = how === "below" ? grid.costAtLeast(target) : grid.costAtMost(target) + 1;
    let way: (() => State[]) | undefined;
    const goal: Goal = {
      cutoff: () => (way ? -Infinity : tooHigh),
      found(value, path) {
        if (compare(value, target) < (how === "below" ? 0 : 1)) way ??= path;
      },
    };
    for (let pass = 0; ; pass++) if (yield* this.pass(root, limitsOfPass(pass, guide), goal)) return way;
  }

  /** A largest lateness starts at a known lower bound, as no smaller one can be the result. */
  private startingCost(lowerBound: Rational): Rational {
    return this.space.scaled.isSum ? ZERO : lowerBound;
  }
}
