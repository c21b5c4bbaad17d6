/** Joins the reading of a project's file to its plan. */
import type { ParseOptions } from "../formats/options.ts";
import { PARSE_OPTIONS, readFile } from "../formats/parse.ts";
import { assertKnownOptions, onlyOptions } from "../model/fields.ts";
import type { Instance, InstanceInput } from "../model/instance.ts";
import { validateInstance } from "../model/validate.ts";
import { datedProject, type ProjectSource } from "../study/plan/project.ts";
import { calendarWishes, type PlanSettings } from "../study/plan/settings.ts";
import {
  PLAN_SOLVE_OPTIONS,
  type PlanSolveOptions,
  type SolvedPlan,
  solvePlan,
} from "../study/plan/solve-plan.ts";

export interface PlanOptions extends PlanSettings, PlanSolveOptions, Omit<ParseOptions, "objective"> {}

/** A solution with a summary, and the instance that it solves: `check`, `verify` and the charts take that. */
export type Plan = SolvedPlan & { readonly instance: Instance };

const SETTINGS = ["startDate", "workdays", "holidays", "off", "machines", "onWarning"];
const READING = PARSE_OPTIONS.filter((option) => option !== "objective");

/**
 * Finds the plan that ends soonest, with dates and people, as `pmtn plan` does. It takes a file's text or bytes, or an instance.
 * Bad input rejects with an `InputError`.
 */
export async function plan(
  project: InstanceInput | string | Uint8Array,
  options: PlanOptions = {},
): Promise<Plan> {
  const isFile = typeof project === "string" || project instanceof Uint8Array;
  assertKnownOptions(options, [...SETTINGS, ...PLAN_SOLVE_OPTIONS, ...(isFile ? READING : [])]);
  const wishes = calendarWishes(options);
  const source = isFile
    ? await readFile(project, { ...onlyOptions(options, READING), objective: "makespan", plan: wishes })
    : sourceOf(project, options);
  const dated = datedProject(source, options);
  return { ...(await solvePlan(dated, onlyOptions(options, PLAN_SOLVE_OPTIONS))), instance: dated.instance };
}

function sourceOf(input: InstanceInput, options: PlanOptions): ProjectSource {
  const machines = options.machines ?? input?.machines ?? undefined;
  const isObject = typeof input === "object" && input !== null && !Array.isArray(input);
  return {
    instance: validateInstance(isObject ? { ...input, machines, objective: "makespan" } : input),
    givesMachines: machines !== undefined,
  };
}
