/**
 * The revised simplex method in doubles, with a dense inverse. It only guesses: what it finds counts once it
 * is confirmed exactly.
 */
import { addColumns, subtractFromColumns } from "./kernels.ts";

export interface Column {
  /** The rows in which it has `sign`. */
  readonly rows: Int32Array;
  readonly sign: 1 | -1;
  /** If present, its entries are these times the sign. */
  readonly values?: Float64Array;
}

const PIVOT_TOLERANCE = 1e-7;
const ZERO = 1e-11;
/** The inverse is made afresh after so many pivots for each row, before errors build up. */
const PIVOTS_PER_ROW = 10;

export class Simplex {
  readonly size: number;
  readonly basis: Column[];
  readonly cost: Float64Array;
  /** The value of each basic column, and the dual value of each row. */
  readonly primal: Float64Array;
  readonly dual: Float64Array;
  /** Entries computed so far. */
  work = 0;
  private readonly units: readonly Column[];
  private readonly demand: Float64Array;
  /** Column by column. */
  private readonly inverse: Float64Array;
  private readonly direction: Float64Array;
  private readonly nonzero: Int32Array;
  private readonly values: Float64Array;
  /** Columns of the inverse with their factors, for a kernel. */
  private readonly chosen: Int32Array;
  private readonly factors: Float64Array;
  private saved?: Float64Array;
  private pivots = 0;

  /** It starts from the basis `units`, whose k-th column is in row k alone. */
  constructor(units: readonly Column[], demand: Float64Array) {
    const size = units.length;
    [this.size, this.units, this.demand, this.basis] = [size, units, demand, units.slice()];
    [this.cost, this.primal, this.dual, this.direction] = [0, 0, 0, 0].map(() => new Float64Array(size));
    this.inverse = new Float64Array(size * (size + 1));
    [this.values, this.factors, this.chosen] = [
      new Float64Array(size),
      new Float64Array(size + 3),
      new Int32Array(size + 3),
    ];
    this.nonzero = new Int32Array(size);
    this.reset();
  }

  /** Whether the next `load` or `price` makes the inverse afresh. */
  get isWorn(): boolean {
    return this.pivots > PIVOTS_PER_ROW * this.size;
  }

  /** Changes to an earlier basis. `price` must follow. */
  load(basis: readonly Column[]): void {
    if (this.isWorn) this.reset();
    const [wanted, present] = [new Set(basis), new Set(this.basis)];
    const isLeaving = this.basis.map((column) => !wanted.has(column));
    for (const column of basis) {
      if (present.has(column)) continue;
      const direction = this.directionOf(column);
      let place = -1;
      let largest = PIVOT_TOLERANCE;
      for (let k = 0; k < this.size; k++) {
        if (!isLeaving[k] || Math.abs(direction[k]) <= largest) continue;
        place = k;
        largest = Math.abs(direction[k]);
      }
      if (place < 0) continue;
      isLeaving[place] = false;
      this.exchange(place, column, 0);
    }
    this.times(this.demand, this.primal);
    // Only rounding errors can make an earlier basis infeasible.
    if (this.primal.some((value) => !(value > -1e-6))) this.reset();
  }

  /** Gives the function that returns to the present basis, at the price of a copy. It holds until the next call. */
  save(): () => void {
    const [basis, primal, { pivots }] = [this.basis.slice(), this.primal.slice(), this];
    this.saved ??= new Float64Array(this.inverse.length);
    const { saved } = this;
    saved.set(this.inverse);
    return () => {
      this.inverse.set(saved);
      this.primal.set(primal);
      this.basis.splice(0, basis.length, ...basis);
      this.pivots = pivots;
    };
  }

  /** Sets the cost of each basic column, and the duals. */
  price(costOf: (column: Column) => number): void {
    if (this.isWorn) this.load(this.basis.slice());
    for (let k = 0; k < this.size; k++) this.cost[k] = costOf(this.basis[k]);
    this.timesFromLeft(this.cost, this.dual);
  }

  /** Brings in a column whose cost is `gain` below its worth at the duals. False if nothing limits it. */
  enter(column: Column, cost: number, gain: number): boolean {
    const { size, primal } = this;
    const direction = this.directionOf(column);
    let most = Infinity;
    for (let k = 0; k < size; k++)
      if (direction[k] > PIVOT_TOLERANCE)
        most = Math.min(most, (Math.max(primal[k], 0) + ZERO) / direction[k]);
    // Of the columns that would leave at about the same step, the one with the largest pivot is safest.
    let place = -1;
    for (let k = 0; k < size; k++)
      if (
        direction[k] > PIVOT_TOLERANCE &&
        primal[k] <= most * direction[k] &&
        (place < 0 || direction[k] > direction[place])
      )
        place = k;
    if (place < 0) return false;
    const step = Math.max(0, primal[place]) / direction[place];
    for (let k = 0; k < size; k++) primal[k] -= step * direction[k];
    primal[place] = step;
    this.cost[place] = cost;
    this.exchange(place, column, gain);
    return true;
  }

  /** The inverse times a vector over the rows. */
  times(vector: Float64Array, result: Float64Array = new Float64Array(this.size)): Float64Array {
    let count = 0;
    for (let row = 0; row < this.size; row++) {
      if (vector[row] === 0) continue;
      this.chosen[count] = row;
      this.factors[count++] = vector[row];
    }
    return this.combined(count, result);
  }

  /** A vector over the basic columns times the inverse. */
  timesFromLeft(vector: Float64Array, result: Float64Array = new Float64Array(this.size)): Float64Array {
    const { size, inverse } = this;
    for (let row = 0; row < size; row++) {
      let sum = 0;
      for (let k = 0, at = row * size; k < size; k++) sum += vector[k] * inverse[at + k];
      result[row] = sum;
    }
    this.work += size * size;
    return result;
  }

  private reset(): void {
    this.inverse.fill(0);
    for (const [k, unit] of this.units.entries()) {
      this.basis[k] = unit;
      this.inverse[k * this.size + k] = unit.sign;
      this.primal[k] = unit.sign * this.demand[k];
    }
    this.pivots = 0;
  }

  private directionOf({ rows, sign, values }: Column): Float64Array {
    for (let i = 0; i < rows.length; i++) {
      this.chosen[i] = rows[i];
      this.factors[i] = values ? sign * values[i] : sign;
    }
    return this.combined(rows.length, this.direction);
  }

  private combined(count: number, result: Float64Array): Float64Array {
    result.fill(0);
    addColumns(this.inverse, this.size, this.chosen, this.factors, this.padded(count), result);
    this.work += this.size * (count + 4);
    return result;
  }

  private padded(count: number): number {
    let length = count;
    for (; length % 4 > 0; length++) {
      this.chosen[length] = this.size;
      this.factors[length] = 0;
    }
    return length;
  }

  /** Pivots on the direction that was computed last. */
  private exchange(place: number, column: Column, gain: number): void {
    const { size, inverse, direction, nonzero, values, chosen, factors, dual } = this;
    const scale = 1 / direction[place];
    let length = 0;
    for (let k = 0; k < size; k++) {
      if (k === place || Math.abs(direction[k]) <= ZERO) continue;
      nonzero[length] = k;
      values[length++] = direction[k];
    }
    let count = 0;
    for (let row = 0, at = place; row < size; row++, at += size) {
      const factor = Math.abs(inverse[at]) < ZERO ? 0 : inverse[at] * scale;
      inverse[at] = factor;
      if (factor === 0) continue;
      dual[row] -= gain * factor;
      chosen[count] = row;
      factors[count++] = factor;
    }
    subtractFromColumns(inverse, size, chosen, factors, this.padded(count), nonzero, values, length);
    this.work += count * length + 12 * size;
    this.basis[place] = column;
    this.pivots++;
  }
}
