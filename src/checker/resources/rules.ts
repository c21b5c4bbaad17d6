/** The steps of the solver for resources. They allow pauses, so their bounds hold without pauses too. */
import { max, type Rational } from "../../exact/rational.ts";
import { list, need, type Rules } from "../format.ts";
import type { Account } from "../memory.ts";
import { earliest, energy, moments } from "./bounds.ts";
import { Cases } from "./cases.ts";
import type { Project } from "./project.ts";

export const RESOURCE_STEPS: readonly unknown[] = [
  "earliest",
  "energy",
  "moments",
  "network",
  "split",
  "empty",
  "weigh",
];

export class ResourceRules implements Rules {
  proved?: Rational;
  private readonly project: Project;
  private readonly account: Account;
  private cases?: Cases;

  constructor(project: Project, account: Account) {
    [this.project, this.account] = [project, account];
  }

  step(step: unknown): void {
    const [kind, ...args] = list(step);
    const [a, b, c] = args;
    const { project, cases } = this;
    if (kind === "earliest") this.prove(earliest(project));
    else if (kind === "energy") this.prove(energy(project, a, b, c));
    else if (kind === "moments") this.prove(moments(project, a, b));
    else if (kind === "network") {
      cases?.account.close();
      this.cases = new Cases(project, this.account.inner(), args);
    } else {
      need(cases, "no network has been made");
      if (kind === "split") cases.split(a);
      else if (kind === "empty") cases.empty();
      else cases.weigh(a, b);
      if (cases.isOver) this.prove(cases.target);
    }
  }

  private prove(bound: Rational): void {
    this.proved = max(this.proved ?? bound, bound);
  }
}
