/** The steps of the solver without preemption. */

import { larger } from "../../exact/integers.ts";
import type { Rational } from "../../exact/rational.ts";
import { list, need, type Rules } from "../format.ts";
import type { Account } from "../memory.ts";
import type { Grid } from "../resources/grid.ts";
import type { Project } from "../resources/project.ts";
import { crowds } from "./crowds.ts";
import { Deductions } from "./deductions.ts";
import { Nogoods } from "./nogoods.ts";

export const UNBROKEN_STEPS: readonly unknown[] = ["crowds", "starts", "below", "nogood"];

export class UnbrokenRules implements Rules {
  private readonly project: Project;
  private readonly account: Account;
  private readonly grid: Grid;
  private nogoods?: Nogoods;
  private crowded?: bigint;

  constructor(project: Project, grid: Grid, account: Account) {
    need(!project.scaled.instance.preemptive, "the step holds only without preemption");
    [this.project, this.account, this.grid] = [project, account, grid];
  }

  get proved(): Rational | undefined {
    const costs = [this.nogoods?.cost, this.crowded].filter((cost) => cost !== undefined);
    return costs.length > 0 ? this.grid.valueAt(costs.reduce(larger)) : undefined;
  }

  step(step: unknown): void {
    const [kind, a, b] = list(step);
    const { nogoods } = this;
    if (kind === "crowds") this.crowded = crowds(this.project, this.grid, a, this.account);
    else if (kind === "starts") {
      nogoods?.account.close();
      this.nogoods = new Nogoods(new Deductions(this.project, this.grid, a, b), this.account.inner());
    } else {
      need(nogoods, "no search has begun");
      if (kind === "below") nogoods.below(a);
      else nogoods.add(a, b);
    }
  }
}
