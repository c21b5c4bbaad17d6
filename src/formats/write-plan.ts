/** A solved plan as a file for other tools. Each writer loads when it is needed. */
import { validSchedule } from "../model/check.ts";
import { InputError, quote } from "../model/input-error.ts";
import type { InstanceInput } from "../model/instance.ts";
import type { Solution } from "../model/solution.ts";
import { problemOf } from "../model/validate.ts";
import { type DatedPlan, datedPlan } from "./plan/dated-plan.ts";

/** The format of a file, by its ending. */
export const PLAN_FORMATS = {
  ".csv": "csv",
  ".xlsx": "xlsx",
  ".mmd": "mermaid",
  ".xml": "msproject",
} as const;

export type PlanFormat = (typeof PLAN_FORMATS)[keyof typeof PLAN_FORMATS];

const WRITERS: Record<PlanFormat, () => Promise<(plan: DatedPlan) => string | Uint8Array>> = {
  csv: async () => (await import("./plan/csv.ts")).planCsv,
  xlsx: async () => (await import("./plan/xlsx.ts")).planXlsx,
  mermaid: async () => (await import("./plan/mermaid.ts")).planMermaid,
  msproject: async () => (await import("./plan/msproject.ts")).planMsProject,
};

/** The instance must have a calendar. A workbook comes as bytes, and the rest as text. */
export async function writePlan(
  instance: InstanceInput,
  solution: Pick<Solution, "pieces">,
  format: PlanFormat,
): Promise<string | Uint8Array> {
  if (!Object.hasOwn(WRITERS, format))
    throw new InputError(
      `the format must be one of ${Object.keys(WRITERS).join(", ")}, not ${quote(String(format))}`,
    );
  validSchedule(problemOf(instance), { pieces: solution.pieces });
  return (await WRITERS[format]())(datedPlan(instance, solution.pieces));
}
