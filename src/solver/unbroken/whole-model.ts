/** A project as the learning search takes it. */

import type { Costs } from "../resources/costs.ts";
import type { SerialScheduler } from "../resources/schedules/serial.ts";
import type { Model } from "./learning/model.ts";

const LARGEST = 2 ** 51;

/** With no pairs. Nothing if some number is rounded, or some cost is too large for doubles to hold exactly. */
export function modelOf(
  { project, ticks, duration, release, uses, available }: SerialScheduler,
  { weightStep }: Costs,
): Model | undefined {
  const { problem, due, latest, isSum, horizon, grid } = project;
  const weight = Float64Array.from(project.weight, (each) => Number(each / weightStep));
  const deadline = ticks.up(horizon);
  const demand = uses.amount.reduce((a, b) => a + b, 0);
  if (
    ticks.tick !== grid ||
    !ticks.hasExactAmounts ||
    demand > LARGEST ||
    deadline * weight.reduce((a, b) => a + b) > LARGEST
  )
    return undefined;
  return {
    duration,
    release,
    deadline: duration.map(() => deadline),
    successors: problem.successors,
    uses,
    available,
    lead: Float64Array.from(due, (date) => (date === undefined ? -Infinity : ticks.up(latest - date))),
    weight: isSum ? weight : undefined,
    pairs: [],
  };
}
