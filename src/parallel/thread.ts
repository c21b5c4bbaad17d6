/** The entry of a worker thread. */
import { type Fault, InputError } from "../model/input-error.ts";
import type { Attempt } from "./hunt/unit.ts";
import { runUnit, type Unit } from "./units.ts";

/** An error loses its class between threads, so bad input travels as data. */
export type Reply = { readonly result: unknown } | { readonly faults: readonly Fault[] };

export default async function reply({ unit, attempt }: { unit: Unit; attempt: Attempt }): Promise<Reply> {
  try {
    return { result: await runUnit(unit, attempt) };
  } catch (error) {
    if (error instanceof InputError) return { faults: error.faults };
    throw error;
  }
}
