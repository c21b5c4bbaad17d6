/** The package entry `pmtn/structure`: the paper's analysis and transformations. */

export { analyze } from "../theory/analysis.ts";
export type { Analysis, BlockAnalysis, ConditionAnalysis, JobAnalysis } from "../theory/analysis-data.ts";
export { buildSchedule, cyclicShift, swapJobs } from "../theory/api/basic-moves.ts";
export type { TransformResult } from "../theory/api/boundary.ts";
export {
  exchange,
  exchangeChains,
  type PushLimitsResult,
  push,
  pushLimits,
} from "../theory/api/chain-moves.ts";
export { type ChainData, chainEndingIn, covers, isAtMost, subChain } from "../theory/api/configurations.ts";
export { isNormalNumber } from "../theory/api/numbers.ts";
export { type Normalization, type NormalizationStep, normalize } from "./normalize/normalize.ts";
