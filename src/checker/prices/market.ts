/** The bound from prices on time and on arcs. docs/how-it-works/prices.md proves it. Times are in ticks of the grid. */
import { type Rational, rational } from "../../exact/rational.ts";
import { index, integer, list, natural, need, needSmall } from "../format.ts";
import type { Instance } from "../instance.ts";
import type { Account } from "../memory.ts";
import { Grid } from "../resources/grid.ts";
import { Project } from "../resources/project.ts";
import type { Supply } from "../resources/supply.ts";
import type { Relaxation, Windows } from "./cases.ts";
import { leastInOnePiece, leastWithPauses, Rising } from "./placement.ts";

const MOST_SLICES = 2000;
const MOST_PARTS = 1000;

/** The grid is divided into `parts`, and `ends` cut time into slices. After the last, time is free. */
export function market(instance: Instance, account: Account, parts: unknown, ends: unknown): Relaxation {
  const project = new Project(instance, account, BigInt(index(parts, MOST_PARTS, "division") || 1));
  const grid = new Grid(project);
  const { duration, weight } = project.scaled;
  const cuts = [0n, ...list(ends).map(integer)];
  need(
    cuts.every((cut, k) => k === 0 || cut > cuts[k - 1]),
    "the cuts must rise from above 0",
  );
  needSmall(cuts.length <= MOST_SLICES, "there are too many slices to check");

  /** [slice, rate, …] gives the rate from each of those slices on. */
  function ratesOf(changes: readonly unknown[]): bigint[] {
    const rates = cuts.map(() => 0n);
    for (let i = 0; i < changes.length; i += 2)
      rates.fill(natural(changes[i + 1]), index(changes[i], cuts.length, "slice"), -1);
    return rates;
  }

  /** Each row starts with a resource, or with an arc as [job, successor]. */
  function bound({ low, high }: Windows, scale: unknown, rows: unknown): Rational | undefined {
    const per = integer(scale);
    need(per > 0n, "the prices need a positive scale");
    account.needRoom(20 * cuts.length * list(rows).length);
    let total = 0n;
    const supplies: [Supply, bigint[]][] = [];
    const [outgoing, incoming] = [0, 0].map(() => duration.map((): bigint[][] => []));
    for (const [subject, ...changes] of list(rows).map(list)) {
      const rates = ratesOf(changes);
      if (Array.isArray(subject)) {
        const [from, to] = [0, 1].map((side) => index(subject[side], duration.length, "job"));
        need(instance.predecessors[to].includes(from), `there is no arc from job ${from} to job ${to}`);
        outgoing[from].push(rates);
        incoming[to].push(rates);
      } else {
        const supply = project.supply(subject);
        supplies.push([supply, rates]);
        for (let k = 1; k < cuts.length; k++)
          total -= (rates[k - 1] * supply.givenIn(cuts[k - 1] * grid.tick, cuts[k] * grid.tick)) / grid.tick;
      }
    }
    const rising = (base: bigint, more: readonly bigint[][]): Rising =>
      new Rising(
        cuts,
        cuts.map((_, k) => more.reduce((sum, rates) => sum + rates[k], base)),
      );
    for (const job of duration.keys()) {
      const least = (instance.preemptive && duration[job] > 0n ? leastWithPauses : leastInOnePiece)({
        cuts,
        head: project.head[job] / grid.tick,
        duration: duration[job] / grid.tick,
        low: low[job],
        high: high[job],
        running: rising(
          0n,
          supplies.map(([supply, rates]) => rates.map((rate) => rate * supply.need(job))),
        ),
        starting: rising(0n, incoming[job]),
        ending: rising((per * weight[job]) / grid.weightStep, outgoing[job]),
      });
      if (least === undefined) return undefined;
      total += least;
    }
    const value = rational(total, per).mul(grid.valueAt(1n));
    return instance.preemptive ? value : grid.roundedUp(value);
  }
  return { kind: "tariff", isWhole: !instance.preemptive, bound };
}
