/** From the sets of a solution to a schedule, and back. Times that are doubles only guide. */
import { larger, smaller } from "../../../exact/integers.ts";
import { type Rational, rational, toNumber } from "../../../exact/rational.ts";
import type { Run } from "../../../model/layout.ts";
import { scaledValue } from "../../runtime/scaled.ts";
import type { SerialScheduler, Timetable } from "../schedules/serial.ts";
import type { Network } from "./network.ts";
import type { Share } from "./program.ts";

/** A schedule in the network's terms: its sets in order of time, and each job's start and end in ticks. */
export interface Guide {
  readonly sets: readonly number[][];
  readonly start: Float64Array;
  readonly end: Float64Array;
}

/** `length` is the schedule's, in ticks. Clocks and marks get their places too. */
export function guideOf(network: Network, runs: readonly Run[], length: number): Guide {
  const { project, ticks, size, duration, slices } = network;
  const perUnit = toNumber(rational(project.unit, ticks.tick));
  const pieces = runs.map(({ job, start, end }) => ({
    job,
    start: toNumber(start) * perUnit,
    end: toNumber(end) * perUnit,
  }));
  for (const [job, at] of network.endsAt)
    pieces.push({ job, start: ticks.down(at - duration[job]), end: ticks.down(at) });
  for (const [job, at] of network.startsBefore)
    pieces.push({ job, start: length - ticks.down(at), end: length - ticks.down(at - duration[job]) });
  const { clock } = slices[slices.length - 1];
  if (clock !== undefined)
    pieces.push({ job: clock, start: ticks.down(network.cuts.clocks.at(-1) as bigint), end: length });

  const [start, end] = [new Float64Array(size).fill(Infinity), new Float64Array(size)];
  for (const piece of pieces) {
    start[piece.job] = Math.min(start[piece.job], piece.start);
    end[piece.job] = Math.max(end[piece.job], piece.end);
  }
  const times = Float64Array.from(new Set(pieces.flatMap((piece) => [piece.start, piece.end]))).sort();
  const working = pieces.filter(({ job }) => duration[job] > 0n || job === clock);
  const sets: number[][] = [];
  for (let k = 1; k < times.length; k++) {
    const middle = (times[k - 1] + times[k]) / 2;
    const set = working.filter((piece) => piece.start < middle && middle < piece.end).map(({ job }) => job);
    if (set.length > 0 && network.fitsTogether(set)) sets.push(set);
  }
  return { sets, start, end };
}

/** The program may give a job more than its duration. This takes it out of the sets that are farthest from its place in a guide. */
export function trimmed(network: Network, shares: readonly Share[], { start, end }: Guide): Share[] {
  const spare = Float64Array.from(network.duration, (work, job) =>
    network.isClock(job) ? -Infinity : -network.ticks.up(work),
  );
  const uses: { share: number; job: number; distance: number }[] = [];
  for (const { jobs, length } of shares) for (const job of jobs) spare[job] += length;
  for (const [share, { jobs, length }] of shares.entries()) {
    let middle = 0;
    for (const job of jobs) middle += (start[job] + end[job]) / 2 / jobs.length;
    for (const job of jobs)
      if (spare[job] >= length * (1 - 1e-9))
        uses.push({ share, job, distance: Math.abs(middle - (start[job] + end[job]) / 2) });
  }
  const result = shares.slice();
  for (const { share, job } of uses.sort((a, b) => b.distance - a.distance)) {
    const { jobs, length } = result[share];
    if (spare[job] < length * (1 - 1e-9)) continue;
    spare[job] -= length;
    result[share] = { jobs: jobs.filter((other) => other !== job), length };
  }
  return result;
}

/** The sets in order of time, given the order in which the jobs end. Where there is a choice, as many jobs as can run on. */
function inOrder(shares: readonly Share<bigint>[], ends: readonly number[]): Share<bigint>[] {
  const place = new Int32Array(ends.length);
  for (const [i, job] of ends.entries()) place[job] = i;
  const groups = ends.map((): Share<bigint>[] => []);
  for (const share of shares)
    if (share.jobs.length > 0)
      groups[share.jobs.reduce((first, job) => Math.min(first, place[job]), Infinity)].push(share);
  const sorted: Share<bigint>[] = [];
  for (const group of groups) {
    while (group.length > 0) {
      const running = new Set(sorted.at(-1)?.jobs);
      const kept = group.map(({ jobs }) => jobs.filter((job) => running.has(job)).length);
      sorted.push(...group.splice(kept.indexOf(Math.max(...kept)), 1));
    }
  }
  return sorted;
}

/** Lays out sets whose arrows follow `ends`. Nothing if they leave some job short of its duration. */
export function timetableOf(
  network: Network,
  scheduler: SerialScheduler,
  shares: readonly Share<bigint>[],
  denominator: bigint,
  ends: readonly number[],
): Timetable | undefined {
  const { project } = network;
  const { problem, tail } = project;
  const left = project.duration.map((_, job) => network.duration[job] * denominator);
  const completion = left.map(() => 0n);
  const pieces: [job: number, start: bigint, end: bigint][] = [];
  let time = 0n;
  for (const { jobs, length } of inOrder(shares, ends)) {
    for (const job of jobs) {
      if (!(left[job] > 0n)) continue;
      const work = smaller(left[job], length);
      left[job] -= work;
      completion[job] = time + work;
      pieces.push([job, time, time + work]);
    }
    time += length;
  }
  if (left.some((work) => work > 0n)) return undefined;
  for (const job of problem.order) {
    if (project.duration[job] > 0n || tail[job] === undefined) continue;
    const ready = problem.predecessors[job].reduce(
      (at, other) => larger(at, completion[other]),
      project.release[job] * denominator,
    );
    completion[job] = ready;
    pieces.push([job, ready, ready]);
  }
  const due = project.due.map((date) => (date === undefined ? date : date * denominator));
  const at = (scaled: bigint): Rational => rational(scaled, project.unit * denominator);
  const runs = (): Run[] => {
    const list = Int32Array.from(problem.order.filter((job) => tail[job] === undefined));
    const from = (completion.reduce(larger) + denominator - 1n) / denominator;
    const rest = list.length > 0 ? scheduler.timetable({ list, mayPause: false }, from).runs() : [];
    return pieces.map(([job, start, end]) => ({ job, start: at(start), end: at(end) })).concat(rest);
  };
  return { value: at(scaledValue({ ...project, due }, completion)), runs };
}
