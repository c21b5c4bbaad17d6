import { exact, min, type Rational, rational, sum } from "../../src/exact/rational.ts";
import type { Solution } from "../../src/index.ts";
import { stepOf } from "../../src/study/families/halving.ts";
import { halving, halvingSchedule, noIdeal } from "../../src/study/families/index.ts";
import { checkedValue, completionBound, type Finding, optimum, proved, type Row, row } from "./finding.ts";

/** Where P_p ends. */
export const endOf = (p: number): Rational => rational(2 * p + 3).sub(stepOf(p));

export async function claim61(sizes: readonly number[]): Promise<Finding> {
  const rows: Row[] = [];
  for (const p of sizes) {
    const start = await optimum({ objective: "makespan", jobs: halving(p).jobs.slice(0, -1) });
    rows.push(row(`p = ${p}: least work left`, rational(1).sub(stepOf(p)), start.add(1).sub(2 * p + 2)));
  }
  return {
    title: "Claim 6.1",
    statement: "In any schedule of J_p, a4_p has at least 1 - 2^-(p+1) of its work left at time 2p + 2.",
    method: "All other jobs precede a4_p, so their least makespan, found by solving, is its earliest start.",
    rows,
  };
}

export async function claim62(sizes: readonly number[]): Promise<Finding> {
  const rows: Row[] = [];
  for (const p of sizes) {
    const [instance, schedule] = [halving(p), halvingSchedule(p)];
    rows.push(
      row(`p = ${p}: end of P_p`, endOf(p), checkedValue({ ...instance, objective: "makespan" }, schedule)),
      row(
        `p = ${p}: total of P_p, and the optimum`,
        checkedValue(instance, schedule),
        await optimum(instance),
      ),
    );
  }
  return {
    title: "Claim 6.2",
    statement: "The schedule P_p completes a4_p at 2p + 3 - 2^-(p+1). Theorem 5 also takes it to be optimal.",
    method: "P_p is built and checked, and its total is compared with the optimum found by solving.",
    rows,
  };
}

/**
 * Why the completions settle the idle time. Let ε = 2^-(j+1). By Claim 6.1, a4_{j−1} has 1 − 2ε left at 2j, when three
 * more jobs arrive. For a4_j to complete at 2j + 3 − ε, that work must fill both machines until 2j + 2 − ε. Then a4_j
 * runs without a break, and alone until 2j + 2. So in stage j one machine idles, for ε, and never both.
 */
export async function claim63(sizes: readonly number[]): Promise<Finding> {
  const rows: Row[] = [];
  for (const p of sizes) {
    const instance = halving(p);
    const stages = Array.from({ length: p + 1 }, (_, j) => j);
    const latest: Rational[] = [];
    for (const j of stages) latest.push(await completionBound(instance, `a4_${j}`, stepOf(p).div(-4)));
    const solution = await proved(instance);
    const onTime = stages.filter((j) => latest[j].equals(endOf(j)));
    const asIdle = stages.filter((j) => idleUntil(solution, 2 * j + 2).equals(rational(1).sub(stepOf(j))));
    rows.push(
      row(`p = ${p}: latest optimal end of a4_p`, endOf(p), latest[p]),
      row(`p = ${p}: stages that always end on time`, p + 1, onTime.length),
      row(`p = ${p}: stages with that idle time`, p + 1, asIdle.length),
    );
  }
  return {
    title: "Claim 6.3",
    statement:
      "Every optimal schedule of J_p completes a4_p at 2p + 3 - 2^-(p+1). By time 2j + 2 it has idled for " +
      "1 - 2^-(j+1), for each j up to p, and never on both machines at once.",
    method:
      "Solving again with a lower weight on a4_j bounds its completion from above in every optimal schedule, and " +
      "Claim 6.1 bounds it from below. Those times leave both machines full except for the last 2^-(j+1) of " +
      "stage j, when a4_j runs alone. That settles the idle time, which is also measured in one optimal schedule.",
    rows,
  };
}

function idleUntil({ pieces }: Solution, time: number): Rational {
  const until = (text: string): Rational => min(exact(text), rational(time));
  return rational(2 * time).sub(sum(pieces.map(({ start, end }) => until(end).sub(until(start)))));
}

export async function idealSchedules(): Promise<Finding> {
  const instance = noIdeal();
  return {
    title: "No ideal schedule (Section 1)",
    statement:
      "For some instances, no schedule has both the least total and the least makespan. The paper cites this; " +
      "the instance and its figures are those of `generate no-ideal`.",
    method:
      "Solving again with a higher weight on c bounds its completion from below in every schedule of least total.",
    rows: [
      row("least total", "69/4", await optimum(instance)),
      row("least makespan", 4, await optimum({ ...instance, objective: "makespan" })),
      row(
        "earliest end of c with the least total",
        "17/4",
        await completionBound(instance, "c", rational(1, 16)),
      ),
    ],
  };
}
