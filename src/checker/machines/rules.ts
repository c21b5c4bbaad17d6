/** The steps of the solver for identical machines. They are about one instance: the whole, or a part or case of it. */

import { max, min, type Rational, sum } from "../../exact/rational.ts";
import { fraction, index, integer, list, Malformed, need, needSmall, quote, type Rules } from "../format.ts";
import type { Instance } from "../instance.ts";
import { type Account, digitBytes, numberBytes } from "../memory.ts";
import { scale, unscaled } from "../scale.ts";
import { pairs, prices } from "./equal-rules.ts";
import { Facts, type Outlook, type Rule, wholeOutlook } from "./facts.ts";
import { Labels } from "./labels.ts";
import { crowd, paths, window } from "./min-max-rules.ts";
import { caseOf, partOf } from "./parts.ts";
import { overloads, slots } from "./slot-rules.ts";
import { agreeable, busy, ends, load, ranks, shortest } from "./sum-rules.ts";

const DEEPEST = 16;

/** The rules for each kind of objective, for the whole instance and for a label. */
const RULES: Record<"sum" | "minMax", Record<"whole" | "label", Record<string, Rule>>> = {
  sum: {
    whole: { ends, ranks, shortest, agreeable, busy, prices, pairs, slots },
    label: { ends, ranks, load },
  },
  minMax: { whole: { paths, window, slots, overloads }, label: { paths, crowd } },
};

function applyRule(subject: "whole" | "label", outlook: Outlook, [name, ...args]: unknown[]): bigint {
  const rules = RULES[outlook.facts.scaled.isSum ? "sum" : "minMax"][subject];
  if (typeof name !== "string") throw new Malformed("the name of a rule is missing");
  need(Object.hasOwn(rules, name), `there is no rule ${quote(name)} for this objective here`);
  return rules[name](outlook, ...args.slice(0, 3));
}

/** A part has some of the jobs, and a case has two that start in a given order. */
interface Inner {
  readonly rules: MachineRules;
  readonly jobs?: readonly number[];
  readonly pair?: readonly [number, number];
}

export class MachineRules implements Rules {
  proved?: Rational;
  private readonly instance: Instance;
  private readonly depth: number;
  private readonly inner = new Map<number, Inner>();
  private readonly account: Account;
  private facts: Facts;
  private search?: Labels;

  constructor(instance: Instance, account: Account, depth = 0) {
    needSmall(depth <= DEEPEST, "the parts and cases are nested too deeply to check");
    // Only then does some optimal schedule fill whole slots, as every rule that rounds to them assumes.
    need(
      instance.preemptive || instance.jobs.every((job) => job.duration.equals(1) && job.release.d === 1n),
      "without preemption it needs unit jobs with whole release dates",
    );
    [this.instance, this.account, this.depth] = [instance, account, depth];
    this.facts = this.factsAt(1n);
  }

  step(step: unknown): void {
    const [kind, ...args] = list(step);
    const [a, b, ...rest] = args;
    const { facts } = this;
    if (typeof kind !== "string") throw new Malformed("the name of a step is missing");
    if (kind === "refine") {
      need(integer(a) > 0n, "a scale must be positive");
      this.facts = this.factsAt(integer(a));
    } else if (kind === "heads") facts.deriveHeads(a);
    else if (kind === "tails") facts.deriveTails(a);
    else if (kind === "bound")
      this.prove(unscaled(facts.scaled, applyRule("whole", wholeOutlook(facts), args)));
    else if (kind === "part") {
      const { jobs, instance } = partOf(facts, b);
      this.open(a, instance, { jobs });
    } else if (kind === "case") {
      const { pair, instance } = caseOf(this.instance, b, rest[0]);
      this.open(a, instance, { pair });
    } else if (kind === "in") this.named(a).rules.step(b);
    else if (kind === "add") this.add(list(a));
    else if (kind === "either") this.either(a, b);
    else if (kind === "search") {
      this.search?.account.close();
      this.search = new Labels(facts, integer(a), fraction(b), this.account.inner(), (outlook, rule) =>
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

  /** A search keeps the facts that it began with, so there may be two sets. */
  private factsAt(refinement: bigint): Facts {
    const { instance } = this;
    const arcs = instance.predecessors.reduce((count, before) => count + before.length, 0);
    const bytes = numberBytes(instance) + digitBytes(refinement);
    this.account.hold(2000 + 24 * arcs + (400 + 8 * bytes) * instance.jobs.length);
    return new Facts(scale(instance, refinement));
  }

  private open(name: unknown, instance: Instance, kind: Omit<Inner, "rules">): void {
    this.inner.get(nameOf(name))?.rules.account.close();
    const rules = new MachineRules(instance, this.account.inner(), this.depth + 1);
    this.inner.set(nameOf(name), { ...kind, rules });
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
    const { proved } = this.named(name).rules;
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
