/** The many solves of one explanation, under one time limit and one signal. */
import { exact, isZero, type Rational, toNumber, ZERO } from "../../exact/rational.ts";
import type { InstanceInput } from "../../model/instance.ts";
import type { SolutionPiece, StopReason, UnverifiedSolution } from "../../model/solution.ts";
import type { SolveOptions } from "../../solver/options.ts";
import { solve } from "../../solver/solve.ts";

/** The least makespan lies from `bound` to `value`. */
export interface Bracket {
  readonly value: Rational;
  readonly bound: Rational;
}

export interface Outcome extends Bracket {
  readonly pieces: readonly SolutionPiece[];
  readonly stopped?: StopReason;
}

export interface Attempt {
  readonly seconds: number;
  readonly start?: readonly SolutionPiece[];
  /** Hears of the progress, and ends the solve by answering true. */
  readonly isEnough: (bracket: Bracket, seconds: number) => boolean;
}

/** As a share of the value. It only steers the effort, so a double will do. */
export const gapOf = ({ value, bound }: Bracket): number =>
  isZero(value) ? 0 : toNumber(value.sub(bound).div(value));

/** A gap that changes no one's decision. It is worth a short try at a proof, and no long wait. */
export const CLOSE = 0.001;
/** The share of the time limit that such a try may take. */
const PATIENCE = 0.1;
/** The share of it that is left unused, as a solve may run a little over. */
const SLACK = 0.04;

type Shared = Pick<SolveOptions, "memoryLimit" | "preemption" | "threads" | "verify" | "signal">;

export class Session {
  readonly patience: number;
  /** The first that the checker gave. */
  refusal?: UnverifiedSolution["refusal"];
  /** About the seconds that a solve takes however soon it is stopped. */
  overhead = 0;
  /** Called several times a second. */
  onTick?: () => void;
  private lastOverhead = Infinity;
  private readonly options: Shared;
  private readonly began: number;
  private readonly seconds: number;

  /** `began` is on the clock of `performance.now()`. The last `kept` seconds of the limit are not for solving. */
  constructor(began: number, timeLimit: number, kept: number, options: Shared) {
    [this.began, this.seconds, this.options] = [began, (1 - SLACK) * timeLimit - kept, options];
    this.patience = PATIENCE * timeLimit;
  }

  get isVerifying(): boolean {
    return this.options.verify === true;
  }

  get isInterrupted(): boolean {
    return this.options.signal?.aborted === true;
  }

  get elapsed(): number {
    return (performance.now() - this.began) / 1000;
  }

  /** Sets aside a share of the time that is left. The result tells how much of that remains, or 0 if no solve fits in it. */
  allot(share: number, most = Infinity): () => number {
    const end = this.elapsed + Math.min(most, share * (this.seconds - this.elapsed));
    return () => (this.isInterrupted || end - this.elapsed <= this.overhead ? 0 : end - this.elapsed);
  }

  async solve(instance: InstanceInput, { seconds, start, isEnough }: Attempt): Promise<Outcome> {
    // A solve that ends at once never lets the event loop turn, and a long row of them would be deaf to the signal.
    await new Promise((resume) => setTimeout(resume, 0));
    const stop = new AbortController();
    const began = this.elapsed;
    let [setup, lastHeard] = [Infinity, began];
    const solution = await solve(instance, {
      ...this.options,
      verify: this.options.verify,
      timeLimit: seconds,
      start: start && { pieces: start },
      signal: stop.signal,
      onProgress: (progress) => {
        lastHeard = this.elapsed;
        setup = Math.min(setup, lastHeard - began);
        const bracket = { value: exact(progress.value), bound: exact(progress.lowerBound) };
        if (isEnough(bracket, progress.seconds) || this.isInterrupted) stop.abort();
        this.onTick?.();
      },
    });
    // One slow solve, as when the heap is collected, must not make the time that is left look too short for another.
    const overhead = setup + this.elapsed - lastHeard;
    [this.overhead, this.lastOverhead] = [Math.min(overhead, this.lastOverhead), overhead];
    if (solution.verified === false) this.refusal ??= solution.refusal;
    return {
      value: exact(solution.value),
      bound: solution.verified === false ? ZERO : exact(solution.lowerBound),
      pieces: solution.pieces,
      stopped: solution.stopped === "interrupted" && !this.isInterrupted ? "gap" : solution.stopped,
    };
  }
}
