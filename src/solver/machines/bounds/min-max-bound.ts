/** Bounds on makespan and lateness, from heads, tails and the windows between them. */

import { compareIntegers, smaller } from "../../../exact/integers.ts";
import type { Improver } from "../../runtime/improver.ts";
import type { Incumbent } from "../../runtime/incumbent.ts";
import type { ProvedBound } from "../../runtime/proof.ts";
import { written } from "../../runtime/proof.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import { byRule, type Grounds } from "./facts.ts";
import type { Reason } from "./heads.ts";
import type { Root } from "./root.ts";
import { pathTails, tailsOf } from "./tails.ts";
import {
  bestWindowWithHead,
  bestWindowWithTail,
  pathBound,
  type Spans,
  spansOf,
  type Window,
} from "./windows.ts";

/** A window, or the longest path. */
type Witness = Window | { readonly bound: bigint };

export const byWitness = (grounds: Grounds, witness: Witness): ProvedBound =>
  byRule(grounds, witness.bound, () =>
    "head" in witness ? ["window", written(witness.head), written(witness.tail)] : ["paths"],
  );

const better = (known: Witness, other: Witness | undefined): Witness =>
  other && other.bound > known.bound ? other : known;

/** The longest path, and the best of the windows that start first or end last. It takes O(arcs + n log n). */
export function firstMinMaxBound(root: Root): ProvedBound {
  return byWitness(root, outerBound(spansOf(root.scaled, root.heads, pathTails(root.scaled))));
}

/** The best window that ends last gives the head of a dummy job after all others. Its mirror image gives the tail of a first one. */
function outerBound(spans: Spans): Witness {
  return [
    bestWindowWithTail(spans, spans.tail.reduce(smaller)),
    bestWindowWithHead(spans, spans.head.reduce(smaller)),
  ].reduce(better, { bound: pathBound(spans) });
}

/** Widens the heads until they are full or the first bound on them meets the incumbent. */
export function* raiseByHeads(root: Root, incumbent: Incumbent): Task {
  while (!incumbent.isProved && !root.hasFullHeads) {
    yield* root.widenHeads(4 * root.window);
    incumbent.raise(...firstMinMaxBound(root));
    if (sliceIsOver()) yield;
  }
}

/** Effort for each job of a sweep over windows, and for each mark that heads or tails pass along an arc. */
const SWEEP_EFFORT = 2;
const MARK_EFFORT = 0.1;

/** Takes turns between wider heads and tails and the windows between them. In the end it has tried all, on full heads and tails. */
export function minMaxBounds(root: Root): Improver {
  const jobs = root.heads.length;
  let credit = 0;
  let [window, widened, swept] = [0, 0, 0];
  let spans: Spans;
  let grounds: Grounds;
  let best: Witness;
  /** The tails whose windows are yet to be tried, the least last. */
  let untried: bigint[] = [];

  function* widen(): Task<number> {
    window = window === 0 ? root.window : 4 * window;
    yield* root.widenHeads(window);
    const { scaled, heads, headReasons } = root;
    const tailReasons: Reason[] = [];
    spans = spansOf(scaled, heads, yield* tailsOf(root, window, tailReasons));
    grounds = { scaled, headReasons, tailReasons };
    if (sliceIsOver()) yield;
    best = outerBound(spans);
    untried = spans.tail.toSorted((a, b) => compareIntegers(b, a));
    return 2 * MARK_EFFORT * root.size * Math.min(window, jobs);
  }

  function sweep(): number {
    const tail = untried.pop() as bigint;
    const found = bestWindowWithTail(spans, tail);
    if (found && found.bound > best.bound) best = better(found, bestWindowWithHead(spans, found.head));
    // A tail that is longer by δ leaves no more work, so it gains at most δ.
    const reach = found && tail + best.bound - found.bound;
    while (untried.length > 0 && (reach === undefined || (untried.at(-1) as bigint) <= reach)) untried.pop();
    return SWEEP_EFFORT * jobs;
  }

  return {
    *improve(incumbent, effort) {
      credit += effort;
      while (credit > 0 && !incumbent.isProved && (window < jobs || untried.length > 0)) {
        const widens = window < jobs && (untried.length === 0 || swept >= widened / 4);
        const cost = widens ? yield* widen() : sweep();
        if (widens) widened += cost;
        else swept += cost;
        credit -= cost;
        incumbent.raise(...byWitness(grounds, best));
        if (sliceIsOver()) yield;
      }
    },
  };
}
