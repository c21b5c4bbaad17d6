/** Runs one rule on its own, from a poor schedule, as `solve` seldom needs it on a small instance. */

import { formatRational, rational } from "../../../../src/exact/rational.ts";
import { assertFeasible } from "../../../../src/model/feasibility.ts";
import { scheduleValue } from "../../../../src/model/schedule.ts";
import { problemOf } from "../../../../src/model/validate.ts";
import { Root } from "../../../../src/solver/machines/bounds/root.ts";
import { Cases } from "../../../../src/solver/machines/decomposition/cases.ts";
import { Context } from "../../../../src/solver/machines/decomposition/context.ts";
import { Relaxations } from "../../../../src/solver/machines/decomposition/relaxations.ts";
import { Split } from "../../../../src/solver/machines/decomposition/split.ts";
import { ALL_RULES } from "../../../../src/solver/machines/labels/rules.ts";
import { Budget } from "../../../../src/solver/runtime/budget.ts";
import { Incumbent } from "../../../../src/solver/runtime/incumbent.ts";
import { finish } from "../../../../src/solver/runtime/task.ts";
import { headerOf, replay } from "../../../checker/replay.ts";
import { poorSchedule } from "./instances.ts";

/** Below every value here, so that all of the proof is the rule's. */
const NO_BOUND = rational(-100);

/** In portions that start so small that the searches pause often. */
function* inTurns(prover, incumbent) {
  for (let effort = 50; !incumbent.isProved && effort < 1e7; effort *= 1.3) yield* prover.work(effort);
  prover.release();
}

export const split = ({ root, incumbent, context }) => new Split(root, incumbent, context).close(() => {});
export const relax = ({ root, incumbent, context }) =>
  inTurns(new Relaxations(root, incumbent, context), incumbent);
export const cases =
  (pair) =>
  ({ root, incumbent, context }) =>
    inTurns(new Cases(root.problem, pair, incumbent, context, 0), incumbent);

export class Run {
  /** A `window` of 1 gives weak heads. */
  constructor(instance, { window, delay, bytes = 2 ** 29 } = {}) {
    this.instance = instance;
    this.problem = problemOf(instance);
    this.root = new Root(this.problem, window);
    this.steps = [];
    this.budget = new Budget(bytes);
    const shared = { budget: this.budget, rules: ALL_RULES, hasSearched: false };
    this.context = new Context(shared, (step) => this.steps.push(JSON.stringify(step)));
    const schedule = poorSchedule(this.problem, delay);
    this.incumbent = new Incumbent(scheduleValue(this.problem, schedule), schedule, NO_BOUND, () => []);
  }

  through(rule) {
    finish(rule(this));
    return this;
  }

  /** The certificate that a stop would leave now. */
  get lines() {
    const { proof, lowerBound } = this.incumbent;
    const claim = lowerBound === NO_BOUND ? [] : [["claim", formatRational(lowerBound)]];
    const last = [...proof(), ...claim].map((step) => JSON.stringify(step));
    return [headerOf(this.instance), ...this.steps.concat(last).map((line) => JSON.parse(line))];
  }

  /** Throws unless the schedule is feasible and has its value, and the certificate proves the bound. */
  check() {
    const { problem, incumbent } = this;
    assertFeasible(problem, incumbent.schedule);
    if (!scheduleValue(problem, incumbent.schedule).equals(incumbent.value))
      throw new Error("the schedule has another value");
    const { refusal } = replay(problem, this.lines);
    if (refusal) throw refusal;
  }

  /** How many of its parts hold an earlier one, and how many lie within one. */
  get changes() {
    const parts = this.lines
      .filter((line) => line[0] === "part")
      .map(([, , rows]) => rows.map(([job]) => job));
    const isWithin = (a, b) => a.length < b.length && a.every((job) => b.includes(job));
    const count = (relates) =>
      parts.filter((part, i) => parts.slice(0, i).some((old) => relates(old, part))).length;
    return { parts: parts.length, joins: count(isWithin), splits: count((old, part) => isWithin(part, old)) };
  }
}
