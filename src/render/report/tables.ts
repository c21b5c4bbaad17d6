import type { Instance } from "../../model/instance.ts";
import type { Problem } from "../../model/problem.ts";
import { completionTimes, piecesByJob, type Schedule } from "../../model/schedule.ts";
import { difference, timeOf } from "../times.ts";
import { needsText, pieceText } from "../words.ts";
import { listed, numberWriter, table } from "./parts.ts";

export function jobTable({ jobs }: Instance, problem: Problem, schedule: Schedule, decimal: boolean): string {
  const numberText = numberWriter(decimal);
  const pieces = piecesByJob(problem, schedule);
  const completion = completionTimes(problem, schedule);
  const isWeighted = jobs.some(({ weight }) => weight !== "1");
  return table(jobs, ({ id, name, release, duration, weight, due, after }, job) => ({
    Job: id,
    Name: name,
    Release: numberText(release),
    Duration: numberText(duration),
    Weight: isWeighted ? numberText(weight) : undefined,
    Due: due && numberText(due),
    Needs: listed(needsText(problem, job)),
    After: listed(after),
    Completion: numberText(completion[job]),
    Lateness: due && numberText(difference(completion[job], timeOf(due))),
    Pieces: listed(pieces[job], (piece) => pieceText(piece, numberText).replaceAll(" ", "\u00a0")),
  }));
}

export function resourceTable({ resources = [], machines }: Instance, decimal: boolean): string {
  const numberText = numberWriter(decimal);
  return table(resources, ({ id, capacity = `${machines}`, off = [] }) => ({
    Resource: id,
    Capacity: numberText(capacity),
    Away: listed(
      off,
      ({ start, end, amount }) =>
        `${amount ? numberText(amount) : "all"} in [${numberText(start)},\u00a0${numberText(end)}]`,
    ),
  }));
}
