/** The package entry `pmtn/structure`: the paper's analysis and transformations. */
export { type Normalization, type NormalizationStep, normalize } from "./normalize.ts";
export { analyze } from "./structure/analysis.ts";
export type { Analysis, BlockAnalysis, ConditionAnalysis, JobAnalysis } from "./structure/analysis-data.ts";
export { buildSchedule, cyclicShift, swapJobs } from "./structure/api/basic-moves.ts";
export type { TransformResult } from "./structure/api/boundary.ts";
export {
  exchange,
  exchangeChains,
  type PushLimitsResult,
  push,
  pushLimits,
} from "./structure/api/chain-moves.ts";
export { type ChainData, chainEndingIn, covers, isAtMost, subChain } from "./structure/api/configurations.ts";
export { isNormalNumber } from "./structure/api/numbers.ts";
