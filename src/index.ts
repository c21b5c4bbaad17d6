/** The package entry `pmtn`: read, solve, plan, explain, check and classify. */

export type { InstanceFormat, ParseOptions } from "./formats/options.ts";
export {
  parseInstance,
  parseSolution,
  readInstance,
  readSolution,
} from "./formats/parse.ts";
export { writeInstance } from "./formats/write.ts";
export { writePlan } from "./formats/write-plan.ts";
export { type ExplainOptions, explain } from "./from-file/explain.ts";
export { type Plan, type PlanOptions, plan } from "./from-file/plan.ts";
export { type CheckResult, check } from "./model/check.ts";
export { type Fault, InputError } from "./model/input-error.ts";
export type {
  Calendar,
  CalendarInput,
  Instance,
  InstanceInput,
  Job,
  JobInput,
  NumberInput,
  Objective,
  Resource,
  ResourceInput,
} from "./model/instance.ts";
export type {
  ScheduleData,
  Solution,
  SolutionInput,
  SolutionPiece,
  StopReason,
  UnverifiedSolution,
} from "./model/solution.ts";
export type { Progress, SolveOptions } from "./solver/options.ts";
export { solve } from "./solver/solve.ts";
export { type Classification, classify } from "./study/classify/classify.ts";
export type { Explanation } from "./study/explain/explanation.ts";
export { type VerifyResult, verify } from "./verify.ts";
