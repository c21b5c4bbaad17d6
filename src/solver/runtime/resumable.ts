import { sliceIsOver, type Task } from "./task.ts";

/** Counts effort, and says whether to yield: `if (spend(effort)) yield`. */
export type Spend = (effort: number) => boolean;

/** A long task that is run a counted effort at a time. Where it stops does not depend on the clock. */
export class Resumable {
  effort = 0;
  isOver = false;
  private readonly task: Task;
  private until = 0;

  constructor(start: (spend: Spend) => Task) {
    this.task = start((effort) => {
      this.effort += effort;
      return this.effort >= this.until || sliceIsOver();
    });
  }

  /** What it overspends is taken from the next call. */
  *work(effort: number): Task {
    this.until += effort;
    while (!this.isOver && this.effort < this.until) {
      this.isOver = this.task.next().done === true;
      if (sliceIsOver()) yield;
    }
  }
}
