/** A solver's process. It warms up on seeded projects, says "ready", and then answers each task. Reading the file is not timed. */
import { type Instance, type SolutionPiece, solve } from "pmtn";
import { project } from "pmtn/families";
import { validateInstance } from "../../src/model/validate.ts";
import { importCpSat } from "../peers/or-tools.ts";
import { countdown } from "../peers/solver.ts";
import { timed } from "../suite.ts";
import { projectModel } from "./project-model.ts";

export type SolverName = "pmtn" | "cp-sat";

export interface Task {
  readonly instance: Instance;
  readonly preemption: boolean;
  readonly limit: number;
  readonly threads: number;
}

/** With preemption, CP-SAT's claims hold only for schedules that pause at whole times. */
export interface Reply {
  readonly optimal: boolean;
  readonly bound: string;
  readonly pieces: readonly SolutionPiece[];
  readonly seconds: number;
  /** Until pmtn's first schedule and bound, which come together. */
  readonly firstSeconds?: number;
}

/** In time limits. V8 compiles WebAssembly as it runs, so a cold CP-SAT is slow for long. */
const WARM_UP: Record<SolverName, number> = { pmtn: 0.1, "cp-sat": 1.5 };
const LONGEST_WARM_UP = 15;

async function byPmtn({ instance, preemption, limit, threads }: Task): Promise<Reply> {
  let firstSeconds: number | undefined;
  const { result, seconds } = await timed(() =>
    solve(instance, {
      timeLimit: limit,
      preemption,
      threads,
      onProgress(progress) {
        firstSeconds ??= progress.seconds;
      },
    }),
  );
  const { status, lowerBound, pieces } = result;
  return { optimal: status === "optimal", bound: lowerBound, pieces, seconds, firstSeconds };
}

/** It has its default parameters. It gets pmtn's first schedule and its model for free: only its own solving is timed. */
async function byCpSat({ instance, preemption, limit, threads }: Task): Promise<Reply> {
  const cpSat = await importCpSat();
  const first = await solve(instance, { preemption: false, timeLimit: 0 });
  const { proto, piecesOf } = projectModel(instance, preemption, first);
  const model = await cpSat.createModel(proto);
  const { result, seconds } = await timed(() =>
    cpSat.solve(model, { numWorkers: threads, maxTimeInSeconds: limit }),
  );
  const { status, solution, bestObjectiveBound = 0 } = result.response;
  if (!["OPTIMAL", "FEASIBLE", "UNKNOWN"].includes(status))
    throw new Error(`CP-SAT ended with status ${status}`);
  const pieces = status === "UNKNOWN" ? first.pieces : piecesOf(solution);
  return { optimal: status === "OPTIMAL", bound: `${bestObjectiveBound}`, pieces, seconds };
}

function practice(seed: number): Instance {
  const instance = project({ jobs: 20, seed, absences: 0 });
  return validateInstance({ ...instance, jobs: instance.jobs.map((job) => ({ ...job, release: 0 })) });
}

process.on("disconnect", () => process.exit());
const name = process.argv[2] as SolverName;
const [limit, threads] = process.argv.slice(3).map(Number);
const answer = name === "pmtn" ? byPmtn : byCpSat;
const left = countdown(Math.min(LONGEST_WARM_UP, WARM_UP[name] * limit));
for (let seed = 0; left() > 0; seed++)
  await answer({ instance: practice(seed), preemption: seed % 2 === 1, limit: 0.3, threads });
process.on("message", async (task: Task) => process.send?.(await answer(task)));
process.send?.("ready");
