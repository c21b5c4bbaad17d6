/**
 * The current build beside an earlier commit, BENCH_RELEASE. In each round both start in new processes and take turns, case by
 * case, so that they meet the same noise. Rounds go on for about BENCH_SECONDS in all, and more seconds narrow the intervals.
 */
import { type ChildProcess, execFileSync, fork } from "node:child_process";
import { join } from "node:path";
import type { Solution } from "pmtn";
import { type Case, loadCorpus } from "../../test/support/corpus.ts";
import { assertRight } from "../measure.ts";
import { buildCommit, ROOT } from "../release/build.ts";
import { comparisonRow, type Pair } from "../release/compare.ts";
import { type Row, timed } from "../suite.ts";

const RELEASE = process.env.BENCH_RELEASE || "3841eb8";
const SECONDS = Number(process.env.BENCH_SECONDS || 120);
const TIME_LIMIT = 60;
/** Each set's share of the time. Start-up has the rest. */
const SETS = [
  ["small", 0.1],
  ["typical", 0.15],
  ["hard", 0.25],
  ["frontier", 0.4],
] as const;
const EXAMPLE = join(ROOT, "examples/halving-2.json");
const EXAMPLE_OPTIMUM = "363/8";

const turnsIn = (round: number): number[] => (round % 2 === 0 ? [0, 1] : [1, 0]);

/** An even number of rounds, so that each build goes first as often as the other. */
async function rounds(share: number, play: (round: number) => Promise<Pair>): Promise<Pair[]> {
  const end = performance.now() + 1000 * SECONDS * share;
  const pairs: Pair[] = [];
  do {
    for (let i = 0; i < 2; i++) pairs.push(await play(pairs.length));
  } while (performance.now() < end);
  return pairs;
}

function replyOf<T>(solver: ChildProcess): Promise<T> {
  return new Promise((resolve, reject) => {
    const fail = (): void =>
      reject(new Error(`the build in ${solver.spawnargs.at(-1)} ended without an answer`));
    solver.once("exit", fail).once("message", (reply) => {
      solver.off("exit", fail);
      resolve(reply as T);
    });
  });
}

/** An answer that is not proved would have the time limit as its time, and so hide any difference. */
function assertProved(known: Case, solution: Solution, build: string): void {
  const name = `${known.name}, by the build in ${build}`;
  assertRight({ ...known, name }, solution);
  if (solution.status !== "optimal") throw new Error(`no proof within ${TIME_LIMIT} s on ${name}`);
}

async function solveAll(builds: readonly string[], cases: readonly Case[], round: number): Promise<Pair> {
  const solvers: ChildProcess[] = [];
  const totals: [number, number] = [0, 0];
  const answers: Parameters<typeof assertProved>[] = [];
  try {
    for (const side of turnsIn(round))
      solvers[side] = fork(join(ROOT, "bench/release/solver.js"), [builds[side]], { execArgv: [] });
    await Promise.all(solvers.map(replyOf));
    for (const [i, known] of cases.entries()) {
      for (const side of turnsIn(round + i)) {
        solvers[side].send({ instance: known.instance, timeLimit: TIME_LIMIT });
        const { solution, seconds } = await replyOf<{ solution: Solution; seconds: number }>(solvers[side]);
        totals[side] += seconds;
        answers.push([known, solution, builds[side]]);
      }
    }
  } finally {
    for (const solver of solvers) solver.kill();
  }
  for (const answer of answers) assertProved(...answer);
  return totals;
}

async function startUp(builds: readonly string[], round: number): Promise<Pair> {
  const times: [number, number] = [0, 0];
  for (const side of turnsIn(round)) {
    const args = [join(builds[side], "dist/cli/main.js"), "solve", EXAMPLE];
    const { result, seconds } = await timed(async () =>
      execFileSync(process.execPath, args, { encoding: "utf8" }),
    );
    if (!result.includes(EXAMPLE_OPTIMUM) || !result.includes("optimal (proved)"))
      throw new Error(`wrong answer on J_2, by the build in ${builds[side]}`);
    times[side] = seconds;
  }
  return times;
}

export default async function* release(): AsyncIterable<Row> {
  const builds = [buildCommit(RELEASE), ROOT];
  for (const [set, share] of SETS) {
    const cases = loadCorpus(set);
    const pairs = await rounds(share, (round) => solveAll(builds, cases, round));
    yield comparisonRow(`all ${cases.length} of ${set}`, RELEASE, pairs);
  }
  const rest = SETS.reduce((left, [, share]) => left - share, 1);
  yield comparisonRow("`pmtn solve` on J_2", RELEASE, await rounds(rest, (round) => startUp(builds, round)));
}
