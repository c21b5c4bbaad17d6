import { compare } from "../../exact/rational.ts";
import type { Period } from "./row.ts";

/** The track of each period: the first that is free at its start. That takes as few tracks as any way does. */
export function packed(periods: readonly Period[]): { trackOf: number[]; tracks: number } {
  const byStart = Array.from(periods.keys()).sort(
    (a, b) => compare(periods[a].start, periods[b].start) || compare(periods[a].end, periods[b].end),
  );
  const byEnd = byStart.toSorted((a, b) => compare(periods[a].end, periods[b].end));
  const trackOf = periods.map(() => -1);
  const isTaken = new Uint8Array(periods.length);
  let [ended, tracks] = [0, 0];
  for (const next of byStart) {
    while (trackOf[byEnd[ended]] >= 0 && compare(periods[byEnd[ended]].end, periods[next].start) <= 0)
      isTaken[trackOf[byEnd[ended++]]] = 0;
    trackOf[next] = isTaken.indexOf(0);
    isTaken[trackOf[next]] = 1;
    tracks = Math.max(tracks, trackOf[next] + 1);
  }
  return { trackOf, tracks };
}
