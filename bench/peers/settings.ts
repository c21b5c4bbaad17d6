/**
 * The benchmark's environment variables:
 *
 *     PEERS_FAMILIES, PEERS_SOLVERS  names with commas between; the stored results of the others are kept
 *     PEERS_REDRAW=1                 runs nothing, and reports the stored results
 *     PEERS_LIMIT, PEERS_SEEDS       seconds a run, and instances a size
 *     PEERS_LARGEST                  the most jobs
 *     PEERS_LANES                    runs at once
 */
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { chosen, type Environment, wholeIn } from "../environment.ts";
import { FIRST_SEED } from "../fresh.ts";
import { FAMILIES, type Family, SIZES } from "./families.ts";
import { SOLVERS, type SolverName } from "./solver.ts";

export const CACHE = fileURLToPath(new URL("cache", import.meta.url));

const [LIMIT, SEEDS] = [10, 4];

export interface Settings {
  readonly families: readonly Family[];
  readonly solvers: readonly SolverName[];
  readonly limit: number;
  readonly seeds: readonly number[];
  readonly sizes: readonly number[];
  readonly lanes: number;
  /** Whether the limit, seeds and sizes are those of the docs. */
  readonly isStandard: boolean;
  /** The results' path, less its extension. Only results with the same limit, seeds and sizes share one. */
  readonly stem: string;
}

export function settingsOf(env: Environment): Settings {
  const whole = (variable: string, standard: number, least = 1): number =>
    wholeIn(env, variable, standard, least);
  const [limit, seeds] = [whole("PEERS_LIMIT", LIMIT), whole("PEERS_SEEDS", SEEDS)];
  const sizes = SIZES.filter((jobs) => jobs <= whole("PEERS_LARGEST", Math.max(...SIZES), SIZES[0]));
  const names = FAMILIES.map(({ name }) => name);
  const families = chosen(env, "PEERS_FAMILIES", names);
  return {
    families: FAMILIES.filter(({ name }) => families.includes(name)),
    solvers: whole("PEERS_REDRAW", 0, 0) ? [] : chosen(env, "PEERS_SOLVERS", SOLVERS),
    limit,
    seeds: Array.from({ length: seeds }, (_, i) => FIRST_SEED + i),
    sizes,
    lanes: whole("PEERS_LANES", 2),
    isStandard: limit === LIMIT && seeds === SEEDS && sizes.length === SIZES.length && !env.BENCH_SEED,
    stem: join(CACHE, `${limit}s-${seeds}-seeds-from-${FIRST_SEED}-to-${sizes.at(-1)}-jobs`),
  };
}
