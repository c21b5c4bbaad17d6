import { counted } from "../../model/words.ts";
import type { ParseOptions } from "../options.ts";

const MOST_NAMED = 5;

/** Gathers what was guessed or dropped, so that each kind gets one warning. */
export class Remarks {
  private readonly kinds = new Map<string, Set<string>>();

  /** In `sentence`, a noun in braces is counted: `left out {inactive task}`. */
  add(sentence: string, example: string): void {
    this.kinds.set(sentence, (this.kinds.get(sentence) ?? new Set<string>()).add(example));
  }

  report({ onWarning }: ParseOptions): void {
    for (const [sentence, examples] of this.kinds) {
      const named = [...examples].slice(0, MOST_NAMED).join(", ");
      const more = examples.size > MOST_NAMED ? `, and ${examples.size - MOST_NAMED} more` : "";
      onWarning?.(
        `${sentence.replace(/\{(.*)\}/, (_, noun) => counted(examples.size, noun))}: ${named}${more}`,
      );
    }
  }
}
