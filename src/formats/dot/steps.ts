/** From nodes and edges to jobs and their order. */
import { InputError } from "../../model/input-error.ts";
import { LIMITS } from "../../model/limits.ts";
import type { Arrows } from "../options.ts";
import { tooMany } from "../task-graph.ts";
import type { Node } from "./graph.ts";
import type { Part } from "./tools/tool.ts";

export interface Step {
  readonly part: Part;
  readonly node: Node;
  readonly isJunction: boolean;
  after: readonly Step[];
}

/** A step for each part of each node. */
export function stepsOf(nodes: readonly Node[], parts: readonly Part[][], arrows: Arrows): Step[] {
  const steps = nodes.map((node, i) =>
    parts[i].map((part) => ({ part, node, isJunction: part.isJunction ?? false, after: [] as Step[] })),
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
  const order = junctionsInOrder(steps);
  const users = usersOf(steps, order);
  const passed = new Set<Step>();
  const behind = ({ after }: Step): readonly Step[] => {
    if (after.length === 1) return passed.has(after[0]) ? after[0].after : after;
    const found = new Set<Step>();
    for (const other of after) {
      if (!passed.has(other)) found.add(other);
      else for (const job of other.after) found.add(job);
    }
    return [...found];
  };

  for (const junction of order) {
    const [merges, jobsAfter] = [junction.after.length > 1, users.get(junction) ?? 0];
    if (jobsAfter > 0) junction.after = behind(junction);
    if (jobsAfter === 0 || !merges || !isCrowded(junction.after.length, jobsAfter)) passed.add(junction);
  }
  const kept = steps.filter((step) => !passed.has(step));
  for (const step of kept) step.after = behind(step);
  return kept;
}

const isCrowded = (before: number, after: number): boolean =>
  before > 2000 || (Math.min(before, after) > 20 && before * after > 5000);

/** Each after the junctions that it follows. Those on or after a cycle of junctions are missing. */
function junctionsInOrder(steps: readonly Step[]): Step[] {
  const junctions = steps.filter(({ isJunction }) => isJunction);
  const waits = new Map<Step, number>();
  const followers = new Map<Step, Step[]>();
  for (const junction of junctions) {
    for (const other of junction.after) {
      if (!other.isJunction) continue;
      waits.set(junction, (waits.get(junction) ?? 0) + 1);
      if (!followers.get(other)?.push(junction)) followers.set(other, [junction]);
    }
  }
  const order = junctions.filter((junction) => !waits.has(junction));
  for (const junction of order) {
    for (const next of followers.get(junction) ?? []) {
      const left = (waits.get(next) ?? 0) - 1;
      waits.set(next, left);
      if (left === 0) order.push(next);
    }
  }
  return order;
}

/** For each junction, the ways from it through junctions to a step that stays. */
function usersOf(steps: readonly Step[], order: readonly Step[]): Map<Step, number> {
  const users = new Map(order.map((junction) => [junction, 0]));
  const add = ({ after }: Step, ways: number): void => {
    for (const other of after) {
      const known = users.get(other);
      if (known !== undefined) users.set(other, known + ways);
    }
  };
  for (const step of steps) if (!users.has(step)) add(step, 1);
  for (const junction of order.toReversed()) add(junction, users.get(junction) ?? 0);
  return users;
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
