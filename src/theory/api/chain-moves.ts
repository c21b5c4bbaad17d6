/** The transformations of Sections 4 and 5, by job id and with blocks counted from 1. */
import { formatRational } from "../../exact/rational.ts";
import type { InstanceInput, NumberInput } from "../../model/instance.ts";
import type { SolutionInput } from "../../model/solution.ts";
import { partitionOf } from "../partition.ts";
import * as exchanging from "../transform/exchange.ts";
import * as pushing from "../transform/push.ts";
import {
  readBlock,
  readJob,
  readJobs,
  readNumber,
  readObject,
  resultOf,
  type TransformResult,
} from "./boundary.ts";

/** 0-exchanging of an A-configuration's two jobs from the start of `block` on, so that `first` completes as early as it can. */
export function exchange(
  instance: InstanceInput,
  solution: SolutionInput,
  first: string,
  second: string,
  block: number,
): TransformResult {
  const partition = partitionOf(instance, solution);
  const [a, b] = [readJob(partition.problem, first, "first"), readJob(partition.problem, second, "second")];
  return resultOf(exchanging.exchange(partition, a, b, readBlock(partition, block, "block")));
}

/**
 * (ε, d)-exchanging (Lemma 4.5) of two sub-chains that begin at `start` and end in the jobs of an A-configuration.
 * The paper's d is `displaced`.
 */
export function exchangeChains(
  instance: InstanceInput,
  solution: SolutionInput,
  options: {
    readonly earlier: readonly string[];
    readonly later: readonly string[];
    readonly start: NumberInput;
    readonly displaced: string;
    readonly epsilon: NumberInput;
  },
): TransformResult {
  const partition = partitionOf(instance, solution);
  const given = readObject(options, "options");
  return resultOf(
    exchanging.exchangeChains(partition, {
      earlier: readJobs(partition, given.earlier, "earlier"),
      later: readJobs(partition, given.later, "later"),
      time: readNumber(given.start, "start"),
      displaced: readJob(partition.problem, given.displaced, "displaced"),
      epsilon: readNumber(given.epsilon, "epsilon"),
    }),
  );
}

/** ε-pushing (Section 5.2) of the last job of an alternating chain. By default ε is the largest that `pushLimits` allows. */
export function push(
  instance: InstanceInput,
  solution: SolutionInput,
  chain: readonly string[],
  epsilon?: NumberInput,
): TransformResult {
  const partition = partitionOf(instance, solution);
  const amount = epsilon === undefined ? undefined : readNumber(epsilon, "epsilon");
  return resultOf(pushing.push(partition, readJobs(partition, chain, "chain"), amount));
}

/** α, β and γ are the bounds of (21), `room` is that of (22), and `largest` is their least. Two jobs have no γ. */
export type PushLimitsResult =
  | {
      readonly ok: true;
      readonly alpha: string;
      readonly beta: string;
      readonly gamma?: string;
      readonly room: string;
      readonly largest: string;
    }
  | { readonly ok: false; readonly precondition: string };

/** How far the last job of an alternating chain can be pushed. */
export function pushLimits(
  instance: InstanceInput,
  solution: SolutionInput,
  chain: readonly string[],
): PushLimitsResult {
  const partition = partitionOf(instance, solution);
  const limits = pushing.pushLimits(partition, readJobs(partition, chain, "chain"));
  if ("failed" in limits) return { ok: false, precondition: limits.failed };
  return {
    ok: true,
    alpha: formatRational(limits.alpha),
    beta: formatRational(limits.beta),
    ...(limits.gamma && { gamma: formatRational(limits.gamma) }),
    room: formatRational(limits.room),
    largest: formatRational(limits.largest),
  };
}
