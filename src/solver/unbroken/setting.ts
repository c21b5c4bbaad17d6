import type { Costs } from "../resources/costs.ts";
import type { Breeding } from "../resources/schedules/breeding.ts";
import type { SerialScheduler } from "../resources/schedules/serial.ts";
import type { Incumbent } from "../runtime/incumbent.ts";
import type { Model } from "./learning/model.ts";

/** What the searches without pauses share. */
export interface Setting {
  readonly scheduler: SerialScheduler;
  readonly costs: Costs;
  readonly model: Model;
  /** It takes the schedules that they find, and packs them. */
  readonly breeding: Breeding;
  readonly incumbent: Incumbent;
}
