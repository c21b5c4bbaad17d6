/** A linear program whose columns are made on demand. One that is no longer allowed stays in the basis, at a high cost, until it leaves. */
import type { Spend } from "../runtime/resumable.ts";
import type { Task } from "../runtime/task.ts";
import { type Candidate, gainOf, pivotOnBest } from "./shortlist.ts";
import { Simplex } from "./simplex.ts";

const TOLERANCE = 1e-8;
const POOL_PER_ROW = 4;

/** A column in one row alone. */
export const unitColumn = (row: number, sign: 1 | -1, cost: number): Candidate => ({
  rows: Int32Array.of(row),
  sign,
  cost,
});

export class Master<C extends Candidate> {
  readonly simplex: Simplex;
  readonly pool: C[] = [];
  private readonly demand: Float64Array;
  private readonly permanent: readonly Candidate[];
  private readonly isPermanent: ReadonlySet<Candidate>;
  private readonly penalty: number;
  private isAllowed: (column: C) => boolean = () => true;
  private replaced = 0;

  /** `units` are a feasible basis. They and `others` are always on offer. */
  constructor(
    units: readonly Candidate[],
    others: readonly Candidate[],
    demand: Float64Array,
    penalty: number,
  ) {
    [this.simplex, this.demand, this.penalty] = [new Simplex(units, demand), demand, penalty];
    this.permanent = [...units, ...others];
    this.isPermanent = new Set(this.permanent);
    this.reprice();
  }

  get value(): number {
    return this.simplex.dual.reduce((sum, y, row) => sum + y * this.demand[row], 0);
  }

  /** The columns in use, apart from the permanent ones. */
  get solution(): { column: C; amount: number }[] {
    const { basis, primal } = this.simplex;
    return basis.flatMap((column, k) =>
      primal[k] > 1e-4 && !this.isPermanent.has(column as C) && this.isAllowed(column as C)
        ? { column: column as C, amount: primal[k] }
        : [],
    );
  }

  /** Goes to an earlier basis, if one is given, and allows only some columns from now on. */
  restrict(isAllowed: (column: C) => boolean, basis?: readonly Candidate[]): void {
    this.isAllowed = isAllowed;
    if (basis) this.simplex.load(basis);
    this.reprice();
  }

  /** Returns whether it would improve the program. */
  add(column: C): boolean {
    if (this.pool.length < POOL_PER_ROW * this.simplex.size + 100) this.pool.push(column);
    else this.pool[this.replaced++ % this.pool.length] = column;
    return gainOf(column, this.simplex.dual) > 10 * TOLERANCE;
  }

  /** Over the columns at hand. Returns false if it has had to give up. */
  *optimise(spend: Spend): Task<boolean> {
    const { simplex } = this;
    const allows = (column: Candidate): boolean =>
      this.isPermanent.has(column) || this.isAllowed(column as C);
    for (let left = 50 * simplex.size; left > 0; left--) {
      const before = simplex.work;
      const hasPivoted = pivotOnBest(simplex, [this.permanent, this.pool], TOLERANCE, allows);
      if (simplex.isWorn) this.reprice();
      if (spend((simplex.work - before) / 400)) yield;
      if (!hasPivoted) return true;
    }
    return false;
  }

  private reprice(): void {
    this.simplex.price((column) => {
      const { cost } = column as C;
      return this.isPermanent.has(column as C) || this.isAllowed(column as C) ? cost : cost + this.penalty;
    });
  }
}
