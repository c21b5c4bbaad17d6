/**
 * The baseline: a plain list schedule with no preemption. Whenever a machine is free, it starts the ready job that has
 * the longest path from its own start to the end of the graph. It shares only the heap with the solver's list schedules.
 */

import { check, type InstanceInput } from "pmtn";
import { commonDenominator, scaledDown } from "../src/exact/integers.ts";
import { problemOf } from "../src/model/validate.ts";
import { Heap } from "../src/solver/runtime/heap.ts";

/** The value of the list schedule, once it has passed `check`. */
export function criticalPathValue(instance: InstanceInput): string {
  const { machines, ids, order, predecessors, successors, ...problem } = problemOf(instance);
  const scale = commonDenominator([...problem.release, ...problem.duration]);
  const [ready, duration] = [problem.release, problem.duration].map((times) =>
    times.map((time) => Number(scaledDown(time, scale))),
  );
  const level = duration.slice();
  for (const job of order.toReversed()) {
    for (const next of successors[job]) level[job] = Math.max(level[job], duration[job] + level[next]);
  }

  const [coming, waiting, free] = [new Heap(), new Heap(), new Heap()];
  const blockers = predecessors.map((list) => list.length);
  for (const job of order) if (blockers[job] === 0) coming.push(job, ready[job]);
  for (let machine = 1; machine <= machines; machine++) free.push(machine, 0);
  const pieces = [];
  for (let time = 0; pieces.length < ids.length; ) {
    time = Math.max(time, free.firstKey, waiting.size > 0 ? 0 : coming.firstKey);
    while (coming.size > 0 && coming.firstKey <= time) {
      const job = coming.pop() as number;
      waiting.push(job, -level[job]);
    }
    const [job, machine] = [waiting.pop() as number, free.pop() as number];
    const end = time + duration[job];
    pieces.push({ job: ids[job], machine, start: `${time}/${scale}`, end: `${end}/${scale}` });
    free.push(machine, end);
    for (const next of successors[job]) {
      ready[next] = Math.max(ready[next], end);
      if (--blockers[next] === 0) coming.push(next, ready[next]);
    }
  }

  const { value, problems } = check(instance, { preemptive: false, pieces });
  if (value === undefined) throw new Error(`the list schedule is infeasible: ${problems.join("; ")}`);
  return value;
}
