/** Schedules without pauses, for a solver that allows them. On large or loose projects they are often its best. */
import { compare } from "../../exact/rational.ts";
import { Costs } from "../resources/costs.ts";
import { firstTimetable } from "../resources/schedules/dispatch.ts";
import type { SerialScheduler } from "../resources/schedules/serial.ts";
import type { Budget } from "../runtime/budget.ts";
import { Incumbent } from "../runtime/incumbent.ts";
import type { Activity } from "../runtime/rota.ts";
import { Searches } from "./searches.ts";

/** Their bounds count for nothing, but once no better schedule without pauses is left, they stop. */
export function lentSearches(
  scheduler: SerialScheduler,
  paused: Incumbent,
  share: () => number,
  budget: Budget,
  seed = 0,
): Activity[] {
  const costs = new Costs(scheduler.project);
  const own = new Incumbent(...firstTimetable(scheduler), costs.valueAt(0n), () => []);
  own.onChange = () => {
    const { value } = own;
    if (compare(value, paused.value) < 0) paused.offer(value, own.lazySchedule);
  };
  const searches = new Searches(scheduler, costs, own, seed);
  const wanted = (): number => {
    own.raise(costs.valueAt(costs.of(paused.lowerBound)), () => []);
    // They get less while pauses are well ahead.
    return own.isProved
      ? 0
      : compare(own.value, paused.value.add(paused.value.sub(paused.lowerBound).div(2))) <= 0
        ? share()
        : share() / 4;
  };
  return [searches.proving(() => wanted() / 2, budget), ...searches.improving(wanted)];
}
