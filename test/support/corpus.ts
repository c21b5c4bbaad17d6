import { readFileSync } from "node:fs";
import { compare, exact } from "../../src/exact/rational.ts";
import type { InstanceInput } from "../../src/model/instance.ts";
import type { Solution } from "../../src/model/solution.ts";

type CorpusSet = "small" | "general" | "typical" | "hard" | "frontier" | "large" | "resources";

/** An instance whose optimum lies in [`lower`, `upper`]. See corpus/README.md. */
export interface Case {
  readonly name: string;
  readonly instance: InstanceInput;
  readonly lower: string;
  readonly upper: string;
  /** Present if it is known, and then equal to `lower` and `upper`. */
  readonly optimum?: string;
  readonly source?: "milp" | "bound" | "search";
  /** The optimum without preemption. Only the set `resources` has it, and there some cases have nothing else. */
  readonly unbroken?: string;
}

export function loadCorpus(set: CorpusSet): Case[] {
  const text = readFileSync(new URL(`../../corpus/${set}.jsonl`, import.meta.url), "utf8");
  return text
    .trim()
    .split("\n")
    .map((line) => {
      const entry = JSON.parse(line);
      return { lower: entry.optimum, upper: entry.optimum, ...entry };
    });
}

/** How an answer contradicts what is known of a case. Empty if it does not, whether it is proved or not. */
export function contradictions(known: Case, answer: Pick<Solution, "value" | "lowerBound">): string[] {
  const found: string[] = [];
  if (compare(exact(answer.value), exact(known.lower)) < 0) {
    found.push(`the value ${answer.value} is below the listed ${known.lower}`);
  }
  if (compare(exact(answer.lowerBound), exact(known.upper)) > 0) {
    found.push(`the bound ${answer.lowerBound} is above the listed ${known.upper}`);
  }
  return found;
}
