import { Checker, type CheckerOptions } from "../../checker/checker.ts";
import { TooLarge } from "../../checker/format.ts";
import type { InstanceInput } from "../../model/instance.ts";
import type { UnverifiedSolution } from "../../model/solution.ts";

/** Checks a run's certificate as it is written, so that none of it need be kept. A refusal does not stop the run. */
export class SelfCheck {
  refusal?: UnverifiedSolution["refusal"];
  private readonly instance: InstanceInput;
  private readonly options: CheckerOptions;
  private checker?: Checker;
  private lines = 0;

  constructor(instance: InstanceInput, options: CheckerOptions) {
    [this.instance, this.options] = [instance, options];
  }

  /** It takes the text, so the checker sees just what a file would hold, and shares no object with the solver. */
  read(line: string): void {
    if (this.refusal) return;
    this.lines++;
    try {
      if (this.checker) this.checker.step(JSON.parse(line));
      else this.checker = new Checker(this.instance, JSON.parse(line), this.options);
    } catch (error) {
      const reason = `line ${this.lines} of the certificate: ${(error as Error).message.slice(0, 300)}`;
      this.refusal = { kind: error instanceof TooLarge ? "too-large" : "rejected", reason };
      this.checker = undefined;
    }
  }
}
