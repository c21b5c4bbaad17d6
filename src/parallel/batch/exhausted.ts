/** What a unit of a batch gives when its thread runs out of heap. */
import { createScanner } from "jsonc-parser";
import { type Answer, answerOf, type BatchUnit } from "./unit.ts";

const EXHAUSTED =
  "the instance needs more memory than Node's heap has; lower --memory-limit, or enlarge the heap with NODE_OPTIONS=--max-old-space-size=MEGABYTES";

/** Any of several lines may be the cause, so all are handed back, to go out again one by one. */
export function exhaustedAnswers({ lines }: BatchUnit): Answer[] {
  if (lines.length !== 1) return [];
  const [{ number, text }] = lines;
  return [answerOf("error", { line: number, name: nameIn(text), status: "error", error: EXHAUSTED })];
}

/** Finds the line's name without building its data, for which this thread may have no room either. */
function nameIn(text: string): string | undefined {
  const scanner = createScanner(text, true);
  let depth = 0;
  /** Reads a token, and gives its first character. */
  const next = (): string | undefined => {
    scanner.scan();
    const first = text[scanner.getTokenOffset()];
    if (first === "{" || first === "[") depth++;
    if (first === "}" || first === "]") depth--;
    return first;
  };
  for (let first = next(); first !== undefined; first = next()) {
    if (depth === 1 && first === '"' && scanner.getTokenValue() === "name" && next() === ":")
      return next() === '"' ? scanner.getTokenValue() : undefined;
  }
  return undefined;
}
