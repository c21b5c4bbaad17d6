import { InputError, quote } from "../../model/input-error.ts";
import { assertWhole, type Range } from "../families/parameters.ts";
import { fineStep } from "./fine-step.ts";
import { forcedPreemptions } from "./forced-preemptions.ts";
import { PROPERTY_NAMES, type PropertyName } from "./names.ts";
import { noIdeal } from "./no-ideal.ts";
import { noNormal } from "./no-normal.ts";
import { nonDyadic } from "./non-dyadic.ts";
import { preemptionGain } from "./preemption-gain.ts";
import type { Property } from "./property.ts";
import { rootGap } from "./root-gap.ts";

const K_RANGE: Range = [1, 1_000];

const PROPERTIES: Record<PropertyName, Property | ((k: number) => Property)> = {
  "no-normal": noNormal,
  "non-dyadic": nonDyadic,
  "fine-step": fineStep,
  "forced-preemptions": forcedPreemptions,
  "no-ideal": noIdeal,
  "preemption-gain": preemptionGain,
  "root-gap": rootGap,
};

/** The property of that name. `fine-step` and `forced-preemptions` need k, and the others take none. */
export function builtInProperty(name: string, k?: number): Property {
  const known = PROPERTY_NAMES.find((other) => other === name);
  if (!known)
    throw new InputError(`unknown property ${quote(name)}; the properties are ${PROPERTY_NAMES.join(", ")}`);
  const property = PROPERTIES[known];
  if (typeof property !== "function") {
    if (k !== undefined) throw new InputError(`${known} takes no k`);
    return property;
  }
  if (k === undefined) throw new InputError(`${known} needs k, a whole number from ${K_RANGE.join(" to ")}`);
  assertWhole("k", k, K_RANGE);
  return property(k);
}
