/**
 * CP-SAT's model, as a `CpModelProto`. Time is cut into slots, and each job into a chain of pieces one slot long. The
 * pieces are either intervals under a cumulative constraint, or time-indexed Booleans, whose relaxation is tighter but
 * grows with the horizon.
 */
import type { Terms } from "../../test/oracles/linear-model.ts";
import { Builder, expression, LARGE } from "./cp-model.ts";
import { bestListSchedule, leastMakespan, type Slotted, total, twins, windows } from "./prepare.ts";
import type { Task } from "./solver.ts";

interface Piece {
  /** The variable of its slot. */
  readonly slot: number;
  readonly first: number;
  readonly last: number;
  readonly hint: number;
}

/** Pairs of pieces of which the first lies in an earlier slot. */
type Arcs = readonly (readonly [Piece, Piece])[];

function addIntervals(model: Builder, pieces: readonly Piece[], arcs: Arcs, machines: number): void {
  for (const [earlier, later] of arcs) model.apart(earlier.slot, later.slot, 1);
  const intervals = pieces.map(({ slot }) => model.interval(slot, 1));
  const demands = intervals.map(() => ({ offset: 1 }));
  model.add({ cumulative: { capacity: { offset: machines }, intervals, demands } });
}

/** A Boolean for each piece and slot tells whether the piece has run by then. */
function addBooleans(model: Builder, pieces: readonly Piece[], arcs: Arcs, machines: number): void {
  const [no, yes] = [0, 1].map((value) => model.variable(value, value, value));
  const rows = new Map(
    pieces.map((piece) => {
      const { first, last, hint } = piece;
      return [
        piece,
        Array.from({ length: last - first }, (_, i) => model.variable(0, 1, +(hint <= first + i))),
      ];
    }),
  );
  const by = (piece: Piece, slot: number): number =>
    slot < piece.first ? no : (rows.get(piece)?.[slot - piece.first] ?? yes);

  const loads: Terms[number][][] = [];
  for (const [piece, row] of rows) {
    model.between(piece.last, piece.last, [[1, piece.slot], ...row.map((flag) => [1, flag] as const)]);
    for (let slot = piece.first; slot <= piece.last; slot++) {
      model.implies(by(piece, slot - 1), by(piece, slot));
      loads[slot] ??= [];
      loads[slot].push([1, by(piece, slot)], [-1, by(piece, slot - 1)]);
    }
  }
  for (const [earlier, later] of arcs) {
    for (let slot = later.first; slot <= earlier.last; slot++)
      model.implies(by(later, slot), by(earlier, slot - 1));
  }
  for (const load of loads) if (load) model.between(-LARGE, machines, load);
}

/** `slots[job]` lists the variables of the slots in which the job runs. */
export function gridModel(
  problem: Slotted,
  formulation: Task["formulation"],
): { proto: object; slots: number[][] } {
  const { machines, duration, weight, predecessors, isMakespan } = problem;
  const { head, tail } = windows(problem, Math.ceil);
  const list = bestListSchedule(problem, tail);
  // For a sum this end is a guess, in CP-SAT's favour: a safe one is later, and makes a larger model.
  const horizon = Math.max(...list.completion) + (isMakespan ? 0 : Math.max(...duration));

  const model = new Builder();
  const chains = list.slots.map((hints, job) =>
    hints.map((hint, i): Piece => {
      const [first, last] = [head[job] + i, horizon - tail[job] - duration[job] + i];
      return { slot: model.variable(first, last, hint), first, last, hint };
    }),
  );
  const ends = chains.map((chain) => chain[chain.length - 1]);
  const arcs: Arcs = chains.flatMap((chain, job) => [
    ...predecessors[job].map((other) => [ends[other], chain[0]] as const),
    ...chain.slice(1).map((piece, i) => [chain[i], piece] as const),
  ]);
  (formulation === "intervals" ? addIntervals : addBooleans)(model, chains.flat(), arcs, machines);
  for (const [first, second] of twins(problem)) model.apart(ends[first].slot, ends[second].slot, 0);

  let objective = expression(
    ends.map(({ slot }, job) => [weight[job], slot]),
    total(weight),
  );
  if (isMakespan) {
    const makespan = model.variable(Math.ceil(leastMakespan(problem, { head, tail })), horizon, horizon);
    for (const [job, { slot }] of ends.entries()) model.apart(slot, makespan, 1 + tail[job]);
    objective = expression([[1, makespan]]);
  }
  return {
    proto: model.minimising(objective),
    slots: chains.map((chain) => chain.map(({ slot }) => slot)),
  };
}
