import { InputError } from "../../model/input-error.ts";
import type { GraphKind } from "../../study/families/enumerate/orders.ts";
import { directSuccessors, orders } from "../../study/families/enumerate/orders.ts";
import { releaseDates } from "../../study/families/enumerate/release-dates.ts";
import { assertChoice, assertWhole, RANGES } from "../../study/families/parameters.ts";
import { type Shard, WHOLE } from "../shard.ts";
import { DEFAULTS, GRAPH_KINDS, MOST, MOST_EXHAUSTIVE_JOBS, SPACES, type SpaceKind } from "./names.ts";

export interface SpaceOptions {
  readonly space: SpaceKind;
  readonly graph: GraphKind;
  /** A number of jobs, or the least and the most. */
  readonly jobs: number | readonly [least: number, most: number];
  /** For `random` and `climb`, the instances to test of each size. Default 1,000. */
  readonly count?: number;
  /** For `random` and `climb`. Default 1. */
  readonly seed?: number;
  /** Seconds for each instance, after which it is undecided. Default 10; `Infinity` for none. */
  readonly timeLimit?: number;
  /** The most finds to shrink and return. Default 5. */
  readonly keep?: number;
  /** Do only one of `count` disjoint shares of the work. `index` counts from 1. */
  readonly shard?: Shard;
}

/** All that a hunt's result depends on, as plain JSON. */
export interface HuntPlan {
  readonly property: string;
  readonly k?: number;
  readonly space: SpaceKind;
  readonly graph: GraphKind;
  readonly jobs: readonly [least: number, most: number];
  readonly count?: number;
  readonly seed?: number;
  /** `null` for none. */
  readonly timeLimit: number | null;
  readonly keep: number;
  readonly shard: Shard;
}

/** Some instances of one size: one graph with several lists of dates, or a stretch of a seeded sequence. */
export type Portion =
  | { readonly successors: readonly (readonly number[])[]; readonly dates: readonly (readonly number[])[] }
  | { readonly from: number; readonly count: number };

export interface HuntUnit {
  readonly kind: "hunt";
  readonly plan: HuntPlan;
  /** Its place among the units of all shards, from 0. */
  readonly number: number;
  readonly jobs: number;
  readonly portion: Portion;
}

/** Instances in a unit. A climb is one unit. To change these is to change the checkpoint's version. */
export const UNIT_SIZE = { exhaustive: 64, random: 32, climb: 250 } as const;

export function huntPlanOf(property: string, k: number | undefined, options: SpaceOptions): HuntPlan {
  const { space, graph, timeLimit = DEFAULTS.timeLimit, keep = DEFAULTS.keep } = options;
  const { count = DEFAULTS.count, seed = DEFAULTS.seed, shard = WHOLE } = options;
  assertChoice("space", space, SPACES);
  assertChoice("graph", graph, GRAPH_KINDS);
  const isExhaustive = space === "exhaustive";
  const [least, most] = Array.isArray(options.jobs) ? options.jobs : [options.jobs, options.jobs];
  const limit = isExhaustive ? MOST_EXHAUSTIVE_JOBS[graph] : MOST.jobs;
  for (const jobs of [least, most]) assertWhole(`jobs, for ${space} ${graph}s,`, jobs, [1, limit]);
  if (least > most) throw new InputError(`jobs must go from the least to the most, not ${least} to ${most}`);
  if (isExhaustive && (options.count !== undefined || options.seed !== undefined))
    throw new InputError("count and seed are for the spaces random and climb, not for exhaustive");
  assertWhole("count", count, [1, MOST.count]);
  assertWhole("seed", seed, RANGES.seed);
  assertWhole("keep", keep, [0, MOST.keep]);
  assertWhole("the shard's count", shard.count, [1, Number.MAX_SAFE_INTEGER]);
  assertWhole("the shard's index", shard.index, [1, shard.count]);
  if (typeof timeLimit !== "number" || !(timeLimit >= 0))
    throw new InputError("timeLimit must be a number, at least 0");
  return {
    property,
    ...(k !== undefined && { k }),
    space,
    graph,
    jobs: [least, most],
    ...(!isExhaustive && { count, seed }),
    timeLimit: timeLimit === Infinity ? null : timeLimit,
    keep,
    shard: { index: shard.index, count: shard.count },
  };
}

/** The units of all shards, smallest instances first. */
export function* unitsOf(plan: HuntPlan): Generator<HuntUnit> {
  let number = 0;
  for (let jobs = plan.jobs[0]; jobs <= plan.jobs[1]; jobs++) {
    for (const portion of portionsOf(plan, jobs))
      yield { kind: "hunt", plan, number: number++, jobs, portion };
  }
}

function* portionsOf({ space, graph, count = 0 }: HuntPlan, jobs: number): Generator<Portion> {
  const size = UNIT_SIZE[space];
  if (space !== "exhaustive") {
    for (let from = 0; from < count; from += size) yield { from, count: Math.min(size, count - from) };
    return;
  }
  for (const order of orders(jobs, graph)) {
    const successors = directSuccessors(order);
    let dates: number[][] = [];
    for (const next of releaseDates(order)) {
      if (dates.push(next) < size) continue;
      yield { successors, dates };
      dates = [];
    }
    if (dates.length > 0) yield { successors, dates };
  }
}
