import { byValueIn, compareIntegers } from "./integers.ts";

/** Below this many, comparing is quicker than counting. */
const MANY = 1024;

/** Places in a list, in increasing order of their values. Ties keep their order. It takes linear time for all but long values. */
export function sortedBy(places: readonly number[], values: readonly bigint[]): number[] {
  if (places.length < MANY) return places.toSorted(byValueIn(values));
  const near = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) near[i] = Number(values[i]);
  const sorted = radixSorted(places, near);

  // Rounding keeps the order of two integers or makes them equal, so only ties between large ones are left to settle.
  for (let from = 0, to = 1; from < sorted.length; from = to++) {
    const key = near[sorted[from]];
    if (Math.abs(key) < 2 ** 53) continue;
    let differ = false;
    for (; to < sorted.length && near[sorted[to]] === key; to++)
      differ ||= values[sorted[to]] !== values[sorted[from]];
    if (!differ) continue;
    const tied = sorted.slice(from, to).sort((a, b) => compareIntegers(values[a], values[b]));
    for (let k = from; k < to; k++) sorted[k] = tied[k - from];
  }
  return sorted;
}

/** Sorts by the bits of the doubles, the lowest digit first. */
function radixSorted(places: readonly number[], keys: Float64Array): number[] {
  const [low, high] = [new Int32Array(keys.length), new Int32Array(keys.length)];
  const bits = new DataView(new ArrayBuffer(8));
  for (let i = 0; i < keys.length; i++) {
    bits.setFloat64(0, keys[i]);
    // Read as an unsigned integer, a double sorts rightly once its sign bit is flipped, and all the others too if it is negative.
    const flip = keys[i] < 0 ? -1 : 0;
    high[i] = bits.getInt32(0) ^ (flip | (1 << 31));
    low[i] = bits.getInt32(4) ^ flip;
  }

  let [order, spare] = [new Int32Array(places), new Int32Array(places.length)];
  for (const words of [low, high]) {
    for (let shift = 0; shift < 32; shift += 11) {
      if (spread(order, words, shift, spare)) [order, spare] = [spare, order];
    }
  }
  return places.map((_, k) => order[k]);
}

/** Copies `order` into `sorted` by the 11 bits of each word from `shift` on, unless all words agree in those. */
function spread(order: Int32Array, words: Int32Array, shift: number, sorted: Int32Array): boolean {
  const next = new Int32Array(2048);
  for (let k = 0; k < order.length; k++) next[(words[order[k]] >>> shift) & 2047]++;
  if (next.includes(order.length)) return false;
  for (let digit = 0, total = 0; digit < next.length; digit++) {
    total += next[digit];
    next[digit] = total - next[digit];
  }
  for (let k = 0; k < order.length; k++) sorted[next[(words[order[k]] >>> shift) & 2047]++] = order[k];
  return true;
}
