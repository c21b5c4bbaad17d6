import type { RunInput } from "../../study/explain/run.ts";
import type { RecordedRun } from "../located.ts";

/** A run as `explain` takes it. Nothing, if it does not tell both how long it took and on how many machines. */
export function runInputOf({ jobs, makespan, machines }: RecordedRun): RunInput | undefined {
  if (jobs.size === 0 && !(makespan && machines)) return undefined;
  return {
    pieces: Array.from(jobs, ([job, { start, end }]) => ({ job, start, end })),
    value: makespan,
    machines,
  };
}
