/**
 * Counts what the checker holds, since a short certificate can ask for more than any machine has. The count is an estimate from
 * sizes alone, so a certificate passes or fails alike on every machine.
 */
import { lcm } from "../exact/integers.ts";
import { ZERO } from "../exact/rational.ts";
import { TooLarge } from "./format.ts";
import type { Instance } from "./instance.ts";

/** What an integer takes besides its digits: its header, and the reference to it. */
const INTEGER_BYTES = 32;

export const digitBytes = (integer: bigint): number =>
  integer < 256n ? 1 : integer.toString(16).length >> 1;

/** About the most that a scaled time or cost of an instance takes. */
export function numberBytes({ jobs }: Instance): number {
  let [largest, denominator] = [1n, 1n];
  for (const { release, duration, weight, due = ZERO } of jobs) {
    for (const { n, d } of [release, duration, weight, due]) {
      if (n > largest) largest = n;
      if (d !== 1n) denominator = lcm(denominator, d);
    }
  }
  return INTEGER_BYTES + digitBytes(largest * denominator * BigInt(jobs.length));
}

/** The bytes of one holder, and of the holders within it. */
export class Account {
  private own = 0;
  private total = 0;
  private readonly megabytes: number;
  private outer?: Account;

  constructor(megabytes: number, outer?: Account) {
    [this.megabytes, this.outer] = [megabytes, outer];
  }

  inner(): Account {
    return new Account(this.megabytes, this);
  }

  /** Sets what the holder itself has. */
  hold(bytes: number): void {
    this.add(bytes - this.own);
    this.own = bytes;
  }

  /** Makes sure that so much more would fit. */
  needRoom(bytes: number): void {
    if (this.outer) this.outer.needRoom(bytes);
    else if (this.total + bytes > this.megabytes * 2 ** 20)
      throw new TooLarge(`checking it would pass the memory limit of ${this.megabytes} MB`);
  }

  /** The holder is gone, and all within it. What it takes on in its last step counts for it alone. */
  close(): void {
    this.add(-this.total);
    [this.own, this.outer] = [0, undefined];
  }

  private add(bytes: number): void {
    if (this.outer) this.outer.add(bytes);
    else this.needRoom(bytes);
    this.total += bytes;
  }
}
