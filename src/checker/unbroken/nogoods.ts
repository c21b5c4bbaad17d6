/**
 * Replays a search that learns. It supposes an optimal schedule on the grid whose cost is below a cutoff. A nogood is a list of
 * literals "this view is at least that value" which the schedule does not meet all of: with them, its hints leave no room.
 */
import { smaller } from "../../exact/integers.ts";
import { index, integer, list, need } from "../format.ts";
import type { Account } from "../memory.ts";
import type { Deductions } from "./deductions.ts";

/** A hint starts with its first number times this, plus its code. */
const HINTS = 8;
const [NOGOOD, ARCS, PAIR, POINT, SPAN, TOTAL, ENERGY] = [0, 1, 2, 3, 4, 5, 6];

export class Nogoods {
  readonly account: Account;
  private readonly deductions: Deductions;
  /** Each is [view, value, …]. */
  private readonly known: (readonly (number | string)[])[] = [];
  private cutoff?: bigint;
  private bytes: number;

  constructor(deductions: Deductions, account: Account) {
    [this.deductions, this.account] = [deductions, account];
    this.bytes = 200 * deductions.bounds.length.length;
    account.hold(this.bytes);
  }

  /** The optimum costs at least this. */
  get cost(): bigint | undefined {
    const { bounds, jobs } = this.deductions;
    if (bounds.isEmpty) return this.cutoff;
    return smaller(bounds.low[2 * jobs], this.cutoff ?? bounds.low[2 * jobs]);
  }

  below(cost: unknown): void {
    this.cutoff = smaller(integer(cost), this.cutoff ?? integer(cost));
    this.deductions.bounds.deny(2 * this.deductions.jobs, this.cutoff);
  }

  add(given: unknown, hints: unknown): void {
    const { bounds } = this.deductions;
    const literals = list(given);
    const isShown = bounds.isEmptyAfter(() => {
      for (let i = 0; i < literals.length; i += 2)
        bounds.raise(index(literals[i], bounds.low.length, "view"), integer(literals[i + 1]));
      for (let [i, steps] = [0, list(hints)]; i < steps.length && !bounds.isEmpty; )
        i = this.follow(steps, i);
    });
    need(isShown, "the hints lead to no conflict");
    for (const each of literals) this.bytes += typeof each === "string" ? 32 + each.length : 16;
    this.bytes += 64;
    this.account.hold(this.bytes);
    this.known.push(literals as (number | string)[]);
    if (literals.length === 2) this.apply(this.known.length - 1);
  }

  /** Returns the place of the next hint. */
  private follow(hints: readonly unknown[], place: number): number {
    const { deductions, known } = this;
    const { jobs, pairs, resources } = deductions;
    const head = index(hints[place], 2 ** 31, "hint");
    const [code, number] = [head % HINTS, head >> 3];
    if (code === NOGOOD) this.apply(index(known.length - 1 - number, known.length, "nogood"));
    else if (code === ARCS) deductions.arcs(index(number, 2 * jobs + 2, "view"));
    else if (code === PAIR) deductions.pair(index(number - jobs - 1, pairs.length, "pair"));
    else if (code === TOTAL) deductions.total(index(number, 2 * jobs + 2, "view"));
    else if (code === ENERGY) {
      const from = integer(hints[place + 1]);
      deductions.energy(
        resources[index(number, resources.length, "resource")],
        from,
        from + integer(hints[place + 2]),
      );
      return place + 3;
    } else {
      need(code === POINT || code === SPAN, `there is no hint of the kind ${code}`);
      const resource = resources[index(hints[place + 1], resources.length, "resource")];
      const from = integer(hints[place + 2]);
      deductions.timetable(
        index(number, 2 * jobs, "view"),
        resource,
        from,
        from + (code === SPAN ? integer(hints[place + 3]) : 1n),
      );
      return place + (code === SPAN ? 4 : 3);
    }
    return place + 1;
  }

  /** If all its literals hold but one, that one does not. */
  private apply(number: number): void {
    const { bounds } = this.deductions;
    const literals = this.known[number];
    let open: number | undefined;
    for (let i = 0; i < literals.length; i += 2) {
      if (bounds.low[literals[i] as number] >= BigInt(literals[i + 1])) continue;
      if (open !== undefined) return;
      open = i;
    }
    if (literals.length > 0) bounds.deny(literals[open ?? 0] as number, BigInt(literals[(open ?? 0) + 1]));
  }
}
