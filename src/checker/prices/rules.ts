/** The steps that bound total completion time by prices. Every solver may write them. */
import { max, type Rational } from "../../exact/rational.ts";
import { list, need, type Rules } from "../format.ts";
import type { Account } from "../memory.ts";
import type { Grid } from "../resources/grid.ts";
import type { Project } from "../resources/project.ts";
import { Cases } from "./cases.ts";
import { market } from "./market.ts";
import { sequences } from "./sequences.ts";

export const PRICE_STEPS: readonly unknown[] = ["market", "tariff", "sequences", "worth", "sooner"];

export class PriceRules implements Rules {
  proved?: Rational;
  private readonly project: Project;
  private readonly grid: Grid;
  private readonly account: Account;
  private cases?: Cases;
  private held?: Account;

  constructor(project: Project, grid: Grid, account: Account) {
    need(project.scaled.isSum, "prices are for a sum");
    [this.project, this.grid, this.account] = [project, grid, account];
  }

  step(step: unknown): void {
    const [kind, a, b, c] = list(step);
    const { project, grid, account, cases } = this;
    if (kind === "market" || kind === "sequences") {
      this.held?.close();
      const own = account.inner();
      this.held = own;
      const relaxation =
        kind === "market" ? market(project.scaled.instance, own, b, c) : sequences(project, grid, account);
      this.cases = new Cases(relaxation, project.head.length, own.inner(), a);
      return;
    }
    need(cases, "no search by prices has begun");
    if (kind === "sooner") cases.sooner(a, b);
    else cases.close(kind, a, b);
    if (cases.isOver) this.proved = max(this.proved ?? cases.target, cases.target);
  }
}
