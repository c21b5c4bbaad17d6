/**
 * The environment variables of the suites on public sets:
 *
 *     BENCH_SETS       the folder with psplib/ and stg-50/; published.ts gives their layout
 *     BENCH_WORKFLOWS  the folder with wfformat/ and dax/
 *     BENCH_ONLY       sets with commas between, such as j30,j60 or stg; by default all that the suite has
 *     BENCH_EVERY      k, to run every k-th instance of a whole set; 1
 *     BENCH_SAMPLE     instances of each set, in a suite that takes a sample; 24
 *     BENCH_LIMIT      seconds a run; 10
 *     BENCH_THREADS    threads a run, for pmtn and CP-SAT alike; 1
 *     BENCH_LANES      processes side by side; 1
 *     BENCH_RESULTS    a JSON-lines file that takes each result as it comes; a run that it holds is not made again
 */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { chosen, Refusal, wholeIn } from "../environment.ts";

const { env } = process;

export const onlyOf = <Name extends string>(names: readonly Name[]): Name[] =>
  chosen(env, "BENCH_ONLY", names);
export const threadCount = (): number => wholeIn(env, "BENCH_THREADS", 1);
export const laneCount = (): number => wholeIn(env, "BENCH_LANES", 1);
export const resultsFile = (): string | undefined => env.BENCH_RESULTS || undefined;

export function timeLimit(): number {
  const seconds = Number(env.BENCH_LIMIT || 10);
  if (seconds > 0 && seconds < Infinity) return seconds;
  throw new Refusal(`BENCH_LIMIT must be a number of seconds above 0, not "${env.BENCH_LIMIT}"`);
}

export function everyKth<T>(all: readonly T[]): T[] {
  const k = wholeIn(env, "BENCH_EVERY", 1);
  return all.filter((_, i) => i % k === 0);
}

/** Evenly spread, because a set is in order of its generator's parameters. */
export function sampleOf<T>(all: readonly T[]): T[] {
  const length = Math.min(all.length, wholeIn(env, "BENCH_SAMPLE", 24));
  return Array.from({ length }, (_, i) => all[Math.floor(((i + 0.5) * all.length) / length)]);
}

/** A path in the folder that a variable names. `what` tells a user who lacks it what to get. */
export function pathIn(variable: string, path: string, what: string): string {
  const folder = env[variable];
  if (folder && existsSync(join(folder, path))) return join(folder, path);
  const lack = folder ? `${join(folder, path)} is missing` : `${variable} is not set`;
  throw new Refusal(`${lack}. Set ${variable} to a folder that has ${path}: ${what}.`);
}
