/** Passes the best schedule between an incumbent and other threads. What comes in is checked, and is taken only between turns. */
import { compare, exact, formatRational, type Rational } from "../../exact/rational.ts";
import { validSchedule } from "../../model/check.ts";
import { onMachines } from "../../model/lanes.ts";
import type { Problem } from "../../model/problem.ts";
import { scheduleValue } from "../../model/schedule.ts";
import { type SolutionPiece, solutionPieces } from "../../model/solution.ts";
import type { Incumbent } from "./incumbent.ts";

export interface Find {
  readonly value: string;
  readonly pieces: readonly SolutionPiece[];
}

/** Sending takes at most one part in so many of a thread's time. */
const RESTRAINT = 20;

export class Exchange {
  private readonly problem: Problem;
  private readonly incumbent: Incumbent;
  private readonly send: (find: Find) => void;
  private arrived?: Find;
  /** The best value that the other side has. */
  private shared?: Rational;
  private quietUntil = 0;

  constructor(problem: Problem, incumbent: Incumbent, send: (find: Find) => void) {
    [this.problem, this.incumbent, this.send] = [problem, incumbent, send];
    incumbent.collect = () => this.collect();
  }

  receive(find: Find): void {
    const value = exact(find.value);
    if (this.shared && compare(value, this.shared) >= 0) return;
    [this.arrived, this.shared] = [find, value];
  }

  /** Sends the incumbent's schedule, if it is news. */
  share(): void {
    const { problem, incumbent } = this;
    const began = performance.now();
    if (began < this.quietUntil || (this.shared && compare(incumbent.value, this.shared) >= 0)) return;
    this.shared = incumbent.value;
    this.send({
      value: formatRational(incumbent.value),
      pieces: solutionPieces(problem, onMachines(problem, incumbent.schedule)),
    });
    this.quietUntil = began + RESTRAINT * (performance.now() - began);
  }

  private collect(): void {
    const { problem, incumbent, arrived } = this;
    this.arrived = undefined;
    if (!arrived || compare(exact(arrived.value), incumbent.value) >= 0) return;
    const schedule = validSchedule(problem, { pieces: arrived.pieces });
    incumbent.offer(scheduleValue(problem, schedule), schedule);
  }
}
