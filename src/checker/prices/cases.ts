/**
 * A search by the times at which jobs end. It supposes a schedule whose value is below a target, and keeps this true: that schedule is
 * in one of the open cases. Times are in ticks of the grid.
 */
import { larger, smaller } from "../../exact/integers.ts";
import { compare, type Rational } from "../../exact/rational.ts";
import { fraction, index, integer, need } from "../format.ts";
import type { Account } from "../memory.ts";

/** By job: it ends from `low` to `high`. */
export interface Windows {
  readonly low: readonly bigint[];
  readonly high: readonly (bigint | undefined)[];
}

/** What one kind of search needs of its cases. */
export interface Relaxation {
  /** The step that closes a case. */
  readonly kind: string;
  /** Whether the schedule is known to end each job at a whole time. */
  readonly isWhole: boolean;
  /** Nothing if no schedule is within the windows. */
  bound(windows: Windows, scale: unknown, numbers: unknown): Rational | undefined;
}

/** Each case adds one limit to those of the case that holds it. */
interface Limit {
  readonly job: number;
  readonly low?: bigint;
  readonly high?: bigint;
  readonly outer?: Limit;
}

export class Cases {
  readonly target: Rational;
  private readonly account: Account;
  private readonly relaxation: Relaxation;
  private readonly jobs: number;
  /** The next one is last. */
  private readonly open: (Limit | undefined)[] = [undefined];
  private splits = 0;

  constructor(relaxation: Relaxation, jobs: number, account: Account, target: unknown) {
    [this.relaxation, this.jobs, this.account, this.target] = [relaxation, jobs, account, fraction(target)];
  }

  get isOver(): boolean {
    return this.open.length === 0;
  }

  sooner(number: unknown, by: unknown): void {
    const [job, time, outer] = [index(number, this.jobs, "job"), integer(by), this.next()];
    need(time >= 0n, "a job cannot end before time 0");
    this.account.hold(300 * ++this.splits);
    this.open.push(
      { job, low: this.relaxation.isWhole ? time + 1n : time, outer },
      { job, high: time, outer },
    );
  }

  close(kind: unknown, scale: unknown, numbers: unknown): void {
    need(kind === this.relaxation.kind, `this search closes its cases by ${this.relaxation.kind}`);
    const low = new Array<bigint>(this.jobs).fill(0n);
    const high = new Array<bigint | undefined>(this.jobs).fill(undefined);
    for (let limit = this.next(); limit; limit = limit.outer) {
      low[limit.job] = larger(low[limit.job], limit.low ?? 0n);
      if (limit.high !== undefined) high[limit.job] = smaller(high[limit.job] ?? limit.high, limit.high);
    }
    const bound = this.relaxation.bound({ low, high }, scale, numbers);
    need(!bound || compare(bound, this.target) >= 0, "the prices do not reach the target");
  }

  private next(): Limit | undefined {
    need(this.open.length > 0, "no case is open");
    return this.open.pop();
  }
}
