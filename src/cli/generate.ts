import { fstatSync, statSync } from "node:fs";
import { writeInstanceJson, writeJson } from "../formats/write-json.ts";
import { InputError } from "../model/input-error.ts";
import type { Instance } from "../model/instance.ts";
import type { ScheduleData } from "../model/solution.ts";
import type { ClimbedOptions } from "../study/families/climbed.ts";
import {
  countText,
  forcedPreemptions,
  forcedPreemptionsSchedule,
  leastTail,
  type TailOptions,
} from "../study/families/forced-preemptions.ts";
import { halving, halvingSchedule } from "../study/families/halving.ts";
import { type LayeredOptions, layered } from "../study/families/layered.ts";
import { noIdeal } from "../study/families/no-ideal.ts";
import type { SeededFamily } from "../study/families/parameters.ts";
import { type ProjectOptions, project } from "../study/families/project.ts";
import { type SeededOptions, seeded } from "../study/families/seeded.ts";
import { shortHalving } from "../study/families/short-halving.ts";
import { type WeightedOptions, weighted } from "../study/families/weighted.ts";
import { type WorkflowOptions, workflow } from "../study/families/workflow.ts";
import { prepareOutput } from "./output-file.ts";

interface ConstructionFlags {
  readonly p: number;
  readonly schedule?: string;
}

export function runHalving({ p, schedule }: ConstructionFlags): void {
  saveSchedule(schedule, () => halvingSchedule(p));
  print(halving(p));
}

export function runForcedPreemptions({ p, schedule, tail }: ConstructionFlags & TailOptions): void {
  saveSchedule(schedule, () => forcedPreemptionsSchedule(p, { tail }));
  print(forcedPreemptions(p, { tail }));
  if (typeof tail === "number" && tail < leastTail(p)) {
    process.stderr.write(
      `warning: a tail of ${tail} forces no preemption; for p = ${p} that takes ${countText(leastTail(p))} jobs\n`,
    );
  }
}

export const runShortHalving = ({ k }: { readonly k: number }): void => print(shortHalving(k));

export const runNoIdeal = (): void => print(noIdeal());

export const runSeeded = (family: SeededFamily, flags: SeededOptions): void => print(seeded(family, flags));

export const runLayered = (flags: LayeredOptions): void => print(layered(flags));

export const runWorkflow = (flags: WorkflowOptions): void => print(workflow(flags));

export const runWeighted = (flags: WeightedOptions): void => print(weighted(flags));

export const runProject = (flags: ProjectOptions): void => print(project(flags));

export async function runClimbed(flags: ClimbedOptions): Promise<void> {
  const { climbed, rootGap } = await import("../study/families/climbed.ts");
  const instance = await climbed(flags);
  print(instance);
  if ((await rootGap(instance)).equals(0)) {
    process.stderr.write(
      "warning: the climb found no gap; try more --steps, more --jobs or another --seed\n",
    );
  }
}

function print(instance: Instance): void {
  process.stdout.write(writeInstanceJson(instance));
}

function saveSchedule(file: string | undefined, schedule: () => ScheduleData): void {
  if (file === undefined) return;
  const save = prepareOutput(file, [".json"]);
  const [existing, output] = [statSync(file, { throwIfNoEntry: false }), fstatSync(process.stdout.fd)];
  if (existing?.dev === output.dev && existing.ino === output.ino) {
    throw new InputError(`cannot write ${file}: the instance is being written there`);
  }
  save(writeJson(schedule()));
}
