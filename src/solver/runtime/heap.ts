/**
 * A binary heap of small whole numbers, such as jobs, least key first. The list schedules, in their innermost loops, take out
 * any job and look at the second. The libraries' heaps must search for an item to take it out, or cannot do so at all.
 *
 * Keys are doubles, and exact order comes from `winsTie`. A bigint may have `Number(x)` as its key, since rounding keeps the
 * order of two integers or makes them equal. A fraction may not, as its two terms are rounded apart: leave its key out.
 */

export interface HeapOptions {
  /** Whether `a` comes strictly before `b`, if their keys are equal. Without it, either may come first. */
  readonly winsTie?: (a: number, b: number) => boolean;
  /** Items are distinct and below this number. Only such a heap keeps their places, which `has`, `set` and `delete` need. */
  readonly range?: number;
}

export const isLower = (a: number, b: number): boolean => a < b;

export class Heap {
  size = 0;
  private items: Int32Array;
  private keys: Float64Array;
  /** By item, and -1 if it is absent. */
  private readonly places: Int32Array | undefined;
  private readonly winsTie: HeapOptions["winsTie"];

  constructor({ winsTie, range }: HeapOptions = {}) {
    this.items = new Int32Array(range ?? 2);
    this.keys = new Float64Array(range ?? 2);
    this.places = range === undefined ? undefined : new Int32Array(range).fill(-1);
    this.winsTie = winsTie;
  }

  /** For a heap that is not empty. */
  get first(): number {
    return this.items[0];
  }

  get firstKey(): number {
    return this.keys[0];
  }

  /** The item that would be first without the first. */
  get second(): number {
    const { items, keys } = this;
    return this.size > 2 && this.precedes(items[2], keys[2], items[1], keys[1]) ? items[2] : items[1];
  }

  /** The items in no particular order, valid until the next change. */
  get members(): Int32Array {
    return this.items.subarray(0, this.size);
  }

  peek(): number | undefined {
    return this.size > 0 ? this.items[0] : undefined;
  }

  push(item: number, key = 0): void {
    if (this.size === this.items.length) this.grow();
    this.settle(item, key, this.size++);
  }

  pop(): number | undefined {
    if (this.size === 0) return undefined;
    const item = this.items[0];
    this.vacate(item, 0);
    return item;
  }

  /** Gives the first item a key that is no higher, so that it stays first. */
  lowerFirstKey(key: number): void {
    this.keys[0] = key;
  }

  has(item: number): boolean {
    return (this.places as Int32Array)[item] >= 0;
  }

  /** Adds an item, or gives it a new key. */
  set(item: number, key: number): void {
    const place = (this.places as Int32Array)[item];
    this.settle(item, key, place < 0 ? this.size++ : place);
  }

  delete(item: number): void {
    const place = (this.places as Int32Array)[item];
    if (place >= 0) this.vacate(item, place);
  }

  /** Empties this heap into another. */
  moveTo(other: Heap): void {
    while (this.size > 0) {
      const last = this.size - 1;
      other.push(this.items[last], this.keys[last]);
      this.vacate(this.items[last], last);
    }
  }

  private grow(): void {
    const { items, keys, size } = this;
    this.items = new Int32Array(4 * size);
    this.keys = new Float64Array(4 * size);
    this.items.set(items);
    this.keys.set(keys);
  }

  private vacate(item: number, place: number): void {
    if (this.places !== undefined) this.places[item] = -1;
    const last = --this.size;
    if (place < last) this.settle(this.items[last], this.keys[last], place);
  }

  private precedes(a: number, keyOfA: number, b: number, keyOfB: number): boolean {
    return keyOfA < keyOfB || (keyOfA === keyOfB && this.winsTie !== undefined && this.winsTie(a, b));
  }

  /** Moves a hole up or down until the item fits into it. */
  private settle(item: number, key: number, start: number): void {
    const { items, keys, size } = this;
    let hole = start;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      if (!this.precedes(item, key, items[parent], keys[parent])) break;
      this.put(items[parent], keys[parent], hole);
      hole = parent;
    }
    for (let child = hole < start ? size : 2 * hole + 1; child < size; child = 2 * hole + 1) {
      const right = child + 1;
      if (right < size && this.precedes(items[right], keys[right], items[child], keys[child])) child = right;
      if (!this.precedes(items[child], keys[child], item, key)) break;
      this.put(items[child], keys[child], hole);
      hole = child;
    }
    this.put(item, key, hole);
  }

  private put(item: number, key: number, place: number): void {
    this.items[place] = item;
    this.keys[place] = key;
    if (this.places !== undefined) this.places[item] = place;
  }
}
