import { InputError } from "../model/input-error.ts";
import { type BatchUnit, runBatchUnit } from "./batch/unit.ts";
import type { HuntUnit } from "./hunt/plan.ts";
import type { Attempt } from "./hunt/unit.ts";

/** A piece of work, as plain JSON. It holds data only, never code. */
export type Unit = BatchUnit | HuntUnit;

/** Does a unit's work, and gives plain JSON. The unit may come from another machine, so each kind checks its own. */
export async function runUnit(unit: Unit, attempt?: Attempt): Promise<unknown> {
  if (unit?.kind === "batch") return runBatchUnit(unit);
  if (unit?.kind === "hunt") return (await import("./hunt/unit.ts")).runHuntUnit(unit, attempt);
  throw new InputError("the unit of work is of no known kind; run the same version of pmtn everywhere");
}
