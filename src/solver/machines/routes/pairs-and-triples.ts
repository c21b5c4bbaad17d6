/**
 * P2|pmtn,prec,p_j=1|ΣC_j. The schedule is a sequence of groups: one job or two in a unit of time, or three in 3/2.
 *
 * The pair bound is met if the machines idle only where the heads say that they must, and if the odd groups are fewest. So
 * the jobs are split wherever a head leaves just time for all before it, and each stretch is filled from its end, latest
 * head first, with whole heads to break ties. Shallow heads mostly do and cost far less, so they are tried first.
 */

import { areEqual, isPositive } from "../../../exact/rational.ts";
import type { Problem } from "../../../model/problem.ts";
import type { ProofStep } from "../../runtime/proof.ts";
import type { ScaledRun } from "../../runtime/scaled.ts";
import { sliceIsOver } from "../../runtime/task.ts";
import { reasonEntries } from "../bounds/facts.ts";
import { pairBound } from "../bounds/pairs.ts";
import { earliestSlots, wholeHeads, wholeReasons } from "../bounds/whole-heads.ts";
import { hasAlikeJobs, offerScaledRuns, raiseTotal } from "./equal-jobs.ts";
import { LastJobs } from "./last-jobs.ts";
import { isProvedUnbroken, type Route } from "./route.ts";

export const pairsAndTriples: Route = {
  name: "pairs-and-triples",
  applies: (problem) =>
    problem.machines === 2 &&
    hasAlikeJobs(problem) &&
    isPositive(problem.duration[0]) &&
    areEqual(problem.release),
  *run(root, incumbent) {
    const { problem, scaled } = root;
    const { predecessors, order } = problem;
    const [[duration], [origin]] = [scaled.duration, scaled.release];
    const half = duration / 2n;
    const network = { release: new Float64Array(order.length), predecessors, order };
    for (let depth = 8; !isProvedUnbroken(problem, incumbent); depth *= 2) {
      yield* root.widenHeads(2 * depth);
      const whole = yield* wholeHeads(network, depth);
      const slots = earliestSlots(whole.heads)[order.length - 1] + 1;
      const rule = (): ProofStep => ["pairs", reasonEntries(wholeReasons(whole, BigInt))];
      raiseTotal(root, pairBound(root.heads, duration, slots), rule, incumbent);
      if (sliceIsOver()) yield;
      const halves = root.heads.map((head) => Number((head - origin + half - 1n) / half));
      // An odd number of jobs at the end may do without their triple, and so without a preemption.
      for (const mayEndAlone of [true, false]) {
        offerScaledRuns(
          scaled,
          runsOf(groupsOf(problem, halves, whole.heads, mayEndAlone), origin, half),
          incumbent,
        );
        if (incumbent.isProved) return;
        if (sliceIsOver()) yield;
      }
      if (depth >= order.length) return;
    }
  },
};

/** The groups in order of time. `heads` count half units. */
function groupsOf(
  problem: Problem,
  heads: readonly number[],
  whole: Float64Array,
  mayEndAlone: boolean,
): number[][] {
  const order = problem.order.toSorted((a, b) => heads[a] - heads[b] || whole[a] - whole[b]);
  /** Twice the S_k of the pair bound. */
  const starts = order.map((job) => heads[job]);
  for (let k = 1; k < starts.length; k++) starts[k] = Math.max(starts[k], starts[k - 1] + 1);

  const last = new LastJobs(problem, order);
  const groups: number[][] = [];
  for (let end = order.length; end > 0; ) {
    let first = end - 1;
    while (starts[first] > heads[order[first]]) first--;
    // The last job of a stretch runs alone if there is time to spare.
    let alone =
      end === order.length ? mayEndAlone && (end - first) % 2 === 1 : starts[end] > starts[end - 1] + 1;
    while (end > first) {
      const group = [last.take() as number];
      if (!alone && last.peek() !== undefined) {
        group.push(last.take() as number);
        // A third job joins if it could not end before the pair starts.
        const third = last.peek();
        if (third !== undefined && heads[third] + 2 >= starts[end - 1]) group.push(last.take() as number);
      }
      last.stepBack();
      groups.push(group);
      end -= group.length;
      alone = false;
    }
  }
  return groups.reverse();
}

function runsOf(groups: readonly number[][], origin: bigint, half: bigint): ScaledRun[] {
  const runs: ScaledRun[] = [];
  let time = origin;
  const add = (job: number, from: bigint, to: bigint): void => {
    runs.push({ job, start: time + from * half, end: time + to * half });
  };
  for (const group of groups) {
    if (group.length < 3) for (const job of group) add(job, 0n, 2n);
    else {
      add(group[0], 0n, 2n);
      add(group[1], 0n, 1n);
      add(group[1], 2n, 3n);
      add(group[2], 1n, 3n);
    }
    time += (group.length < 3 ? 2n : 3n) * half;
  }
  return runs;
}
