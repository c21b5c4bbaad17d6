/**
 * Checks a certificate line by line against an instance. It shares nothing with the solver but exact numbers and the model, and it
 * neither rounds up nor searches. Whatever a certificate says, the bound that comes out is true.
 */
import { compare, formatRational, type Rational } from "../exact/rational.ts";
import { hasUnitJobs, type Problem, renumbered } from "../model/problem.ts";
import { FORMAT, fraction, list, Malformed, need, VERSION } from "./format.ts";
import { Scope } from "./machines/rules.ts";

export class Checker {
  /** Set by the last step. No schedule of the instance has a lower value. */
  claim?: Rational;
  private readonly whole: Scope;

  /** The header lists the jobs in the order that the steps number them. */
  constructor(problem: Problem, header: unknown) {
    const { format, version, preemptive, jobs } = Object(header);
    if (format !== FORMAT) throw new Malformed("it is not a pmtn certificate");
    if (version !== VERSION) throw new Malformed(`this pmtn reads certificates of version ${VERSION} only`);
    need(preemptive === true || !problem.preemptive, "it is for schedules without preemption");
    // Only then does some optimal schedule fill whole slots, as every rule that rounds to them assumes.
    need(
      preemptive === true || hasUnitJobs(problem),
      "without preemption it needs unit jobs with whole release dates",
    );
    const own = renumbered(problem, list(jobs));
    need(own, "its jobs are not those of the instance");
    this.whole = new Scope({ ...own, preemptive: preemptive === true });
  }

  /** The highest claim that could be made now. */
  get proved(): Rational | undefined {
    return this.whole.proved;
  }

  /** Throws `Malformed` or `Rejected`. A step that throws may be half done, so no other may follow it. */
  step(step: unknown): void {
    const [kind, bound] = list(step);
    const { proved } = this;
    if (this.claim) throw new Malformed("a step follows the claim");
    if (kind !== "claim") this.whole.step(step);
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
