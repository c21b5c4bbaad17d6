/** What `explain` makes of its files: the instance, on how many machines, and the run to compare. */
import type { RecordedRun } from "../formats/located.ts";
import type { Instance } from "../model/instance.ts";
import { problemOf, validateInstance } from "../model/validate.ts";
import type { Setting } from "../render/explanation/phrases.ts";
import { type RunInput, recordingOf } from "../study/explain/run.ts";
import { type InputFlags, loadFile } from "./input.ts";

interface Subject {
  readonly instance: Instance;
  readonly run?: RunInput;
  readonly setting: Setting;
}

export async function loadSubject(file: string, flags: InputFlags): Promise<Subject> {
  const { instance, givesMachines, run: recorded } = await loadFile(file, flags);
  const run = recorded && runOf(recorded);
  const inSeconds = recorded?.inSeconds;
  if (givesMachines) return { instance, run, setting: { inSeconds } };
  if (!run) return { instance, setting: { inSeconds, machinesFrom: "default" } };
  const { machines } = recordingOf(problemOf(instance), run);
  return {
    instance: validateInstance({ ...instance, machines }),
    run,
    setting: { inSeconds, machinesFrom: "run" },
  };
}

/** Nothing, if it does not tell both how long it took and on how many machines. */
function runOf({ jobs, makespan, machines }: RecordedRun): RunInput | undefined {
  if (jobs.size === 0 && !(makespan && machines)) return undefined;
  return {
    pieces: Array.from(jobs, ([job, { start, end }]) => ({ job, start, end })),
    value: makespan,
    machines,
  };
}
