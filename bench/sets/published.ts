/**
 * The public sets, which are not in the repository, with their published values.
 *
 *     psplib/j30/j301_1.sm, …          and j60, j90, j120
 *     psplib/without-preemption.csv    file,lower bound,best known    j30/j301_1.sm,43,43
 *     stg-50/rand0000.stg, …
 *     stg-50/without-preemption.csv    file,machines,optimum          rand0000.stg,2,131
 */
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import Papa from "papaparse";
import { type Instance, readInstance } from "pmtn";
import { exact, formatRational } from "../../src/exact/rational.ts";
import { Refusal } from "../environment.ts";
import { pathIn } from "./settings.ts";

export const PSPLIB_SETS = ["j30", "j60", "j90", "j120"] as const;
export type PsplibSet = (typeof PSPLIB_SETS)[number];

const PSPLIB =
  "Kolisch and Sprecher's PSPLIB (www.om-db.wi.tum.de/psplib), laid out as bench/sets/published.ts says";
const STG =
  "the Kasahara laboratory's Standard Task Graph Set of 50 tasks, laid out as bench/sets/published.ts says";
const WORKFLOWS =
  "WfFormat files from WfCommons (wfcommons.org) and DAX files from Pegasus (pegasus.isi.edu)";
/** corpus/psplib-j30.csv has four places. */
const ROUNDING = exact("0.0001");

/**
 * By machines, the task graphs whose listed optimum is too high. Each has a shorter schedule, which was checked against the text of the
 * file without any code of pmtn's. Their listed values count only as upper bounds.
 */
const REFUTED: Record<string, readonly string[]> = {
  4: ["0090", "0097", "0107", "0110", "0117", "0167", "0177"],
  8: ["0098", "0110", "0111", "0112", "0113", "0114", "0117", "0118"],
};

/** A makespan problem whose optimum lies in [`lower`, `upper`], as far as those are known. */
export interface Entry {
  readonly name: string;
  readonly file: string;
  readonly machines?: number;
  readonly preemption: boolean;
  readonly lower?: string;
  readonly upper?: string;
}

const rowsOf = (file: string | URL): string[][] =>
  Papa.parse<string[]>(readFileSync(file, "utf8"), { skipEmptyLines: true }).data.slice(1);

export const instanceOf = ({ file, machines }: Entry): Promise<Instance> =>
  readInstance(readFileSync(file), { name: file, machines, objective: "makespan" });

export function psplib(set: PsplibSet, preemption: boolean): Entry[] {
  const path = (name: string): string => pathIn("BENCH_SETS", `psplib/${name}`, PSPLIB);
  const table = path("without-preemption.csv");
  const rows = rowsOf(table).filter(([name]) => name.startsWith(`${set}/`));
  if (rows.length === 0) throw new Refusal(`${table} has no row for ${set}`);
  const optima = new Map(
    rowsOf(new URL("../../corpus/psplib-j30.csv", import.meta.url)).map(([name, optimum]) => [
      name,
      exact(optimum),
    ]),
  );
  return rows.map(([name, lower, upper]) => {
    const entry = { name, file: path(name), preemption };
    if (!preemption) return { ...entry, lower, upper };
    const optimum = optima.get(basename(name));
    // A schedule without preemption serves with it too, but a bound does not.
    if (!optimum) return { ...entry, upper };
    return {
      ...entry,
      lower: formatRational(optimum.sub(ROUNDING)),
      upper: formatRational(optimum.add(ROUNDING)),
    };
  });
}

export function standardTaskGraphs(): Entry[] {
  const path = (name: string): string => pathIn("BENCH_SETS", `stg-50/${name}`, STG);
  return rowsOf(path("without-preemption.csv")).map(([name, machines, optimum]) => ({
    name: `${name} on ${machines} machines`,
    file: path(name),
    machines: Number(machines),
    preemption: false,
    lower: REFUTED[machines]?.includes(name.slice(4, 8)) ? undefined : optimum,
    upper: optimum,
  }));
}

export const unbrokenSet = (set: PsplibSet | "stg"): Entry[] =>
  set === "stg" ? standardTaskGraphs() : psplib(set, false);

export function workflows(machineCounts: readonly number[]): Entry[] {
  const files = ["wfformat", "dax"].flatMap((kind) => {
    const folder = pathIn("BENCH_WORKFLOWS", kind, WORKFLOWS);
    const names = readdirSync(folder).filter((name) => /\.(?:json|xml|dax)$/.test(name));
    if (names.length === 0) throw new Refusal(`${folder} has no workflow`);
    return names.sort().map((name) => join(folder, name));
  });
  return files.flatMap((file) =>
    machineCounts.map((machines) => ({
      name: `${basename(file)} on ${machines} machines`,
      file,
      machines,
      preemption: false,
    })),
  );
}
