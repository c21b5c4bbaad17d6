/**
 * Amounts of several supplies side by side in one integer, each with a spare bit on top. With those bits set in what is free,
 * one subtraction shows whether a job fits: it does if they all stay set. A supply too large for that is *wide*, and keeps a double.
 */
import type { Availability, Uses } from "./amounts.ts";

const BITS = 31;

export class Packing {
  /** For each word, its spare bits. */
  readonly guards: Int32Array;
  readonly wide: number;
  /** The uses again, by word and by wide supply. */
  readonly packed: { readonly first: Int32Array; readonly word: Int32Array; readonly amount: Int32Array };
  readonly unpacked: Uses;
  /** By supply, its word or its place among the wide ones, and its lowest bit, or -1 if it is wide. */
  private readonly places: (readonly [place: number, shift: number])[] = [];

  constructor({ first, supply, amount }: Uses, capacities: Float64Array) {
    const guards = [0];
    let [used, wide] = [0, 0];
    for (const capacity of capacities) {
      const bits = capacity < 2 ** (BITS - 1) ? 33 - Math.clz32(capacity) : 0;
      if (used + bits > BITS) {
        guards.push(0);
        used = 0;
      }
      this.places.push(bits > 0 ? [guards.length - 1, used] : [wide++, -1]);
      used += bits;
      if (bits > 0) guards[guards.length - 1] |= 1 << (used - 1);
    }
    [this.guards, this.wide] = [Int32Array.from(guards), wide];

    const [words, sums, supplies, amounts]: number[][] = [[], [], [], []];
    const [firstWord, firstWide] = [new Int32Array(first.length), new Int32Array(first.length)];
    for (let job = 0; job + 1 < first.length; job++) {
      for (let i = first[job]; i < first[job + 1]; i++) {
        const [place, shift] = this.places[supply[i]];
        if (shift < 0) amounts[supplies.push(place) - 1] = amount[i];
        else if (words.length > firstWord[job] && words.at(-1) === place)
          sums[sums.length - 1] += amount[i] << shift;
        else sums[words.push(place) - 1] = amount[i] << shift;
      }
      [firstWord[job + 1], firstWide[job + 1]] = [words.length, supplies.length];
    }
    this.packed = { first: firstWord, word: Int32Array.from(words), amount: Int32Array.from(sums) };
    this.unpacked = {
      first: firstWide,
      supply: Int32Array.from(supplies),
      amount: Float64Array.from(amounts),
    };
  }

  /** What is free in each segment: the words, and the wide supplies. */
  pack({ time, free }: Availability): [Int32Array, Float64Array] {
    const { guards, wide, places } = this;
    const [words, rest] = [new Int32Array(time.length * guards.length), new Float64Array(time.length * wide)];
    for (let k = 0; k < time.length; k++) {
      words.set(guards, k * guards.length);
      for (const [r, [place, shift]] of places.entries()) {
        if (shift < 0) rest[k * wide + place] = free[k * places.length + r];
        else words[k * guards.length + place] |= free[k * places.length + r] << shift;
      }
    }
    return [words, rest];
  }
}
