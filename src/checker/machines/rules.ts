/** Follows the steps about one instance: the whole, or a part or case of it. */
import { max, min, type Rational, sum } from "../../exact/rational.ts";
import { quote } from "../../model/input-error.ts";
import type { Problem } from "../../model/problem.ts";
import { scaleProblem, unscaledValue } from "../../solver/runtime/scaled.ts";
import { fraction, index, integer, list, Malformed, need } from "../format.ts";
import { pairs, prices } from "./equal-rules.ts";
import { Facts, type Outlook, type Rule, wholeOutlook } from "./facts.ts";
import { Labels } from "./labels.ts";
import { crowd, paths, window } from "./min-max-rules.ts";
import { caseOf, partOf } from "./parts.ts";
import { overloads, slots } from "./slot-rules.ts";
import { busy, ends, load, ranks, shortest } from "./sum-rules.ts";

const DEEPEST = 16;

/** The rules for each kind of objective, for the whole instance and for a label. */
const RULES: Record<"sum" | "minMax", Record<"whole" | "label", Record<string, Rule>>> = {
  sum: { whole: { ends, ranks, shortest, busy, prices, pairs, slots }, label: { ends, ranks, load } },
  minMax: { whole: { paths, window, slots, overloads }, label: { paths, crowd } },
};

function applyRule(scope: "whole" | "label", outlook: Outlook, [name, ...args]: unknown[]): bigint {
  const rules = RULES[outlook.facts.scaled.isSum ? "sum" : "minMax"][scope];
  if (typeof name !== "string") throw new Malformed("the name of a rule is missing");
  need(Object.hasOwn(rules, name), `there is no rule ${quote(name)} for this objective here`);
  return rules[name](outlook, ...args.slice(0, 3));
}

/** A part has some of the jobs, and a case has two that start in a given order. */
interface Inner {
  readonly scope: Scope;
  readonly jobs?: readonly number[];
  readonly pair?: readonly [number, number];
}

export class Scope {
  /** No schedule of this instance has a lower value. */
  proved?: Rational;
  private readonly problem: Problem;
  private readonly depth: number;
  private readonly inner = new Map<number, Inner>();
  private facts: Facts;
  private search?: Labels;

  constructor(problem: Problem, depth = 0) {
    need(depth <= DEEPEST, "the parts and cases are nested too deeply to check");
    [this.problem, this.depth] = [problem, depth];
    this.facts = new Facts(scaleProblem(problem));
  }

  step(step: unknown): void {
    const [kind, ...args] = list(step);
    const [a, b, ...rest] = args;
    const { facts } = this;
    if (typeof kind !== "string") throw new Malformed("the name of a step is missing");
    if (kind === "refine") {
      need(integer(a) > 0n, "a scale must be positive");
      this.facts = new Facts(scaleProblem(this.problem, integer(a)));
    } else if (kind === "heads") facts.deriveHeads(a);
    else if (kind === "tails") facts.deriveTails(a);
    else if (kind === "bound")
      this.prove(unscaledValue(facts.scaled, applyRule("whole", wholeOutlook(facts), args)));
    else if (kind === "part") {
      const { jobs, problem } = partOf(facts, b);
      this.inner.set(nameOf(a), { jobs, scope: new Scope(problem, this.depth + 1) });
    } else if (kind === "case") {
      const { pair, problem } = caseOf(this.problem, b, rest[0]);
      this.inner.set(nameOf(a), { pair, scope: new Scope(problem, this.depth + 1) });
    } else if (kind === "in") this.named(a).scope.step(b);
    else if (kind === "add") this.add(list(a));
    else if (kind === "either") this.either(a, b);
    else if (kind === "search") {
      this.search = new Labels(facts, integer(a), fraction(b), (outlook, rule) =>
        applyRule("label", outlook, rule),
      );
    } else if (kind === "expand" || kind === "plan" || kind === "cut" || kind === "floor" || kind === "drop")
      this.labels[kind](a, b);
    else if (kind === "hold" || kind === "prune") this.labels[kind](a, b, rest);
    else if (kind === "cover") this.labels.cover(a, b, rest[0]);
    else if (kind === "pluck") this.labels.pluck(a, b, rest[0], rest.slice(1));
    else if (kind === "conclude") this.prove(this.labels.conclude());
    else throw new Malformed(`there is no step ${quote(kind)} here`);
  }

  /** The jobs that are in none of the parts cost at least 0. */
  private add(names: readonly unknown[]): void {
    need(names.length > 0, "there is no part to add");
    const counted = new Set<number>();
    for (const name of names) {
      const { jobs } = this.named(name);
      need(jobs, `${name} is a case, and no part`);
      for (const job of jobs) {
        need(!counted.has(job), `job ${job} is counted twice`);
        counted.add(job);
      }
    }
    this.prove(sum(names.map((name) => this.boundOf(name))));
  }

  private either(first: unknown, second: unknown): void {
    const [one, other] = [this.named(first).pair, this.named(second).pair];
    need(one && other && one[0] === other[1] && one[1] === other[0], "the two are not opposite cases");
    this.prove(min(this.boundOf(first), this.boundOf(second)));
  }

  private named(name: unknown): Inner {
    const inner = this.inner.get(nameOf(name));
    need(inner, `there is no part or case ${name}`);
    return inner;
  }

  private boundOf(name: unknown): Rational {
    const { proved } = this.named(name).scope;
    need(proved, `no step proves a bound in ${name}`);
    return proved;
  }

  private get labels(): Labels {
    need(this.search, "no search has begun");
    return this.search;
  }

  private prove(bound: Rational): void {
    this.proved = max(this.proved ?? bound, bound);
  }
}

const nameOf = (value: unknown): number => index(value, Infinity, "part or case");
