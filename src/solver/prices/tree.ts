/** Branch and bound on the times at which jobs end. The least bound goes first. Both programs of this folder search by it. */
import { compare, formatRational, min, type Rational } from "../../exact/rational.ts";
import { Heap } from "../runtime/heap.ts";
import type { Incumbent } from "../runtime/incumbent.ts";
import type { ProofStep } from "../runtime/proof.ts";
import type { Task } from "../runtime/task.ts";

const MOST_CASES = 20_000;

/** By job, in ticks: it ends from `low` to `high`. */
export interface Windows {
  readonly low: Float64Array;
  readonly high: Float64Array;
}

/** A bound on one case, with the step that closes the case for any target up to it. */
export interface Closing {
  readonly bound: Rational;
  readonly step: () => ProofStep;
}

/** In the first case the job ends by the time, and in the second it ends no earlier than `later`. */
export interface Split {
  readonly job: number;
  readonly time: number;
  readonly later: number;
}

export interface Relaxation<State> {
  /** The step that opens the search. Its second entry will be the target. */
  readonly opening: ProofStep;
  /** Bounds a case, from the state of the case that holds it. It may report better bounds as it goes. */
  solve(
    windows: Windows,
    state: State,
    report: (closing: Closing) => void,
  ): Task<{ state: State; split?: Split }>;
}

/** What is known of a case. It only grows stronger, and is the search's proof. */
interface Case {
  closing?: Closing;
  split?: Split & { readonly cases: readonly Case[] };
}

interface Node<State> {
  readonly known: Case;
  readonly windows: Windows;
  readonly state: State;
  bound: Rational;
}

/** It ends once no case can raise the bound, or once `patience` cases have changed nothing. */
export function* searchCases<State>(
  relaxation: Relaxation<State>,
  windows: Windows,
  state: State,
  incumbent: Incumbent,
  patience = Infinity,
): Task {
  const root: Case = {};
  // Until it has a bound of its own, the root has the incumbent's, which proves nothing new.
  const nodes: (Node<State> | undefined)[] = [{ known: root, windows, state, bound: incumbent.lowerBound }];
  const boundOf = (place: number): Rational => (nodes[place] as Node<State>).bound;
  const open = new Heap({ winsTie: (a, b) => (compare(boundOf(a), boundOf(b)) || b - a) < 0 });
  /** The least bound of the cases that could not be split. */
  let stuck = incumbent.value;
  const raise = (current: Rational): void => {
    const bound = [stuck, incumbent.value, open.size > 0 ? boundOf(open.first) : current].reduce(
      min,
      current,
    );
    if (compare(bound, incumbent.lowerBound) > 0)
      incumbent.raise(bound, () => stepsOf(relaxation.opening, root, bound), nodes.length / 500);
  };

  open.push(0);
  for (let idle = 0; open.size > 0 && idle < patience && nodes.length < MOST_CASES; ) {
    const { lowerBound, value } = incumbent;
    if (compare(lowerBound, min(stuck, value)) >= 0) return;
    const place = open.pop() as number;
    const node = nodes[place] as Node<State>;
    const { known } = node;
    const { low, high } = node.windows;
    nodes[place] = undefined;
    const { state, split } = yield* relaxation.solve(node.windows, node.state, (closing) => {
      if (compare(closing.bound, node.bound) <= 0) return;
      [known.closing, node.bound] = [closing, closing.bound];
      raise(node.bound);
    });
    if (split && compare(node.bound, incumbent.value) < 0) {
      const halves = [
        { low, high: high.with(split.job, split.time) },
        { low: low.with(split.job, split.later), high },
      ];
      known.split = { ...split, cases: [{}, {}] };
      for (const [i, inner] of known.split.cases.entries())
        open.push(nodes.push({ known: inner, windows: halves[i], state, bound: node.bound }) - 1);
    } else stuck = min(stuck, node.bound);
    raise(incumbent.value);
    idle = incumbent.lowerBound === lowerBound && incumbent.value === value ? idle + 1 : 0;
  }
}

function* stepsOf([kind, ...rest]: ProofStep, root: Case, target: Rational): Iterable<ProofStep> {
  yield [kind, formatRational(target), ...rest];
  for (const open = [root]; open.length > 0; ) {
    const { closing, split } = open.pop() as Case;
    if (closing && compare(closing.bound, target) >= 0) yield closing.step();
    else if (split) {
      yield ["sooner", split.job, split.time];
      open.push(...split.cases.toReversed());
    } else throw new Error("pmtn claimed a bound with a case still open");
  }
}

/** The mean of some times, and how far they lie from it on average. */
export function spreadOf(
  mix: readonly (readonly [time: number, amount: number])[],
): [mean: number, spread: number] {
  const total = mix.reduce((sum, [, amount]) => sum + amount, 0) || 1;
  const mean = mix.reduce((sum, [time, amount]) => sum + time * amount, 0) / total;
  return [mean, mix.reduce((sum, [time, amount]) => sum + amount * Math.abs(time - mean), 0) / total];
}
