import { compare, formatRational, max, min, ONE, type Rational, ZERO } from "../../../src/exact/rational.ts";
import type { Job } from "../../../src/model/instance.ts";
import type { SolutionPiece } from "../../../src/model/solution.ts";
import { blockScale } from "../../../src/render/gantt/scale.ts";
import { placer, timeOf } from "../../../src/render/times.ts";
import type { Scheduled } from "../tasks.ts";

export interface Bar {
  readonly piece: SolutionPiece;
  /** The job's place in the instance, which gives its colour. */
  readonly number: number;
  readonly lane: number;
  readonly from: number;
  readonly to: number;
}

export interface SceneJob {
  readonly job: Job;
  readonly number: number;
  readonly release: number;
  /** In order of time. */
  readonly bars: Bar[];
}

/** A schedule ready to draw. Places run from 0 to 1 along the axis, and are rounded only after exact scaling. */
export interface Scene {
  readonly axis: "time" | "blocks";
  readonly origin: string;
  readonly span: string;
  /** The machine of each lane. */
  readonly machines: readonly number[];
  /** In order of start, as are the jobs. */
  readonly bars: readonly Bar[];
  readonly jobs: ReadonlyMap<string, SceneJob>;
  readonly events: readonly { readonly time: string; readonly at: number }[];
  /** The places of the release dates after 0. */
  readonly releases: readonly number[];
}

export interface SceneInput extends Scheduled {
  readonly axis: Scene["axis"];
  /** Another schedule that the time axis must cover too. */
  readonly beside?: readonly SolutionPiece[];
}

/** With more machines than this, those that do nothing get no lane. */
const MOST_EMPTY_LANES = 16;

export function sceneOf({ instance, pieces, axis, beside = [] }: SceneInput): Scene {
  const timed = pieces
    .map((piece) => ({ piece, start: timeOf(piece.start), end: timeOf(piece.end) }))
    .sort((a, b) => compare(a.start, b.start) || a.piece.machine - b.piece.machine);
  const starts = new Map(timed.toReversed().map(({ piece, start }) => [piece.job, start]));
  const ends = new Map(timed.map(({ piece, end }) => [piece.job, end]));
  const events = [ZERO, ...starts.values(), ...ends.values()]
    .sort(compare)
    .filter((time, i, all) => i === 0 || compare(all[i - 1], time) < 0);

  const first = beside.reduce((time, { start }) => min(time, timeOf(start)), timed[0]?.start ?? ZERO);
  const last = beside.reduce((time, { end }) => max(time, timeOf(end)), events[events.length - 1]);
  // A schedule that begins late, as with clock times, would be a sliver on an axis from 0.
  const origin = compare(first.mul(2), last) > 0 ? first.floor() : ZERO;
  const span = compare(origin, last) < 0 ? last.sub(origin) : ONE;
  const blocks = axis === "blocks" && events.length > 1 ? blockScale(events) : undefined;
  const placeOf = placer(origin, span);
  const place = (time: Rational): number => (blocks ? blocks.position(time) / blocks.length : placeOf(time));

  const machines =
    instance.machines <= MOST_EMPTY_LANES
      ? Array.from({ length: instance.machines }, (_, lane) => lane + 1)
      : [...new Set([1, ...pieces.map(({ machine }) => machine)])].sort((a, b) => a - b);
  const lanes = new Map(machines.map((machine, lane) => [machine, lane]));
  const numbers = new Map(instance.jobs.map(({ id }, number) => [id, number]));
  const jobs = new Map<string, SceneJob>();
  const bars = timed.map(({ piece, start, end }): Bar => {
    const number = numbers.get(piece.job) as number;
    const job = instance.jobs[number];
    const bar = {
      piece,
      number,
      lane: lanes.get(piece.machine) as number,
      from: place(start),
      to: place(end),
    };
    if (!jobs.has(job.id)) jobs.set(job.id, { job, number, release: place(timeOf(job.release)), bars: [] });
    jobs.get(job.id)?.bars.push(bar);
    return bar;
  });
  const released = [...jobs.values()].filter(({ job }) => job.release !== "0");
  return {
    axis,
    origin: formatRational(origin),
    span: formatRational(span),
    machines,
    bars,
    jobs,
    events: events.map((time) => ({ time: formatRational(time), at: place(time) })),
    releases: [...new Set(released.map(({ release }) => release))].sort((a, b) => a - b),
  };
}
