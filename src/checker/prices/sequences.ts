/**
 * Forgets arcs and release dates. Some optimal schedule of what is left has no pauses or idle time, runs each machine's jobs in one
 * order, and starts no job after another machine has ended. docs/how-it-works/prices.md proves this.
 */
import { compareIntegers, floorDivide, larger, smaller } from "../../exact/integers.ts";
import type { Rational } from "../../exact/rational.ts";
import { integer, list, need, needSmall } from "../format.ts";
import type { Account } from "../memory.ts";
import type { Grid } from "../resources/grid.ts";
import type { Project } from "../resources/project.ts";
import type { Relaxation, Windows } from "./cases.ts";

const LONGEST = 10_000_000n;

export function sequences({ scaled }: Project, grid: Grid, account: Account): Relaxation {
  const [p, w] = [
    scaled.duration.map((work) => work / grid.tick),
    scaled.weight.map((weight) => weight / grid.weightStep),
  ];
  const machines = BigInt(scaled.machines);
  const work = p.reduce((a, b) => a + b);
  const jobs = [...p.keys()]
    .filter((job) => p[job] > 0n)
    .sort((a, b) => compareIntegers(w[b] * p[a], w[a] * p[b]) || compareIntegers(p[a], p[b]));
  const latest = p.map((own) => (work - own) / machines + own);
  const longest = latest.reduce(larger);
  needSmall(longest <= LONGEST, "the machines are too long to check");
  account.needRoom(100 * Number(longest));

  /** A schedule costs the jobs' worth, plus each machine's cost less its jobs' worth. `worths` are in the order of the machines' jobs. */
  function bound({ low, high }: Windows, scale: unknown, worths: unknown): Rational | undefined {
    const [per, worth] = [integer(scale), list(worths).map(integer)];
    need(per > 0n && worth.length === jobs.length, "each job with work needs its worth, on a positive scale");
    /** By the machine's end. */
    const least = new Array<bigint | undefined>(Number(longest) + 1).fill(undefined);
    least[0] = 0n;
    for (const [place, job] of jobs.entries()) {
      const [own, rate, first] = [Number(p[job]), per * w[job], larger(low[job], p[job])];
      for (let end = Number(smaller(latest[job], high[job] ?? longest)); end >= first; end--) {
        const before = least[end - own];
        if (before === undefined) continue;
        const value = before + rate * BigInt(end) - worth[place];
        least[end] = smaller(least[end] ?? value, value);
      }
    }
    const shortest = work - (machines - 1n) * p.reduce(larger);
    const values = least.filter(
      (value, end) => value !== undefined && machines * BigInt(end) >= shortest,
    ) as bigint[];
    if (values.length === 0) return undefined;
    return grid.valueAt(-floorDivide(-worth.reduce((a, b) => a + b, machines * values.reduce(smaller)), per));
  }
  return { kind: "worth", isWhole: true, bound };
}
