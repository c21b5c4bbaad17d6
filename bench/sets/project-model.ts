/**
 * CP-SAT's model of a makespan problem with whole durations and needs, and no release dates or absences. A job is one interval, or with
 * preemption a chain of intervals of length 1. Each resource is a cumulative constraint, and the jobs that need over half of it do not overlap.
 */
import type { Instance, Solution } from "pmtn";
import { rational } from "../../src/exact/rational.ts";
import { onMachines } from "../../src/model/lanes.ts";
import { assignMachines } from "../../src/model/layout.ts";
import { type SolutionPiece, solutionPieces } from "../../src/model/solution.ts";
import { problemOf } from "../../src/model/validate.ts";
import { Builder, expression } from "../peers/cp-model.ts";

interface Piece {
  readonly job: number;
  /** A variable. */
  readonly start: number;
  readonly size: number;
  readonly interval: number;
}

export interface ProjectModel {
  readonly proto: object;
  piecesOf(values: readonly number[]): SolutionPiece[];
}

/** `first` is a schedule without preemption. It is the hint, and its value is the horizon. */
export function projectModel(instance: Instance, preemption: boolean, first: Solution): ProjectModel {
  const problem = problemOf(instance);
  const horizon = Number(first.value);
  const hints = new Map(first.pieces.map(({ job, start }) => [job, Number(start)]));
  const model = new Builder();
  const chains = instance.jobs.map(({ id, duration }, job) => {
    const length = Number(duration);
    const sizes: number[] = preemption && length > 0 ? Array(length).fill(1) : [length];
    return sizes.map((size, i): Piece => {
      const start = model.variable(i, horizon - length + i, (hints.get(id) as number) + i);
      return { job, start, size, interval: model.interval(start, size) };
    });
  });

  const makespan = model.variable(0, horizon, horizon);
  const follows = (piece: Piece, later: number): void => model.apart(piece.start, later, piece.size);
  const lasts = chains.map((chain) => chain[chain.length - 1]);
  for (const [job, chain] of chains.entries()) {
    for (const other of problem.predecessors[job]) follows(lasts[other], chain[0].start);
    for (let i = 1; i < chain.length; i++) follows(chain[i - 1], chain[i].start);
    if (problem.successors[job].length === 0) follows(lasts[job], makespan);
  }
  const pieces = chains.flat();
  addResources(model, instance, pieces, makespan, horizon);

  return {
    proto: model.minimising(expression([[1, makespan]])),
    piecesOf(values) {
      const schedule = assignMachines(
        pieces.map(({ job, start, size }) => ({
          job,
          start: rational(values[start]),
          end: rational(values[start] + size),
        })),
      );
      return solutionPieces(problem, problem.resources ? onMachines(problem, schedule) : schedule);
    },
  };
}

/** From the makespan on, one more interval takes all of each resource. That lets CP-SAT bound the makespan by the work left. */
function addResources(
  model: Builder,
  instance: Instance,
  pieces: readonly Piece[],
  makespan: number,
  horizon: number,
): void {
  const { jobs, machines, resources = [] } = instance;
  const end = horizon + 1;
  const closing = model.add({
    interval: {
      start: expression([[1, makespan]]),
      size: expression([[-1, makespan]], end),
      end: { offset: end },
    },
  });
  const intervalsOf = (users: readonly Piece[]): number[] => [
    ...users.map(({ interval }) => interval),
    closing,
  ];
  for (const { id, capacity: amount } of [{ id: "machines", capacity: machines }, ...resources]) {
    const capacity = Number(amount);
    const needOf = ({ job }: Piece): number => Number((jobs[job].needs ?? { machines: "1" })[id] ?? 0);
    const users = pieces.filter((piece) => piece.size > 0 && needOf(piece) > 0);
    const work = users.reduce((sum, piece) => sum + piece.size * needOf(piece), 0);
    model.between(Math.ceil(work / capacity), horizon, [[1, makespan]]);
    const large = users.filter((piece) => 2 * needOf(piece) > capacity);
    if (large.length > 1) model.add({ noOverlap: { intervals: intervalsOf(large) } });
    if (large.length === users.length) continue;
    const demands = [...users.map(needOf), capacity].map((offset) => ({ offset }));
    model.add({ cumulative: { capacity: { offset: capacity }, intervals: intervalsOf(users), demands } });
  }
}
