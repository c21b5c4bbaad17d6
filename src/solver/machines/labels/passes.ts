import type { Prover } from "../../runtime/improver.ts";
import type { Incumbent } from "../../runtime/incumbent.ts";
import type { WriteStep } from "../../runtime/proof.ts";
import type { Task } from "../../runtime/task.ts";
import { completionOrder } from "../schedules/priorities.ts";
import { improveByPass } from "./improve.ts";
import { limitsOfPass, type Search } from "./search.ts";

/** Passes 0, 1, 2, … until one is complete. */
export class Passes implements Prover {
  private readonly search: Search;
  private readonly incumbent: Incumbent;
  private readonly write?: WriteStep;
  private count = 0;
  private current?: Task;
  private pauseAt = 0;
  private isPaused = false;

  constructor(search: Search, incumbent: Incumbent, write?: WriteStep) {
    [this.search, this.incumbent, this.write] = [search, incumbent, write];
  }

  *work(effort: number): Task {
    this.pauseAt += effort;
    while (!this.pauses()) {
      this.current ??= this.nextPass();
      let step = this.current.next();
      // Only a pause that the pass has asked about ends the work, so that where it ends does not depend on the clock.
      for (; !step.done && !this.isPaused; step = this.current.next()) yield;
      if (step.done) this.current = undefined;
    }
  }

  release(): void {
    this.current = undefined;
    this.search.memory.release();
  }

  private nextPass(): Task {
    const { search, incumbent, write } = this;
    const limits = limitsOfPass(
      this.count++,
      completionOrder(search.space.scaled.problem, incumbent.schedule),
    );
    return improveByPass(search, incumbent, limits, { pauses: () => this.pauses(), write });
  }

  private pauses(): boolean {
    this.isPaused = this.search.effort >= this.pauseAt || this.incumbent.isProved;
    return this.isPaused;
  }
}
