/** What a chart with a row for each task shows beside its bars, as positions. */

import { isPositive, max, min, type Rational, ZERO } from "../../exact/rational.ts";
import { WorkingDays } from "../../model/calendar.ts";
import { escapeControls } from "../../model/input-error.ts";
import { isLag } from "../../model/lag.ts";
import { heldUntil, type Problem } from "../../model/problem.ts";
import { piecesByJob, type Schedule } from "../../model/schedule.ts";
import { dateText } from "../dates.ts";
import { GraphTooLarge, neededArcs } from "../graph-arcs.ts";
import { awayTimes } from "../rows/absences.ts";
import { type Level, summed } from "../rows/levels.ts";
import type { OutlineItem } from "../rows/tasks.ts";
import { latenessText, whoText } from "../words.ts";
import type { Scale, Stretch } from "./scale.ts";
import type { Spell } from "./text.ts";

/** A task or a summary, from its first start to its completion. */
export interface Task extends Stretch {
  readonly job?: number;
  /** Who does it, and in a plan the date of a milestone. */
  readonly note?: string;
  readonly release?: number;
  readonly due?: number;
  /** By how much it misses that, in words. */
  readonly late?: string;
  /** When someone that it needs is away, between the time it could begin and its end. */
  readonly away?: readonly Level[];
}

/** An arc between two lanes, perhaps by way of lags. */
export interface Link {
  readonly before: number;
  readonly after: number;
  /** Whether the later task starts as soon as this arc lets it. */
  readonly isTight: boolean;
}

export interface Tasks {
  /** By lane. */
  readonly list: readonly Task[];
  /** Absent if there are too many to work out. */
  readonly links?: readonly Link[];
}

type Times = readonly { readonly start: Rational; readonly end: Rational }[];

export function tasksOf(
  problem: Problem,
  schedule: Schedule,
  outline: readonly OutlineItem[],
  { position }: Scale,
  spell: Spell,
): Tasks {
  const pieces = piecesByJob(problem, schedule);
  const times = pieces.map((own) => ({
    start: own[0].start,
    end: own[own.length - 1].end,
  }));
  const days = problem.calendar && new WorkingDays(problem.calendar);
  const held = heldUntil(problem);
  const awayOf = absencesOf(problem, times, position);
  const list = outline.map((item): Task => {
    if (item.job === undefined) {
      const own = item.jobs.map((job) => times[job]);
      const [start, end] = [own.map(({ start }) => start).reduce(min), own.map(({ end }) => end).reduce(max)];
      return { from: position(start), to: position(end) };
    }
    const { job } = item;
    const [{ start, end }, release, due] = [times[job], problem.release[job], problem.due[job]];
    const date = days && start.equals(end) ? [dateText(days.datesOf(start, end, held[job]).endDate)] : [];
    return {
      ...{ job, from: position(start), to: position(end) },
      note: spell(escapeControls([...date, ...whoText(problem, pieces[job])].join(", "))),
      release: isPositive(release) ? position(release) : undefined,
      due: due && position(due),
      late: latenessText(problem, pieces[job][pieces[job].length - 1], held[job]),
      away: start.equals(end) ? [] : awayOf(job),
    };
  });
  try {
    return { list, links: linksOf(problem, list, times) };
  } catch (error) {
    if (error instanceof GraphTooLarge) return { list };
    throw error;
  }
}

/** Gives the function that tells, for a job, the absences that may have held it up. */
function absencesOf(
  { resources, predecessors, release }: Problem,
  times: Times,
  position: Scale["position"],
): (job: number) => Level[] {
  if (!resources) return () => [];
  const last = times.reduce((latest, { end }) => max(latest, end), ZERO);
  const absences = resources.list.map((resource) =>
    awayTimes(resource, last)
      .filter(({ share }) => share === 1)
      .map(({ start, end, share }) => ({ from: position(start), to: position(end), share })),
  );
  return (job) => {
    const ready = position(predecessors[job].map((other) => times[other].end).reduce(max, release[job]));
    const end = position(times[job].end);
    return summed(
      resources.needs[job].flatMap(({ resource }) =>
        absences[resource].filter(({ from, to }) => to > ready && from < end),
      ),
    );
  };
}

/** The arcs that no others imply. */
function linksOf(problem: Problem, list: readonly Task[], times: Times): Link[] {
  const arcs = neededArcs(problem);
  const laneOf = new Map(list.map(({ job }, lane) => [job, lane]));
  // For each job, the tasks that it waits for, each with the time from which it lets the job start.
  const waits: Map<number, Rational>[] = [];
  for (const job of problem.order) {
    const own = new Map<number, Rational>();
    const add = (task: number, time: Rational): void => void own.set(task, max(time, own.get(task) ?? time));
    for (const other of arcs[job]) {
      if (!isLag(problem, other)) add(other, times[other].end);
      else for (const [task, time] of waits[other]) add(task, time.add(problem.duration[other]));
    }
    waits[job] = own;
  }
  return list.flatMap(({ job }, after) =>
    job === undefined
      ? []
      : Array.from(waits[job], ([task, time]) => ({
          before: laneOf.get(task) as number,
          after,
          isTight: time.equals(times[job].start),
        })),
  );
}
