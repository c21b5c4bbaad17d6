/** The checker's own search for the heaviest set of jobs that can run together. */
import { compareIntegers } from "../../exact/integers.ts";

export interface Item {
  /** Above 0. */
  readonly weight: bigint;
  /** By resource. */
  readonly needs: readonly bigint[];
}

interface Candidate extends Item {
  readonly place: number;
  /** Its needs blended into one number, rounded down. */
  readonly size: bigint;
}

/**
 * Whether some items that fit into `free`, no two of them `related`, weigh more than `most`. It tries each set, unless one of two
 * bounds shows that it cannot grow so heavy. `shares` blend the resources for the first bound; any that are at least 0 will do.
 */
export function hasHeavierSet(
  items: readonly Item[],
  related: (a: number, b: number) => boolean,
  free: readonly bigint[],
  shares: readonly bigint[],
  most: bigint,
): boolean {
  const fits = ({ needs }: Item, left: readonly bigint[]): boolean =>
    needs.every((amount, r) => amount <= left[r]);
  // The jobs of a set that fits take at most the whole of each share.
  const sizeOf = ({ needs }: Item): bigint =>
    needs.reduce((sum, amount, r) => (amount > 0n ? sum + (shares[r] * amount) / free[r] : sum), 0n);
  const sorted = items
    .flatMap((item, place): Candidate[] => (fits(item, free) ? [{ ...item, place, size: sizeOf(item) }] : []))
    .sort(
      (a, b) => compareIntegers(b.weight * a.size, a.weight * b.size) || compareIntegers(b.weight, a.weight),
    );
  const clash = items.map(() => new Uint8Array(items.length));
  for (const a of sorted) {
    for (const b of sorted)
      if (related(a.place, b.place) || a.needs.some((amount, r) => amount + b.needs[r] > free[r]))
        clash[a.place][b.place] = 1;
  }

  /** Covers the weights by groups of items that clash. A set has at most one of each group. It gives a bound from each place on. */
  function covers(candidates: readonly Candidate[]): bigint[] {
    const groups: { weight: bigint; members: number[] }[] = [];
    const bounds = candidates.map(() => 0n);
    let sum = 0n;
    for (let at = candidates.length - 1; at >= 0; at--) {
      const { place } = candidates[at];
      let left = candidates[at].weight;
      for (const { weight, members } of groups) {
        if (left <= 0n) break;
        if (!members.every((other) => clash[place][other])) continue;
        members.push(place);
        left -= weight;
      }
      if (left > 0n) {
        groups.push({ weight: left, members: [place] });
        sum += left;
      }
      bounds[at] = sum;
    }
    return bounds;
  }

  function exceeds(
    candidates: readonly Candidate[],
    left: readonly bigint[],
    room: bigint,
    wanted: bigint,
  ): boolean {
    if (wanted < 0n) return true;
    if (!fills(candidates, 0, room, wanted)) return false;
    const bounds = covers(candidates);
    for (
      let at = 0;
      at < candidates.length && bounds[at] > wanted && fills(candidates, at, room, wanted);
      at++
    ) {
      const { place, needs, size, weight } = candidates[at];
      const rest = left.map((amount, r) => amount - needs[r]);
      const others = candidates.filter(
        (other, k) => k > at && !clash[place][other.place] && fits(other, rest),
      );
      if (exceeds(others, rest, room - size, wanted - weight)) return true;
    }
    return false;
  }

  return exceeds(
    sorted,
    free,
    shares.reduce((a, b) => a + b, 0n),
    most,
  );
}

/** Whether the candidates from a place on, best for their size first and the last in part, bring at least `wanted` + 1 into the room. */
function fills(candidates: readonly Candidate[], from: number, room: bigint, wanted: bigint): boolean {
  let [left, short] = [room, wanted + 1n];
  for (let at = from; at < candidates.length; at++) {
    const { size, weight } = candidates[at];
    if (size > left) return weight * left >= short * size;
    left -= size;
    short -= weight;
    if (short <= 0n) return true;
  }
  return false;
}
