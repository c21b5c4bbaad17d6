/**
 * Turns a shared schedule into few real pieces. Wrapping the work between each two events would cut every sharing job at every
 * event. Instead, the work of a whole stretch of events goes to a list schedule that must do it within the stretch, with no job
 * later than the value allows. A stretch is halved only if that fails, and between two adjacent events it cannot fail.
 */
import { commonDenominator, larger, scaledDown, smaller } from "../../../exact/integers.ts";
import { isZero, type Rational, rational, ZERO } from "../../../exact/rational.ts";
import type { Run } from "../../../model/layout.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import { unscaledRuns } from "../../runtime/unscaled-runs.ts";
import type { SharedSchedule } from "./level-sharing.ts";
import type { TaskGraph } from "./task-graph.ts";
import { meetDeadlines, URGENCIES } from "./zero-laxity.ts";

interface Stretch {
  /** In topological order. */
  readonly jobs: readonly number[];
  readonly work: readonly Rational[];
  readonly start: Rational;
  readonly end?: Rational;
}

/** A list schedule of the whole graph that reaches `value`, if one is found. The runs are in the problem's own units. */
export function listWithin(graph: TaskGraph, value: Rational): Task<Run[] | undefined> {
  const work = graph.order.map((job) => rational(graph.duration[job]));
  return listStretch(graph, value, { jobs: graph.order, work, start: rational(graph.head.reduce(smaller)) });
}

/** Real runs, in the problem's own units, of a value no worse than the shared schedule's. */
export function* layOutShared(graph: TaskGraph, shared: SharedSchedule): Task<Run[]> {
  const { times, first, last } = shared;
  const left = (job: number, event: number): Rational =>
    event >= last[job]
      ? ZERO
      : event <= first[job]
        ? rational(graph.duration[job])
        : shared.workLeft(job, event);
  const runs: Run[] = [];
  const pending = [{ from: 0, to: times.length - 1, candidates: graph.order }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { from, to, candidates } = next;
    const jobs: number[] = [];
    const work: Rational[] = [];
    for (const job of candidates) {
      if (first[job] > to || last[job] < from) continue;
      const amount = last[job] <= to ? left(job, from) : left(job, from).sub(left(job, to));
      // A job of duration 0 on the border of two stretches belongs to the earlier.
      if (isZero(amount) && (graph.duration[job] > 0n || (last[job] === from && from > 0))) continue;
      jobs.push(job);
      work.push(amount);
      if (jobs.length % 256 === 0 && sliceIsOver()) yield;
    }
    const laidOut = yield* listStretch(graph, shared.value, {
      jobs,
      work,
      start: times[from],
      end: times[to],
    });
    if (laidOut) for (const run of laidOut) runs.push(run);
    else if (to - from < 2) throw new Error("pmtn could not lay out the work between two events");
    else {
      const cut = narrowestEvent(shared, from, to);
      pending.push({ from: cut, to, candidates: jobs }, { from, to: cut, candidates: jobs });
    }
    if (sliceIsOver()) yield;
  }
  return runs;
}

/** The event in the middle half of a stretch at which a cut splits the fewest jobs. */
function narrowestEvent({ widths }: SharedSchedule, from: number, to: number): number {
  const margin = Math.ceil((to - from) / 4);
  let best = (from + to) >> 1;
  for (let event = from + margin; event <= to - margin; event++)
    if (widths[event] < widths[best]) best = event;
  return best;
}

function* listStretch(graph: TaskGraph, value: Rational, stretch: Stretch): Task<Run[] | undefined> {
  const { jobs, start, end } = stretch;
  const scale = commonDenominator(stretch.work.concat(value, start, end ?? start));
  const [target, earliest, latest] = [
    scaledDown(value, scale),
    scaledDown(start, scale),
    end && scaledDown(end, scale),
  ];
  const places = new Map(jobs.map((job, place) => [job, place]));
  const work = stretch.work.map((amount) => scaledDown(amount, scale));
  const release = jobs.map((job) => larger(earliest, graph.head[job] * scale));
  if (sliceIsOver()) yield;
  const successors = jobs.map((job) =>
    graph.successors[job].map((next) => places.get(next)).filter((place) => place !== undefined),
  );
  const deadline = jobs.map((job) => target - graph.tail[job] * scale);
  for (let place = jobs.length - 1; place >= 0; place--) {
    if (latest !== undefined && latest < deadline[place]) deadline[place] = latest;
    for (const next of successors[place])
      deadline[place] = smaller(deadline[place], deadline[next] - work[next]);
  }

  for (const urgency of URGENCIES) {
    if (sliceIsOver()) yield;
    const runs = yield* meetDeadlines(
      { machines: graph.machines, release, work, deadline, successors },
      urgency,
    );
    if (!runs) continue;
    const knownLength = (job: number, length: bigint): Rational | undefined =>
      length === graph.duration[job] * scale ? rational(graph.duration[job], graph.unit) : undefined;
    const renumbered = runs.map((run) => ({ ...run, job: jobs[run.job] }));
    return yield* unscaledRuns(renumbered, scale * graph.unit, knownLength);
  }
  return undefined;
}
