/** The raw results, and what they say of each other. */
import { compare, exact, toNumber } from "../../src/exact/rational.ts";
import { MILP_TOLERANCE } from "../../test/oracles/milp.ts";
import type { Answer, SolverName } from "./solver.ts";

export interface Result extends Pick<Answer, "bound"> {
  readonly family: string;
  readonly jobs: number;
  readonly seed: number;
  readonly solver: SolverName;
  /** Within the limit. For CP-SAT, on its grid. */
  readonly proved: boolean;
  readonly seconds: number;
  /** Exact, of a checked schedule. */
  readonly value?: string;
  readonly killed?: true;
}

/** A peer's result beside pmtn's on the same instance. */
export interface Pair {
  readonly peer: Result;
  readonly own: Result;
}

export const caseName = ({ family, jobs, seed }: Pick<Result, "family" | "jobs" | "seed">): string =>
  `${family}, ${jobs} jobs, seed ${seed}`;

export const numberOf = (x: number | string): number => (typeof x === "number" ? x : toNumber(exact(x)));

/** Whether both are known, and `a` is below `b` by more than floating point explains. */
export const isClearlyBelow = (a?: number | string, b?: number | string): boolean =>
  a !== undefined &&
  b !== undefined &&
  numberOf(a) < numberOf(b) - MILP_TOLERANCE * Math.max(1, numberOf(b) / 1000);

const isBelow = (a?: string, b?: number | string): boolean =>
  a !== undefined && b !== undefined && compare(exact(a), exact(`${b}`)) < 0;

export function pairsOf(results: readonly Result[]): Pair[] {
  const byCase = new Map(
    results.filter(({ solver }) => solver === "pmtn").map((own) => [caseName(own), own]),
  );
  return results.flatMap((peer) => {
    const own = byCase.get(caseName(peer));
    return own && own !== peer ? [{ peer, own }] : [];
  });
}

/** Each claim that a checked schedule refutes. CP-SAT's bound binds only its own schedule. */
export function contradictions(results: readonly Result[]): string[] {
  const found = new Set<string>();
  const note = (bounding: Result, other: Result): void =>
    void found.add(
      `${caseName(other)}: ${other.solver} has a schedule of value ${other.value}, below ${bounding.solver}'s bound ${bounding.bound}`,
    );
  for (const { peer, own } of pairsOf(results)) {
    if (isBelow(peer.value, own.bound)) note(own, peer);
    if (peer.solver === "milp" && isClearlyBelow(own.value, peer.bound)) note(peer, own);
  }
  for (const result of results) {
    const { solver, proved, bound, value } = result;
    if (isClearlyBelow(value, bound)) note(result, result);
    if (proved && (value === undefined || isClearlyBelow(bound, value))) {
      found.add(`${caseName(result)}: ${solver} claims a proof with bound ${bound} and value ${value}`);
    }
  }
  return [...found];
}

/** How a value that CP-SAT proved on its grid stands to the true optimum, by all the results for that instance. */
export function gridVerdict(grid: Result, results: readonly Result[]): "optimum" | "above" | "unknown" {
  const others = results.filter((other) => other !== grid && caseName(other) === caseName(grid));
  if (others.some(({ value }) => isBelow(value, grid.value))) return "above";
  const meets = ({ solver, proved, bound }: Result): boolean =>
    solver === "pmtn" ? bound === grid.value : proved && !isClearlyBelow(bound, grid.value);
  return others.some(meets) ? "optimum" : "unknown";
}

/** The share proved at each size that was run, in order of size. */
export function shares(
  results: readonly Result[],
  family: string,
  solver: SolverName,
): [jobs: number, share: number][] {
  const own = results.filter((result) => result.family === family && result.solver === solver);
  const sizes = [...new Set(own.map(({ jobs }) => jobs))].sort((a, b) => a - b);
  return sizes.map((size) => {
    const runs = own.filter(({ jobs }) => jobs === size);
    return [size, runs.filter(({ proved }) => proved).length / runs.length];
  });
}
