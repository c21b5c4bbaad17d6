/** The package entry `pmtn/hunt`. It needs Node. */
import { assertKnownOptions } from "../../model/fields.ts";
import { InputError } from "../../model/input-error.ts";
import { builtInProperty } from "../../study/properties/index.ts";
import type { PropertyName } from "../../study/properties/names.ts";
import type { Property } from "../../study/properties/property.ts";
import { drive, type RunOptions } from "./drive.ts";
import { GRAPH_KINDS, SPACES } from "./names.ts";
import { huntPlanOf, type SpaceOptions } from "./plan.ts";
import type { HuntResult } from "./report.ts";

export type { Finding, Property } from "../../study/properties/property.ts";
export type { HuntResult, Specimen } from "./report.ts";
export type { Counts } from "./tally.ts";

export interface HuntOptions extends Omit<SpaceOptions, "space" | "graph">, RunOptions {
  /** How instances are chosen. Default `exhaustive`. */
  readonly space?: "exhaustive" | "random" | "climb";
  /** In-forests, or any precedence. Default `forest`. */
  readonly graph?: "forest" | "dag";
  /** The parameter of a built-in property that takes one. */
  readonly k?: number;
}

const OPTIONS: readonly (keyof HuntOptions)[] = [
  "jobs",
  "space",
  "graph",
  "k",
  "count",
  "seed",
  "timeLimit",
  "keep",
  "shard",
  "output",
  "signal",
  "onProgress",
];

/**
 * Searches instances of unit jobs on two machines, in this thread, for a property: a built-in one by its name, or your
 * own. Bad input rejects with an `InputError`.
 */
export async function hunt(property: PropertyName | Property, options: HuntOptions): Promise<HuntResult> {
  if (!options) throw new InputError("a hunt needs options, with jobs");
  assertKnownOptions(options, OPTIONS);
  const { k, space = SPACES[0], graph = GRAPH_KINDS[0] } = options;
  const settled = { ...options, space, graph };
  if (typeof property === "string")
    return drive(huntPlanOf(property, k, settled), builtInProperty(property, k), settled);
  if (typeof property?.name !== "string" || typeof property.test !== "function")
    throw new InputError("a property must be a built-in one's name, or an object with a name and a test");
  if (k !== undefined) throw new InputError("k is for built-in properties only");
  // The prefix keeps its checkpoint apart from that of a built-in property of the same name.
  return drive(huntPlanOf(`own:${property.name}`, undefined, settled), property, settled);
}
