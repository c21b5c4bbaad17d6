/** Earliest starts: heads, and with time reversed, tails. */
import { floorDivide, larger, smaller } from "../../exact/integers.ts";
import { index, integer, list, need } from "../format.ts";
import type { Arcs } from "../graph.ts";
import type { Scaled } from "../scale.ts";

/** By job. A job has none if nothing is known of it, or if it is complete. */
export type Times = (bigint | undefined)[];

/** The available jobs of a label, and its points rounded down: cost, time, then each of those jobs' work. */
export interface Present {
  readonly available: readonly number[];
  readonly points: readonly (readonly bigint[])[];
}

export const leastOver = ({ points }: Present, measure: (point: readonly bigint[]) => bigint): bigint =>
  points.map(measure).reduce(smaller);

/**
 * Gives each job of `order` its earliest end, in `ends`. It starts no earlier than its `release`, the ends of the jobs `before`
 * it, and what the reasons say. A reason [job, start, t, all] counts the work that the job's ancestors have left at time t.
 */
export function earliestEnds(
  { machines, duration, unit, instance }: Scaled,
  { before, order, release }: { before: Arcs; order: readonly number[]; release: Readonly<Times> },
  reasons: unknown,
  {
    ends = release.map(() => undefined),
    present,
    tick = 1n,
  }: { ends?: Times; present?: Present; tick?: bigint } = {},
): Times {
  const given = new Map(
    list(reasons).map((reason) => [index(list(reason)[0], release.length, "job"), list(reason)]),
  );
  const m = BigInt(machines);
  for (const job of order) {
    let start = release[job];
    for (const other of before[job]) {
      const end = ends[other];
      if (end !== undefined) start = larger(start ?? end, end);
    }
    const reason = given.get(job);
    if (reason) {
      const [claimed, t, all] = [integer(reason[1]) * tick, integer(reason[2]) * tick, reason[3] === 1];
      need(
        start !== undefined && t <= start,
        `job ${job} is not known to start after the time of its reason`,
      );
      let load = m * t;
      const places: number[] = [];
      const ancestors = new Set(before[job]);
      for (const other of ancestors) {
        const [end, place] = [ends[other], present?.available.indexOf(other) ?? -1];
        if (place >= 0) places.push(2 + place);
        else if (end !== undefined && (all || end > t)) {
          load += larger(0n, smaller(end - t, duration[other]));
          for (const further of before[other]) ancestors.add(further);
        }
      }
      if (present && all) {
        const working = smaller(BigInt(places.length), m);
        load += leastOver(present, (point) =>
          places.reduce((sum, i) => sum + point[i], working * (point[1] - t)),
        );
      }
      const inferred = instance.preemptive ? floorDivide(load, m) : -floorDivide(-load, m * unit) * unit;
      need(claimed <= inferred, `the ancestors of job ${job} do not hold it back as long as is claimed`);
      start = larger(start, claimed);
    }
    ends[job] = start === undefined ? undefined : start + duration[job];
  }
  return ends;
}
