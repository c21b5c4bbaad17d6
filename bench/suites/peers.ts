/** pmtn beside a MILP and CP-SAT, on each family at growing sizes. ../peers/settings.ts lists its variables. */
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { Refusal } from "../environment.ts";
import { FAMILIES, type Family } from "../peers/families.ts";
import { installOrTools } from "../peers/or-tools.ts";
import { plot } from "../peers/plot.ts";
import { caseName, contradictions, pairsOf, type Result } from "../peers/results.ts";
import { Runner } from "../peers/runner.ts";
import { CACHE, type Settings, settingsOf } from "../peers/settings.ts";
import { SOLVERS } from "../peers/solver.ts";
import { tables } from "../peers/tables.ts";
import { formatSeconds, type Row } from "../suite.ts";

const PLOT = fileURLToPath(new URL("../../docs/images/peers.svg", import.meta.url));

const load = (file: string): Result[] => (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : []);

function replace(file: string, text: string): void {
  writeFileSync(`${file}.part`, text);
  renameSync(`${file}.part`, file);
}

/** Runs a solver at each size, up to the first from `reach` on at which it proves none. */
async function climb(runner: Runner, family: Family, settings: Settings, reach: number): Promise<Result[]> {
  const results: Result[] = [];
  for (const jobs of settings.sizes) {
    for (const seed of settings.seeds) {
      const result = await runner.run(family, jobs, seed, settings.limit);
      const { solver, proved, killed, seconds, value = "none", bound = "none" } = result;
      const end = proved ? "proved" : killed ? "killed" : "stopped";
      console.error(
        `${caseName(result)}: ${solver} ${end} at ${formatSeconds(seconds)}; value ${value}, bound ${bound}`,
      );
      results.push(result);
    }
    if (jobs >= reach && !results.some((result) => result.jobs === jobs && result.proved)) break;
  }
  return results;
}

/** The peers go first, so that pmtn can follow them as far as they get. Each finished climb replaces the stored one. */
async function runAll(settings: Settings, file: string): Promise<void> {
  const { solvers, families, lanes } = settings;
  if (solvers.includes("cp-sat")) installOrTools();
  for (const solver of solvers.toReversed()) {
    const queue = families.toReversed();
    const lane = async (): Promise<void> => {
      const runner = new Runner(solver);
      try {
        for (let family = queue.shift(); family; family = queue.shift()) {
          const { name } = family;
          const others = (): Result[] =>
            load(file).filter((old) => old.family !== name || old.solver !== solver);
          const followed = solver === "pmtn" ? others().filter((peer) => peer.family === name) : [];
          const results = await climb(
            runner,
            family,
            settings,
            Math.max(0, ...followed.map(({ jobs }) => jobs)),
          );
          replace(file, JSON.stringify([...others(), ...results], undefined, 1));
        }
      } finally {
        runner.close();
      }
    };
    await Promise.all(Array.from({ length: lanes }, lane));
  }
}

async function* report(settings: Settings): AsyncIterable<Row | string> {
  const { stem, sizes, seeds, limit, isStandard } = settings;
  const file = `${stem}.json`;
  mkdirSync(CACHE, { recursive: true });
  await runAll(settings, file);
  const results = load(file);
  if (results.length === 0) throw new Refusal(`there are no results to redraw in ${file}`);
  const wrong = contradictions(results);
  if (wrong.length > 0) throw new Refusal(`WRONG ANSWERS, kept in ${file}:\n${wrong.join("\n")}`);

  const hasSchedule = ({ solver, value }: Result): boolean => solver !== "pmtn" && value !== undefined;
  const schedules = results.filter(hasSchedule).length;
  const compared = pairsOf(results).filter(
    ({ peer, own }) => hasSchedule(peer) && own.bound !== undefined,
  ).length;
  const killed = results.filter((result) => result.killed).length;
  yield {
    work: `${results.length} runs of at most ${limit} s, ${killed} of them killed for overrunning or out of memory`,
    target: "every peer's schedule is feasible, and not below pmtn's bound",
    measured: `${schedules} feasible; ${compared} compared with a bound, and none below it`,
    met: compared === schedules,
  };
  yield* tables(results, sizes, seeds.length);

  // The docs get only a complete plot with the standard settings.
  const climbs = new Set(results.map(({ family, solver }) => `${family} ${solver}`));
  const picture = isStandard && climbs.size === FAMILIES.length * SOLVERS.length ? PLOT : `${stem}.svg`;
  replace(picture, plot(results, limit, seeds.length));
  yield `The plot is in ${relative(".", picture)}, and the raw results are in ${relative(".", file)}.`;
}

export default async function* peers(): AsyncIterable<Row | string> {
  try {
    yield* report(settingsOf(process.env));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    console.error(`peers: ${error.message}`);
    process.exitCode = 1;
  }
}
