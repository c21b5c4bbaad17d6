/**
 * Schedules for the tests of Sections 4 and 5. Many lemmas there assume a maximal schedule that is abnormal, and by
 * Theorem 3 an in-tree has none. Their tests check what the proofs show of optimal abnormal schedules, or of any.
 */
import { exact } from "../../src/exact/rational.ts";
import { alternatingChains } from "../../src/theory/alternating-chains.ts";
import { abnormalityPoint, isNormalNumber } from "../../src/theory/normality.ts";
import type { Partition } from "../../src/theory/partition.ts";
import {
  optimalWithAConfiguration,
  redrawnFrom,
  withAConfiguration,
  withAlternatingChain,
  withFrayedChain,
} from "../support/configurations.ts";
import { seeds, UNIT_GENERATORS } from "../support/random.ts";
import { perturb } from "../support/spoil.ts";
import { wandering } from "./schedules.ts";

export const numbersOf = ({ problem }: Partition, ids: string) =>
  ids.split(" ").map((id) => problem.ids.indexOf(id));

export const frayed = () => seeds(600).map(withFrayedChain);

export const wanderers = () =>
  Object.values(UNIT_GENERATORS).flatMap((generate) =>
    seeds(80).map((seed) => wandering(generate(seed), seed, 2 + (seed % 5))),
  );

export const withConfigurations = () =>
  seeds(60).flatMap((seed) => [withAConfiguration(1 + (seed % 4), seed), optimalWithAConfiguration(seed)]);

/** Optimal schedules with chains of even length, which end in many ways, and those that a few trades lead to. */
export function optimalWithChains(): Partition[] {
  const found = seeds(60).flatMap((seed) => {
    const whole = withAlternatingChain(2 + 2 * (seed % 3), seed);
    const redrawn = seeds(25).map((k) =>
      redrawnFrom(whole, whole.events.at(-2 - (k % 4)) ?? exact("0"), seed * 25 + k),
    );
    return [whole, perturb(whole, seed, 1), ...redrawn.filter(({ value }) => value.equals(whole.value))];
  });
  return found.filter(({ blocks }) => abnormalityPoint(blocks));
}

/** The abnormal block, counting from 0, if its length is normal. Lemma 3.15 arranges that, and later lemmas assume it. */
export function settledBlock(partition: Partition): number | undefined {
  const point = abnormalityPoint(partition.blocks);
  return point && isNormalNumber(partition.lengthOf(point - 1), point) ? point - 1 : undefined;
}

/** Every alternating chain of two or more jobs, maximal or not. */
export function longChains(partition: Partition): number[][] {
  const [{ jobs } = { jobs: [] }] = alternatingChains(partition);
  return jobs.slice(1).map((_, i) => jobs.slice(0, i + 2));
}

/** Counts how often each case came up. */
export class Tally {
  readonly counts: Record<string, number> = {};

  add(key: string): void {
    this.counts[key] = (this.counts[key] ?? 0) + 1;
  }

  /** The given cases that came up fewer than `least` times. */
  rarerThan(least: number, ...keys: string[]): string[] {
    return keys.filter((key) => (this.counts[key] ?? 0) < least);
  }
}
