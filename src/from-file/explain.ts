/** Joins the reading of a file to its explanation. */

import type { ParseOptions } from "../formats/options.ts";
import { PARSE_OPTIONS } from "../formats/parse.ts";
import type { Content } from "../formats/text.ts";
import { assertKnownOptions, onlyOptions } from "../model/fields.ts";
import type { InstanceInput } from "../model/instance.ts";
import { explain as explainInstance } from "../study/explain/explain.ts";
import type { Explanation } from "../study/explain/explanation.ts";
import { EXPLAIN_OPTIONS, type ExplainOptions } from "../study/explain/options.ts";
import { readSubject } from "./subject.ts";

export type { ExplainOptions };

type FileOptions = Omit<ExplainOptions, "run"> & Omit<ParseOptions, "objective">;

const READING = PARSE_OPTIONS.filter((option) => option !== "objective");

/**
 * Says why the least makespan is what it is, as `pmtn explain` does. It takes a file's text or bytes, or an instance. Bad input
 * rejects with an `InputError`.
 */
export function explain(instance: InstanceInput, options?: ExplainOptions): Promise<Explanation>;
export function explain(file: Content, options?: FileOptions): Promise<Explanation>;
export async function explain(
  subject: InstanceInput | Content,
  given: ExplainOptions | FileOptions = {},
): Promise<Explanation> {
  if (typeof subject !== "string" && !(subject instanceof Uint8Array))
    return explainInstance(subject, given as ExplainOptions);
  assertKnownOptions(given, [...EXPLAIN_OPTIONS, ...READING]);
  const options = given as FileOptions;
  const { instance, run } = await readSubject(
    subject,
    onlyOptions(options, READING),
    options.sweep !== undefined,
  );
  return explainInstance(instance, { ...onlyOptions(options, EXPLAIN_OPTIONS), run });
}
