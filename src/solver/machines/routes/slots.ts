import type { Rational } from "../../../exact/rational.ts";
import { rational } from "../../../exact/rational.ts";
import { assignMachines } from "../../../model/layout.ts";
import type { Incumbent } from "../../runtime/incumbent.ts";
import { type ScaledProblem, scaledValue, unscaledValue } from "../../runtime/scaled.ts";
import type { Timeline } from "../bounds/timeline.ts";

/** The objective, if each unit job runs in the slot given for it. */
export function valueOfSlots(scaled: ScaledProblem, timeline: Timeline, slots: Float64Array): Rational {
  const completion = Array.from(slots, (slot) => (timeline.timeAt(slot) + 1n) * scaled.unit);
  return unscaledValue(scaled, scaledValue(scaled, completion));
}

export function offerSlots(
  incumbent: Incumbent,
  scaled: ScaledProblem,
  timeline: Timeline,
  slots: Float64Array,
): void {
  incumbent.offer(valueOfSlots(scaled, timeline, slots), () =>
    assignMachines(
      Array.from(slots, (slot, job) => {
        const start = timeline.timeAt(slot);
        return { job, start: rational(start), end: rational(start + 1n) };
      }),
    ),
  );
}
