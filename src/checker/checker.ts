/**
 * The kernel of the checker: it reads a certificate's header and its claim, and gives the steps between to the rules of the solver
 * that wrote them. The checker runs no code of the project but its own and exact/, and never rounds a bound up without a reason.
 * Whatever a certificate says, the bound that comes out is true.
 */
import { compare, formatRational, type Rational } from "../exact/rational.ts";
import type { InstanceInput } from "../model/instance.ts";
import { FORMAT, fraction, list, Malformed, need, type Rules, VERSION } from "./format.ts";
import { readInstance } from "./instance.ts";
import { MachineRules } from "./machines/rules.ts";
import { Account } from "./memory.ts";

export interface CheckerOptions {
  /** If false, the bound need hold only for schedules without preemption. */
  readonly preemptive?: boolean;
  /** Megabytes. */
  readonly memoryLimit?: number;
}

export class Checker {
  /** Set by the last step. No schedule of the instance has a lower value. */
  claim?: Rational;
  private readonly rules: Rules;

  /** The instance must be valid. The header lists its jobs in the order that the steps number them. */
  constructor(data: InstanceInput, header: unknown, options: CheckerOptions = {}) {
    const { format, version, preemptive, jobs } = Object(header);
    if (format !== FORMAT) throw new Malformed("it is not a pmtn certificate");
    if (version !== VERSION) throw new Malformed(`this pmtn reads certificates of version ${VERSION} only`);
    need(preemptive === true || options.preemptive === false, "it is for schedules without preemption");
    const instance = readInstance(data, list(jobs), preemptive === true);
    this.rules = new MachineRules(instance, new Account(options.memoryLimit ?? Infinity));
  }

  /** The highest claim that could be made now. */
  get proved(): Rational | undefined {
    return this.rules.proved;
  }

  /** Throws `Malformed` or `Rejected`. A step that throws may be half done, so no other may follow it. */
  step(step: unknown): void {
    const [kind, bound] = list(step);
    const { proved } = this;
    if (this.claim) throw new Malformed("a step follows the claim");
    if (kind !== "claim") this.rules.step(step);
    else {
      need(proved, "no step proves a bound");
      need(
        compare(fraction(bound), proved) <= 0,
        `the steps prove ${formatRational(proved)}, which is below the claim ${bound}`,
      );
      this.claim = fraction(bound);
    }
  }
}
