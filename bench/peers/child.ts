/** A solver's process. It loads and warms up, says "ready", and then sends a timed answer to each task. */
import { timed } from "../suite.ts";
import { FAMILIES } from "./families.ts";
import { countdown, type Solver, type SolverName, type Task } from "./solver.ts";

/** Seconds. V8 compiles WebAssembly as it runs, and a cold CP-SAT takes seconds over what a warm one does in 0.1 s. */
const WARM_UP: Record<SolverName, number> = { pmtn: 1, milp: 3, "cp-sat": 15 };

const LOADERS: Record<SolverName, () => Promise<Solver>> = {
  async pmtn() {
    const { solve } = await import("pmtn");
    return async ({ instance, limit }) => {
      const { status, lowerBound, pieces } = await solve(instance, { timeLimit: limit });
      return { optimal: status === "optimal", bound: lowerBound, pieces };
    };
  },
  milp: async () => (await import("./milp.ts")).loadMilp(),
  "cp-sat": async () => (await import("./cp-sat.ts")).loadCpSat(),
};

process.on("disconnect", () => process.exit());
const name = process.argv[2] as SolverName;
const solver = await LOADERS[name]();
const left = countdown(WARM_UP[name]);
for (let seed = 0; left() > 0; seed++) {
  const family = FAMILIES[seed % FAMILIES.length];
  await solver({ ...family, instance: family.make({ jobs: 12, seed }), limit: 0.3 });
}
process.on("message", async (task: Task) => process.send?.(await timed(() => solver(task))));
process.send?.("ready");
