/** What `explain` makes of its files: the instance, on how many machines, and the run to compare. */

import type { ReadOptions } from "../formats/options.ts";
import { type Reading, readFile } from "../formats/parse.ts";
import { runInputOf } from "../formats/runs/run-input.ts";
import { HEADINGS, keyOf, keysOf } from "../formats/table/vocabulary.ts";
import type { Content } from "../formats/text.ts";
import { InputError, quote } from "../model/input-error.ts";
import type { Instance } from "../model/instance.ts";
import { problemOf, validateInstance } from "../model/validate.ts";
import type { Setting } from "../render/explanation/phrases.ts";
import { type RunInput, recordingOf } from "../study/explain/run.ts";
import { datedProject, hasOwner } from "../study/plan/project.ts";
import { calendarWishes } from "../study/plan/settings.ts";

export interface Subject {
  readonly instance: Instance;
  readonly run?: RunInput;
  readonly setting: Setting;
}

/** The formats in which people are kept only by a reading as a plan. */
const PLAN_FORMATS = ["csv", "tsv", "xlsx", "msproject"];

const isOfOwners = (heading: string): boolean => HEADINGS.needs.flatMap(keysOf).includes(keyOf(heading));

export async function readSubject(
  content: Content,
  options: ReadOptions,
  isSwept: boolean,
): Promise<Subject> {
  const isAboutMachines = isSwept || options.machines !== undefined || options.run !== undefined;
  const read = isAboutMachines ? readWithoutPeople : readWithPeople;
  const {
    instance,
    givesMachines,
    run: recorded,
  } = await read(content, { ...options, objective: "makespan" });
  const run = recorded && runInputOf(recorded);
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

async function readWithoutPeople(content: Content, options: ReadOptions): Promise<Reading> {
  const reading = await readFile(content, options);
  const taken = Object.values(reading.columns?.taken ?? {});
  const owners = reading.columns?.headings.find((heading) => isOfOwners(heading) && !taken.includes(heading));
  if (owners !== undefined && !reading.instance.jobs.some(hasOwner))
    options.onWarning?.(
      `with --machines, --sweep or --run, any machine can do any job, so the people in ${quote(owners)} do not count`,
    );
  return reading;
}

/** Reads a file as `plan` does if its tasks then have owners, and otherwise as `solve` does. Only that reading's warnings are given. */
async function readWithPeople(content: Content, options: ReadOptions): Promise<Reading> {
  const plain = await attempt(content, options);
  const mayBePlan = plain.result instanceof InputError || PLAN_FORMATS.includes(plain.result.format);
  const plan = mayBePlan ? await attempt(content, { ...options, plan: calendarWishes({}) }) : undefined;
  const staffed =
    plan && !(plan.result instanceof InputError) && plan.result.instance.jobs.some(hasOwner) && plan.result;
  for (const warning of (staffed ? plan : plain).warnings) options.onWarning?.(warning);
  if (staffed) return { ...staffed, instance: datedProject(staffed, {}).instance };
  if (plain.result instanceof InputError) throw plain.result;
  if (plan?.result instanceof InputError && plain.result.columns?.headings.some(isOfOwners))
    options.onWarning?.(
      `left out the owners, as the table cannot be read as a plan: ${plan.result.faults[0].message}`,
    );
  return plain.result;
}

async function attempt(
  content: Content,
  options: ReadOptions,
): Promise<{ result: Reading | InputError; warnings: string[] }> {
  const warnings: string[] = [];
  try {
    return {
      result: await readFile(content, { ...options, onWarning: (warning) => warnings.push(warning) }),
      warnings,
    };
  } catch (error) {
    if (error instanceof InputError) return { result: error, warnings };
    throw error;
  }
}
