import { compare, type Rational } from "../../../exact/rational.ts";
import { assignMachines, wrapSlices } from "../../../model/layout.ts";
import { scheduleValue } from "../../../model/schedule.ts";
import type { Incumbent } from "../../runtime/incumbent.ts";
import type { WriteStep } from "../../runtime/proof.ts";
import type { Task } from "../../runtime/task.ts";
import type { PassLimits } from "./pass.ts";
import { type State, slicesAlong } from "./rebuild.ts";
import type { Search } from "./search.ts";

/** The function's value for the latest argument, which seldom changes. */
function remembering(ticksOf: (value: Rational) => number): (value: Rational) => number {
  let last: [Rational, number] | undefined;
  return (value) => {
    if (last?.[0] !== value) last = [value, ticksOf(value)];
    return last[1];
  };
}

/** Runs one pass that looks for a better schedule than the incumbent's. A complete pass proves the incumbent optimal. */
export function* improveByPass(
  search: Search,
  incumbent: Incumbent,
  limits: PassLimits,
  { pauses, write }: { pauses?: () => boolean; write?: WriteStep } = {},
): Task {
  const { space } = search;
  const above = remembering((value) => space.grid.costAtLeast(value));
  const below = remembering((value) => space.grid.costAtMost(value));
  const found = (value: Rational, path: () => State[]): void => {
    if (compare(value, incumbent.value) >= 0) return;
    const schedule = assignMachines(wrapSlices(slicesAlong(space, path())));
    incumbent.offer(scheduleValue(space.scaled.problem, schedule), schedule);
  };
  // The search writes its steps as it goes, so its bounds need no more.
  const raise = (bound: Rational): void => incumbent.raise(bound, () => []);
  const proof = write && search.proofFrom(incumbent.lowerBound, write);
  const isComplete = yield* search.pass(search.root(incumbent.lowerBound), limits, {
    cutoff: () => (incumbent.isProved ? -Infinity : above(incumbent.value)),
    bound: { known: () => below(incumbent.lowerBound), raise },
    found,
    pauses,
    proof,
  });
  if (!isComplete || incumbent.isProved) return;
  proof?.conclude([]);
  raise(incumbent.value);
}
