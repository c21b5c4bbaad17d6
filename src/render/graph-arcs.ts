/** Which arcs a picture of the precedence graph shows. */
import { InputError } from "../model/input-error.ts";
import type { Adjacency } from "../model/precedence.ts";
import type { Problem } from "../model/problem.ts";
import { counted } from "../model/words.ts";

/** Past either, nothing can be made out, and a viewer takes long to open the file. */
const MOST_JOBS = 10_000;
const MOST_ARCS = 20_000;

export class GraphTooLarge extends InputError {}

export const countArcs = (arcs: Adjacency): number => arcs.reduce((count, { length }) => count + length, 0);

/**
 * Each job's predecessors, less those that it also follows by way of another: the transitive reduction. Taken from the
 * latest, a predecessor is implied exactly if it is an ancestor of one that was kept. Only a kept arc costs a pass over a
 * row of bits, so the limit on them bounds the time too.
 */
export function neededArcs({ predecessors, order }: Problem, mostArcs = MOST_ARCS): Adjacency {
  if (order.length > MOST_JOBS) {
    throw new GraphTooLarge(
      `the graph is too large to draw: it has ${counted(order.length, "job")}, and the limit is ${MOST_JOBS}`,
    );
  }
  const position = new Int32Array(order.length);
  for (const [i, job] of order.entries()) position[job] = i;
  const words = (order.length + 31) >> 5;
  const ancestors = new Int32Array(words * order.length);
  const needed = [...predecessors];
  let count = 0;
  for (const job of order) {
    const kept = new Set<number>();
    for (const place of new Int32Array(predecessors[job])
      .map((other) => position[other])
      .sort()
      .reverse()) {
      const other = order[place];
      const [word, bit] = [job * words + (other >> 5), 1 << (other & 31)];
      if (ancestors[word] & bit) continue;
      if (++count > mostArcs) {
        throw new GraphTooLarge(
          `the graph is too large to draw: even without those that others imply, it has more arcs than the limit of ${mostArcs}`,
        );
      }
      kept.add(other);
      ancestors[word] |= bit;
      for (let i = 0; i < words; i++) ancestors[job * words + i] |= ancestors[other * words + i];
    }
    needed[job] = predecessors[job].filter((other) => kept.has(other));
  }
  return needed;
}

export const impliedNote = (count: number): string =>
  `Not shown: ${counted(count, "arc")} that others imply.`;
