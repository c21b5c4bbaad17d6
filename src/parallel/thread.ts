/** The entry of a worker thread. */
import { type Fault, InputError } from "../model/input-error.ts";
import { runUnit, type Unit } from "./units.ts";

/** An error loses its class between threads, so bad input travels as data. */
export type Reply = { readonly result: unknown } | { readonly faults: readonly Fault[] };

export default async function reply(unit: Unit): Promise<Reply> {
  try {
    return { result: await runUnit(unit) };
  } catch (error) {
    if (error instanceof InputError) return { faults: error.faults };
    throw error;
  }
}
