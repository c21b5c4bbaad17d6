/** From nodes and edges to jobs and their order. */
import { InputError } from "../../model/input-error.ts";
import { LIMITS } from "../../model/limits.ts";
import type { Arrows } from "../options.ts";
import { tooMany } from "../task-graph.ts";
import type { Node } from "./graph.ts";
import type { Part } from "./tools/tool.ts";

export interface Step {
  /** Counts the steps before it. */
  readonly number: number;
  readonly part: Part;
  readonly node: Node;
  readonly isJunction: boolean;
  after: readonly Step[];
}

/** A step for each part of each node. */
export function stepsOf(nodes: readonly Node[], parts: readonly Part[][], arrows: Arrows): Step[] {
  let count = 0;
  const steps = nodes.map((node, i) =>
    parts[i].map((part) => ({
      number: count++,
      part,
      node,
      isJunction: part.isJunction ?? false,
      after: [] as Step[],
    })),
  );
  let arcs = 0;
  for (const head of nodes) {
    for (const tail of head.arcs.keys()) {
      const earlier = steps[(arrows === "before" ? tail : head).number];
      const later = steps[(arrows === "before" ? head : tail).number];
      arcs += earlier.length * later.length;
      if (arcs > LIMITS.arcs) throw new InputError(tooMany("arcs"));
      for (const step of later) for (const other of earlier) step.after.push(other);
    }
  }
  return steps.flat();
}

/**
 * Puts each job straight after the jobs behind its junctions. A junction stays, as a milestone, where that would
 * multiply the arcs, or where it lies on a cycle for validation to name.
 */
export function withoutJunctions(steps: readonly Step[]): Step[] {
  const { order, users } = junctionsInOrder(steps);
  const passed = new Uint8Array(steps.length);
  const lastFoundBy = new Int32Array(steps.length).fill(-1);
  const behind = ({ number, after }: Step): readonly Step[] => {
    if (after.length === 1) return passed[after[0].number] ? after[0].after : after;
    const found: Step[] = [];
    const add = (step: Step): void => {
      if (lastFoundBy[step.number] !== number) found.push(step);
      lastFoundBy[step.number] = number;
    };
    for (const other of after) {
      if (passed[other.number]) other.after.forEach(add);
      else add(other);
    }
    return found;
  };

  for (const junction of order) {
    const { number, after } = junction;
    if (users[number] > 0) junction.after = behind(junction);
    if (users[number] === 0 || after.length <= 1 || !isCrowded(junction.after.length, users[number]))
      passed[number] = 1;
  }
  const kept = steps.filter(({ number }) => !passed[number]);
  for (const step of kept) if (!step.isJunction) step.after = behind(step);
  return kept;
}

const isCrowded = (before: number, after: number): boolean =>
  before > 2000 || (Math.min(before, after) > 20 && before * after > 5000);

/**
 * Each junction after those that it follows, without those on or before a cycle of junctions. `users` counts the
 * ways from each, through junctions, to a job.
 */
function junctionsInOrder(steps: readonly Step[]): { order: Step[]; users: Float64Array } {
  const followers = new Int32Array(steps.length);
  const users = new Float64Array(steps.length);
  for (const { isJunction, after } of steps) {
    for (const { number } of after) (isJunction ? followers : users)[number]++;
  }
  const order = steps.filter(({ isJunction, number }) => isJunction && followers[number] === 0);
  for (const { number, after } of order) {
    for (const other of after) {
      users[other.number] += users[number];
      if (--followers[other.number] === 0 && other.isJunction) order.push(other);
    }
  }
  return { order: order.reverse(), users };
}

/** Each step's id and name. Where parts have one id, they take their spare ids. */
export function identify(steps: readonly Step[]): Map<Step, { id: string; name?: string }> {
  const counts = new Map<string, number>();
  for (const { part } of steps) counts.set(part.id, (counts.get(part.id) ?? 0) + 1);
  return new Map(
    steps.map((step) => {
      const { id, name, spareId } = step.part;
      if (counts.get(id) === 1) return [step, { id, name }];
      return [step, spareId ? { id: spareId, name } : { id: step.node.name, name: name ?? id }];
    }),
  );
}
