/** A good order for Σ w_j C_j on one machine with no release dates. Where machines are scarce, it is a good list for them too. */

import type { Adjacency } from "../../../model/precedence.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import { sidneyBlocks } from "../bounds/sidney.ts";
import type { RoughProblem } from "./rough.ts";

/** Looks at jobs and arcs that the refinement may take. */
const EFFORT = 3e7;

/** Sidney's blocks in turn, each refined by moving jobs with their relatives. `start` is each job's place in a topological order. */
export function* singleMachineOrder(rough: RoughProblem, start: Float64Array): Task<number[]> {
  const { weight, duration, problem } = rough;
  const { predecessors, successors } = problem;
  const { blocks } = yield* sidneyBlocks({ predecessors, weight, duration });
  const size = predecessors.reduce((total, list) => total + 1 + list.length, 0);
  const reach = Math.ceil(EFFORT / size / 8);
  const marks = new Int32Array(weight.length).fill(-1);
  for (const block of blocks) {
    block.sort((a, b) => start[a] - start[b]);
    // Moving jobs earlier is moving them later in the mirrored problem, where weight and work swap roles.
    for (let round = 0, moved = block.length > 1; moved && round < 6; round++) {
      const later = yield* postpone(block, successors, weight, duration, reach, marks);
      const earlier = yield* postpone(block.reverse(), predecessors, duration, weight, reach, marks);
      block.reverse();
      moved = later || earlier;
    }
  }
  return blocks.flat();
}

/**
 * Moves each job, with the descendants that it meets, to the later place where that gains most. When they pass another job,
 * it gains its weight times their work, and they lose their weight times its work. Returns whether any job moved.
 */
function* postpone(
  order: number[],
  successors: Adjacency,
  weight: Float64Array,
  duration: Float64Array,
  reach: number,
  marks: Int32Array,
): Task<boolean> {
  let moved = false;
  for (let first = order.length - 2; first >= 0; first--) {
    const carried: number[] = [];
    let [heft, work, gain, bestGain, bestEnd] = [0, 0, 0, 0, first];
    marks[order[first]] = first;
    for (let place = first; place < Math.min(order.length, first + reach); place++) {
      const job = order[place];
      if (marks[job] === first) {
        carried.push(job);
        heft += weight[job];
        work += duration[job];
        for (const next of successors[job]) marks[next] = first;
      } else {
        gain += weight[job] * work - heft * duration[job];
        if (gain > bestGain) [bestGain, bestEnd] = [gain, place + 1];
      }
    }
    const span = order.slice(first, bestEnd);
    let place = first;
    for (const job of span) if (marks[job] !== first) order[place++] = job;
    for (const job of span) if (marks[job] === first) order[place++] = job;
    for (const job of carried) {
      marks[job] = -1;
      for (const next of successors[job]) marks[next] = -1;
    }
    moved ||= span.length > 0;
    if (sliceIsOver()) yield;
  }
  return moved;
}
