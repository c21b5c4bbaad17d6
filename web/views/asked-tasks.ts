/** The views' work that a user asks for. It needs the solver or the readers, so it has a worker of its own. */
import { readSolution } from "../../src/formats/parse.ts";
import type { Instance } from "../../src/model/instance.ts";
import type { Solution } from "../../src/model/solution.ts";
import { normalize } from "../../src/study/normalize/normalize.ts";
import { solveOtherWay } from "../../src/study/pausing.ts";
import { partitionOf, scheduleData } from "../../src/theory/partition.ts";
import type { Scheduled } from "./tasks.ts";

const LIMITS = { timeLimit: 20, memoryLimit: 256 };

export const askedTasks = {
  normalize: ({ instance, pieces }: Scheduled) => normalize(instance, { pieces }, LIMITS),
  solveOtherWay: ({ instance, solution }: { instance: Instance; solution: Solution }) =>
    solveOtherWay(instance, solution, LIMITS) as Promise<Solution>,
  async readSchedule({ instance, source }: { instance: Instance; source: File | string }) {
    const warnings: string[] = [];
    const onWarning = (message: string) => void warnings.push(message);
    const solution = await (typeof source === "string"
      ? readSolution(source, { onWarning })
      : readSolution(new Uint8Array(await source.arrayBuffer()), { name: source.name, onWarning }));
    return { ...scheduleData(partitionOf(instance, solution)), warnings };
  },
};
