import { compare } from "../../exact/rational.ts";
import type { Partition } from "../partition.ts";
import { blockShapeRule } from "./block-shape.ts";
import type { Condition } from "./condition.ts";
import { doubleCompletionRule } from "./double-completion.ts";
import { idleTimeRule } from "./idle-time.ts";
import { lastBlockRule } from "./last-block.ts";
import { interlacingRule } from "./no-interlacing.ts";
import { overtakingRule } from "./overtaking.ts";
import type { Rule } from "./rule.ts";
import { sharedIntervalRule } from "./shared-interval.ts";

export const RULES: readonly Rule<unknown>[] = [
  lastBlockRule,
  idleTimeRule,
  interlacingRule,
  sharedIntervalRule,
  blockShapeRule,
  doubleCompletionRule,
  overtakingRule,
];

/** Lemmas 3.4 to 3.10, in order. Each violation proves that the schedule is not optimal; that all hold proves nothing. */
export function checkConditions(partition: Partition): Condition[] {
  return RULES.map((rule): Condition => {
    const { lemma, statement } = rule;
    const reasons = rule.assumes.flatMap((assumption) => assumption(partition.problem) ?? []);
    if (reasons.length > 0) return { lemma, statement, status: "not-applicable", reason: reasons.join("; ") };

    const places = rule.find(partition);
    if (places.length === 0) return { lemma, statement, status: "held" };
    const violation = rule.mend(partition, places[0]);
    if (compare(violation.better.value, partition.value) >= 0) {
      throw new Error(`pmtn's proof of Lemma ${lemma} did not improve the schedule`);
    }
    return { lemma, statement, status: "violated", count: places.length, violation };
  });
}
