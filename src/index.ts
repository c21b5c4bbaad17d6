/** The package entry `pmtn`: read, solve, check and classify. */
export { type Classification, classify } from "./classify/classify.ts";
export type { InstanceFormat, ParseOptions } from "./formats/options.ts";
export {
  parseInstance,
  parseSolution,
  readInstance,
  readSolution,
} from "./formats/parse.ts";
export { writeInstance } from "./formats/write.ts";
export { type CheckResult, check } from "./model/check.ts";
export { type Fault, InputError } from "./model/input-error.ts";
export type { Instance, InstanceInput, Job, JobInput, NumberInput, Objective } from "./model/instance.ts";
export type { ScheduleData, Solution, SolutionInput, SolutionPiece, StopReason } from "./model/solution.ts";
export type { Progress, SolveOptions } from "./options.ts";
export { solve } from "./solve.ts";
export { type VerifyResult, verify } from "./verify.ts";
