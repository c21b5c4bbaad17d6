import highsModule, { type Highs } from "highs";
import { max, type Rational, rational, sum, ZERO } from "../../src/exact/rational.ts";
import { assignMachines, type Slice, wrapSlices } from "../../src/model/layout.ts";
import type { Problem } from "../../src/model/problem.ts";
import { solutionPieces } from "../../src/model/solution.ts";
import { problemOf } from "../../src/model/validate.ts";
import { type EventModel, eventModel } from "./milp-model.ts";
import { slotted } from "./prepare.ts";
import { countdown, type Solver } from "./solver.ts";

/** Amounts of work are rounded to this many parts of a unit: 2⁷·3³·5²·7, which has the usual denominators. */
const PARTS = 604_800;
/** Less work than this may come of HiGHS's tolerances, in an interval where the job must not run. */
const NOISE = 5e-5;

export async function loadMilp(): Promise<Solver> {
  const highs = await (highsModule as unknown as () => Promise<Highs>)();
  const { optimal, timeLimit } = highs.constants.modelStatus;
  return async ({ instance, slots, limit }) => {
    const left = countdown(limit);
    const problem = problemOf(instance);
    const events = eventModel(slotted(problem, slots));
    return highs.withModel(events.data, (model) => {
      model.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0, time_limit: left() });
      model.setSolution({ colValue: events.start });
      model.run();
      const status = model.getModelStatus();
      if (status !== optimal && status !== timeLimit) throw new Error(`HiGHS ended with status ${status}`);
      const bound = Number(model.info.get("mip_dual_bound")) / slots;
      const hasSchedule = Number.isFinite(model.getObjectiveValue());
      const slices = hasSchedule && exactSlices(problem, events, model.getSolution().colValue, slots);
      return {
        optimal: status === optimal,
        ...(Number.isFinite(bound) && { bound }),
        ...(slices && { pieces: solutionPieces(problem, assignMachines(wrapSlices(slices))) }),
      };
    });
  };
}

/** Keeps a floating-point solution's amounts of work, rounded, and makes each interval just long enough for them. */
function exactSlices(problem: Problem, { done }: EventModel, values: Float64Array, slots: number): Slice[] {
  const work = done[0].map(() => new Map<number, Rational>());
  problem.duration.forEach((duration, job) => {
    const totals = done[job].map((variable) => values[variable] / slots);
    const busy = [...totals.keys()].filter((k) => k > 0 && totals[k] - totals[k - 1] > NOISE);
    let given = ZERO;
    for (const k of busy) {
      const next = k === busy.at(-1) ? duration : rational(Math.round(totals[k] * PARTS), PARTS);
      work[k].set(job, next.sub(given));
      given = next;
    }
  });
  let end = ZERO;
  return work.map((amounts) => {
    const start = [...amounts.keys()].map((job) => problem.release[job]).reduce(max, end);
    end = start.add([...amounts.values()].reduce(max, sum(amounts.values()).div(problem.machines)));
    return { start, end, work: amounts };
  });
}
