import type { Incumbent } from "../runtime/incumbent.ts";
import type { Costs } from "./costs.ts";

/** From now on, the incumbent's bounds are rounded up to whole costs. Some optimal schedule must have no pauses. */
export function roundBounds(incumbent: Incumbent, costs: Costs): void {
  incumbent.strengthen = (bound, proof) => {
    const whole = costs.valueAt(costs.of(bound));
    if (whole.equals(bound)) return [bound, proof];
    return [
      whole,
      function* () {
        yield* proof();
        yield ["round"];
      },
    ];
  };
  incumbent.raise(incumbent.lowerBound, incumbent.proof);
}
