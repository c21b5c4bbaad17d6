/**
 * The kernel of the checker: it reads a certificate's header and its claim, and gives the steps between to the rules of the solver
 * that wrote them. The checker runs no code of the project but its own and exact/, and never rounds a bound up without a reason.
 * Whatever a certificate says, the bound that comes out is true.
 */

import { compare, formatRational, max, type Rational } from "../exact/rational.ts";
import type { InstanceInput } from "../model/instance.ts";
import { FORMAT, fraction, list, Malformed, need, type Rules, VERSION } from "./format.ts";
import { type Instance, readInstance } from "./instance.ts";
import { MachineRules } from "./machines/rules.ts";
import { Account } from "./memory.ts";
import { RESOURCE_STEPS, ResourceRules } from "./resources/rules.ts";

export interface CheckerOptions {
  /** If false, the bound need hold only for schedules without preemption. */
  readonly preemptive?: boolean;
  /** Megabytes. */
  readonly memoryLimit?: number;
}

export class Checker {
  /** Set by the last step. No schedule of the instance has a lower value. */
  claim?: Rational;
  private readonly instance: Instance;
  private readonly account: Account;
  private machines?: Rules;
  private resources?: Rules;

  /** The instance must be valid. The header lists its jobs in the order that the steps number them. */
  constructor(data: InstanceInput, header: unknown, options: CheckerOptions = {}) {
    const { format, version, preemptive, jobs } = Object(header);
    if (format !== FORMAT) throw new Malformed("it is not a pmtn certificate");
    if (version !== VERSION) throw new Malformed(`this pmtn reads certificates of version ${VERSION} only`);
    need(preemptive === true || options.preemptive === false, "it is for schedules without preemption");
    this.instance = readInstance(data, list(jobs), preemptive === true);
    this.account = new Account(options.memoryLimit ?? Infinity);
  }

  /** The highest claim that could be made now. */
  get proved(): Rational | undefined {
    const [first, second] = [this.machines?.proved, this.resources?.proved];
    return first && second ? max(first, second) : (first ?? second);
  }

  /** Throws `Malformed` or `Rejected`. A step that throws may be half done, so no other may follow it. */
  step(step: unknown): void {
    const [kind, bound] = list(step);
    if (this.claim) throw new Malformed("a step follows the claim");
    if (kind !== "claim") this.rulesFor(kind).step(step);
    else {
      const { proved } = this;
      need(proved, "no step proves a bound");
      need(
        compare(fraction(bound), proved) <= 0,
        `the steps prove ${formatRational(proved)}, which is below the claim ${bound}`,
      );
      this.claim = fraction(bound);
    }
  }

  private rulesFor(kind: unknown): Rules {
    if (RESOURCE_STEPS.includes(kind)) {
      this.resources ??= new ResourceRules(this.instance, this.account.inner());
      return this.resources;
    }
    this.machines ??= new MachineRules(this.instance, this.account.inner());
    return this.machines;
  }
}
