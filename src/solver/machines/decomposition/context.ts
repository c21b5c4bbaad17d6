import type { Budget } from "../../runtime/budget.ts";
import type { ProofStep, WriteStep } from "../../runtime/proof.ts";
import type { Rules } from "../labels/rules.ts";

/** What the whole problem shares with every problem within it. */
export interface Shared {
  readonly budget: Budget;
  readonly rules: Rules;
  /** Whether the complete search has begun on any of them. */
  hasSearched: boolean;
}

/** A problem's place in a run and in its certificate: the whole, or a part or case within another. */
export class Context {
  readonly shared: Shared;
  /** Writes a step about this problem, if there is a certificate. */
  readonly write?: WriteStep;
  /** What the outer context calls it. */
  readonly name: number;
  private opened = 0;

  constructor(shared: Shared, write?: WriteStep, name = 0) {
    [this.shared, this.write, this.name] = [shared, write, name];
  }

  /** Defines a problem within this one. */
  open(kind: "part" | "case", definition: () => ProofStep): Context {
    const [{ write }, name] = [this, this.opened++];
    write?.([kind, name, ...definition()]);
    return new Context(this.shared, write && ((step) => write(["in", name, step])), name);
  }

  /** Steps about this problem, as the outer context has them. */
  *wrap(steps: Iterable<ProofStep>): Iterable<ProofStep> {
    for (const step of steps) yield ["in", this.name, step];
  }
}
