/** A level that holds between two positions on an axis. */
export interface Level {
  readonly from: number;
  readonly to: number;
  readonly share: number;
}

/** Less is what rounding leaves of shares that cancel. */
const NOISE = 1e-12;

/** The sum of levels that may overlap, in order and wherever it is above 0. */
export function summed(levels: readonly Level[]): Level[] {
  const changes = new Map<number, number>();
  for (const { from, to, share } of levels) {
    changes.set(from, (changes.get(from) ?? 0) + share);
    changes.set(to, (changes.get(to) ?? 0) - share);
  }
  const places = Float64Array.from(changes.keys())
    .filter((place) => Math.abs(changes.get(place) as number) > NOISE)
    .sort();
  const sums: Level[] = [];
  for (let [i, total] = [0, 0]; i + 1 < places.length; i++) {
    total += changes.get(places[i]) as number;
    if (total > NOISE) sums.push({ from: places[i], to: places[i + 1], share: Math.min(1, total) });
  }
  return sums;
}

/** Ordered levels between two positions. Those that lie together within `grain` give way to their mean. */
export function coarsened(levels: readonly Level[], start: number, end: number, grain: number): Level[] {
  const coarse: Level[] = [];
  for (const level of levels) {
    if (level.to <= start) continue;
    if (level.from >= end) break;
    const [from, to] = [Math.max(start, level.from), Math.min(end, level.to)];
    const last = coarse.at(-1);
    if (last && to - last.from <= grain) {
      const area = last.share * (last.to - last.from) + level.share * (to - from);
      coarse[coarse.length - 1] = { from: last.from, to, share: area / (to - last.from) };
    } else coarse.push({ from, to, share: level.share });
  }
  return coarse;
}

/** The area under the levels in each of `cells` cells, which are 1 wide and begin at 0. */
export function areas(levels: readonly Level[], cells: number): Float64Array {
  const area = new Float64Array(cells);
  for (const { from, to, share } of levels) {
    for (let cell = Math.max(0, Math.floor(from)); cell < Math.min(cells, to); cell++)
      area[cell] += share * (Math.min(to, cell + 1) - Math.max(from, cell));
  }
  return area;
}
