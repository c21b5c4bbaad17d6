/** A search cares only for the last end, and may leave other work waiting for nothing. */
import { compare } from "../../exact/rational.ts";
import { onMachines } from "../../model/lanes.ts";
import { assignMachines, type Run } from "../../model/layout.ts";
import { allResources, type Problem, restricted } from "../../model/problem.ts";
import type { Schedule } from "../../model/schedule.ts";
import { projectOf } from "../../solver/resources/project.ts";
import { SerialScheduler } from "../../solver/resources/schedules/serial.ts";

/**
 * Moves each piece as early as it can go with no other moving later. Taken in order of start, a piece always still fits where it
 * was, since those before it have only moved left.
 */
export function leftJustified(problem: Problem, schedule: Schedule): Schedule {
  const rank = new Int32Array(problem.ids.length);
  for (const [place, job] of problem.order.entries()) rank[job] = place;
  const runs = assignMachines(schedule).sort(
    (a, b) => compare(a.start, b.start) || compare(a.end, b.end) || rank[a.job] - rank[b.job],
  );
  const pieces = piecesAsJobs(problem, runs);
  const scheduler = new SerialScheduler(projectOf(pieces, [...allResources(problem).list.keys()]));
  const moved = scheduler.timetable({ list: Int32Array.from(runs.keys()), mayPause: false }).runs();
  // The scheduler rounds numbers that are too long for a double, and may then be later.
  if (moved.some(({ job, start }) => compare(start, runs[job].start) > 0)) return schedule;
  return onMachines(
    problem,
    moved.map((run) => ({ ...run, job: runs[run.job].job })),
  );
}

/** A job's first piece comes after the last pieces of its predecessors, and any other after the piece before it. */
function piecesAsJobs(problem: Problem, runs: readonly Run[]): Problem {
  const latest = new Int32Array(problem.ids.length).fill(-1);
  const predecessors = runs.map(({ job }, piece) => {
    const before = latest[job] >= 0 ? [latest[job]] : problem.predecessors[job].map((other) => latest[other]);
    latest[job] = piece;
    return before;
  });
  const jobs = runs.map(({ job }) => job);
  const { list, needs } = allResources(problem);
  const release = jobs.map((job) => problem.release[job]);
  return {
    ...restricted(problem, jobs, release, predecessors),
    duration: runs.map(({ start, end }) => end.sub(start)),
    resources: { list, needs: jobs.map((job) => needs[job]) },
  };
}
