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
import { PRICE_STEPS, PriceRules } from "./prices/rules.ts";
import { Grid } from "./resources/grid.ts";
import { Project } from "./resources/project.ts";
import { RESOURCE_STEPS, ResourceRules } from "./resources/rules.ts";
import { UNBROKEN_STEPS, UnbrokenRules } from "./unbroken/rules.ts";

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
  /** The rules of each solver, made when a step first needs them. `paused` has those for machines with pauses allowed. */
  private machines?: Rules;
  private paused?: Rules;
  private resources?: Rules;
  private unbroken?: Rules;
  private prices?: Rules;
  private rounded?: Rational;
  private scaled?: Project;
  private ticks?: Grid;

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
    const bounds = [this.machines, this.paused, this.resources, this.unbroken, this.prices].map(
      (rules) => rules?.proved,
    );
    const known = [...bounds, this.rounded].filter((bound) => bound !== undefined);
    return known.length > 0 ? known.reduce(max) : undefined;
  }

  /** Throws `Malformed` or `Rejected`. A step that throws may be half done, so no other may follow it. */
  step(step: unknown): void {
    const [kind, argument] = list(step);
    if (this.claim) throw new Malformed("a step follows the claim");
    if (kind === "claim") this.conclude(fraction(argument));
    else if (kind === "round") this.rounded = this.grid.roundedUp(this.bound);
    else if (kind === "paused") this.rulesFor(list(argument)[0], true).step(argument);
    else this.rulesFor(kind, false).step(step);
  }

  private get bound(): Rational {
    const { proved } = this;
    need(proved, "no step proves a bound");
    return proved;
  }

  private conclude(claim: Rational): void {
    const { bound } = this;
    need(
      compare(claim, bound) <= 0,
      `the steps prove ${formatRational(bound)}, which is below the claim ${formatRational(claim)}`,
    );
    this.claim = claim;
  }

  private rulesFor(kind: unknown, isPaused: boolean): Rules {
    const { instance, account } = this;
    if (UNBROKEN_STEPS.includes(kind)) {
      this.unbroken ??= new UnbrokenRules(this.project, this.grid, account.inner());
      return this.unbroken;
    }
    if (PRICE_STEPS.includes(kind)) {
      this.prices ??= new PriceRules(this.project, this.grid, account.inner());
      return this.prices;
    }
    if (RESOURCE_STEPS.includes(kind)) {
      this.resources ??= new ResourceRules(this.project, account.inner());
      return this.resources;
    }
    if (isPaused) {
      this.paused ??= new MachineRules({ ...instance, preemptive: true }, account.inner());
      return this.paused;
    }
    this.machines ??= new MachineRules(instance, account.inner());
    return this.machines;
  }

  private get grid(): Grid {
    this.ticks ??= new Grid(this.project);
    return this.ticks;
  }

  private get project(): Project {
    this.scaled ??= new Project(this.instance, this.account.inner());
    return this.scaled;
  }
}
