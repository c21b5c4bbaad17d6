import type { Improver } from "../../runtime/improver.ts";
import type { Root } from "../bounds/root.ts";
import { LevelSearch } from "./level-search.ts";
import type { ListScheduler } from "./list-schedule.ts";
import { LocalSearch } from "./local-search.ts";
import { startingPlans } from "./priorities.ts";

/** The effort of a level schedule, for each job. */
const LEVEL_EFFORT = 60;

/** The part of the effort that goes to plain lists. */
const LIST_PART = 0.2;

/** Level schedules, which share machines freely, and a walk over priority lists, whose steps are far cheaper. */
export function minMaxSchedules(root: Root, scheduler: ListScheduler): Improver {
  const jobs = root.heads.length;
  let levels: LevelSearch | undefined;
  let walk: LocalSearch | undefined;
  let credit = 0;
  return {
    *improve(incumbent, effort) {
      levels ??= new LevelSearch(root);
      credit += (1 - LIST_PART) * effort;
      for (; credit > 0 && !incumbent.isProved; credit -= LEVEL_EFFORT * jobs) yield* levels.step(incumbent);
      if (incumbent.isProved) return;
      walk ??= new LocalSearch(scheduler, startingPlans(root.scaled, root.heads).next().value);
      yield* walk.improve(incumbent, (LIST_PART * effort) / jobs);
    },
  };
}
