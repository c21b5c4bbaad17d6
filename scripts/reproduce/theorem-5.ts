import { exact, rational } from "../../src/exact/rational.ts";
import type { InstanceInput } from "../../src/index.ts";
import { interruptionsOf } from "../../src/model/schedule.ts";
import { leastTail, paperTail } from "../../src/study/families/forced-preemptions.ts";
import { stepOf } from "../../src/study/families/halving.ts";
import { forcedPreemptions, forcedPreemptionsSchedule } from "../../src/study/families/index.ts";
import { partitionOf } from "../../src/theory/partition.ts";
import { endOf } from "./claims.ts";
import { checkedValue, completionBound, type Finding, optimum, proved, type Row, row } from "./finding.ts";

/** The tail follows everything else, so it runs without a break, and l jobs cost l times the first plus a constant. */
function weighted(p: number, tail: number | bigint): InstanceInput {
  const { jobs } = forcedPreemptions(p, { tail: 1 });
  return { jobs: jobs.map((job) => (job.id === "b1" ? { ...job, weight: tail } : job)) };
}

/**
 * The longest tail for which a schedule with no preemption is optimal, by doubling and bisection, or 0. That schedule's
 * cost is linear in the tail and the optimum is concave, so the tails at which they meet form an interval.
 */
async function longestHarmlessTail(p: number): Promise<number> {
  const { pieces, preemptions } = await proved(weighted(p, 1));
  if (preemptions > 0) return 0;
  const isHarmless = async (tail: number): Promise<boolean> =>
    checkedValue(weighted(p, tail), { pieces }).equals(await optimum(weighted(p, tail)));
  let [low, high] = [1, 2];
  while (high <= paperTail(p) && (await isHarmless(high))) [low, high] = [high, 2 * high];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (await isHarmless(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * Why two completions force the preemptions. If b1 ends by 2p + 4 − ε, with ε = 2^-(p+1), then each bound in the
 * induction of Claim 6.1 is tight, and J_p fills both machines until 2p + 2 but for a gap of 2^-(j+1) on one of them at
 * the end of each stage j. The gaps hold 1 − ε. So if `a` ends by 2p + 2 + ε, it uses all p + 1, which do not touch.
 */
export async function theorem5(sizes: readonly number[]): Promise<Finding> {
  const rows: Row[] = [];
  for (const p of sizes) {
    const least = (await longestHarmlessTail(p)) + 1;
    rows.push(row(`p = ${p}: least tail, (p-1) 2^(p+2) + 5`, `${leastTail(p)}`, least));
    for (const [name, tail] of Object.entries({ "that tail": least, "the paper's": paperTail(p) })) {
      const instance = weighted(p, tail);
      const b1 = await completionBound(instance, "b1", rational(-1, 2));
      const a = await completionBound(instance, "a", stepOf(p).div(-8 * (p + 1)));
      rows.push(
        row(`  with ${name}, latest end of b1`, endOf(p).add(1), b1),
        row(`  with ${name}, latest end of a`, stepOf(p).add(2 * p + 2), a),
      );
    }
    const instance = forcedPreemptions(p, { tail: least });
    const solution = await proved(instance);
    const { problem, pieces } = partitionOf(instance, solution);
    const { value } = forcedPreemptionsSchedule(p, { tail: least });
    const shorter = await proved(forcedPreemptions(p, { tail: least - 1 }));
    rows.push(
      row(`  all ${instance.jobs.length} jobs: total of P', and the optimum`, value, solution.value),
      row("  all jobs: preemptions of a", p, interruptionsOf(pieces[problem.ids.indexOf("a")]).preemptions),
      row("  one job fewer: the optimum, with none", unpreemptedTotal(p, least - 1), exact(shorter.value)),
    );
  }
  return {
    title: "Theorem 5",
    statement:
      "Add a job a to J_p, and a long enough chain after everything. Then every optimal schedule preempts a at " +
      "least p times. The formula for the least such tail is pmtn's own.",
    method:
      "A tail of l jobs acts as a weight l on its first job, b1. Bisection finds the last l at which a schedule " +
      "with no preemption is optimal. For the next l, and for the paper's, solving with lower weights bounds the " +
      "ends of b1 and a in every optimal schedule. The first bound leaves only the p + 1 gaps of P_p free, and the " +
      "second makes a use them all. The instance with its whole tail is then solved as a check.",
    rows,
  };
}

/** Two jobs end at each of 1, …, 2p + 2, and then a4_p and the tail one at a time. */
function unpreemptedTotal(p: number, tail: number): number {
  const upTo = (n: number): number => (n * (n + 1)) / 2;
  return upTo(2 * p + 2) + upTo(2 * p + 3 + tail);
}
