import { compare, formatRational, isZero, max, type Rational, sum, ZERO } from "../exact/rational.ts";
import { quote } from "./input-error.ts";
import { overloads } from "./overloads.ts";
import type { Problem } from "./problem.ts";
import { machinesOf } from "./resources.ts";
import { completionTimes, machinesIn, type Piece, piecesByJob, type Schedule } from "./schedule.ts";
import { counted } from "./words.ts";

const NONE: readonly [Piece, Piece][] = [];

const span = (piece: Piece): string => `[${formatRational(piece.start)}, ${formatRational(piece.end)}]`;

/** Every constraint that a schedule breaks, each as `constraint: what happens`. Empty if it is feasible. */
export function violations(problem: Problem, schedule: Schedule): string[] {
  const found: string[] = [];
  const name = (job: number): string => `job ${quote(problem.ids[job])}`;
  const starts = ({ job, start }: Piece): string => `${name(job)} starts at ${formatRational(start)}`;
  const completion = completionTimes(problem, schedule);

  piecesByJob(problem, schedule).forEach((pieces, job) => {
    const duration = problem.duration[job];
    if (pieces.length === 0) {
      found.push(`duration: ${name(job)} has no piece`);
      return;
    }

    for (const piece of pieces) {
      const direction = compare(piece.start, piece.end);
      const fault = machineFault(problem, piece);
      if (fault) found.push(`machines: ${name(job)} ${fault}`);
      if (direction > 0) found.push(`piece: ${name(job)} ends before it starts in ${span(piece)}`);
      else if (direction === 0 && (!isZero(duration) || pieces.length > 1)) {
        found.push(
          `piece: ${name(job)} has the empty piece ${span(piece)}; only a job of duration 0 has one`,
        );
      }
    }
    const work = pieces.length === 1 && lasts(pieces[0], duration) ? duration : workIn(pieces);
    if (compare(work, duration) !== 0) {
      found.push(
        `duration: ${name(job)} runs for ${formatRational(work)}, but needs ${formatRational(duration)}`,
      );
    }
    for (const [a, b] of pieces.length > 1 ? overlaps(pieces) : NONE) {
      found.push(`job overlap: ${name(job)} runs twice at once, in ${span(a)} and ${span(b)}`);
    }

    if (!problem.preemptive && pieces.length > 1)
      found.push(`preemption: ${name(job)} runs in ${pieces.length} pieces`);

    const { start } = pieces[0];
    if (compare(start, problem.release[job]) < 0) {
      found.push(
        `release: ${starts(pieces[0])}, before its release date ${formatRational(problem.release[job])}`,
      );
    }
    for (const other of problem.predecessors[job]) {
      if (compare(start, completion[other]) < 0 && !isZero(completion[other])) {
        found.push(
          `precedence: ${starts(pieces[0])}, before ${name(other)} ends at ${formatRational(completion[other])}`,
        );
      }
    }
  });

  const byMachine = new Map<number, Piece[]>();
  for (const piece of schedule) {
    if (compare(piece.start, piece.end) >= 0) continue;
    for (const machine of machinesIn(piece)) {
      const lane = byMachine.get(machine);
      if (lane) lane.push(piece);
      else byMachine.set(machine, [piece]);
    }
  }
  for (const [machine, lane] of byMachine) {
    for (const [a, b] of overlaps(lane.sort((x, y) => compare(x.start, y.start) || x.job - y.job))) {
      if (a.job === b.job) continue;
      found.push(
        `machine overlap: machine ${machine + 1} runs ${name(a.job)} in ${span(a)} and ${name(b.job)} in ${span(b)}`,
      );
    }
  }
  return problem.resources ? found.concat(overloads(problem, problem.resources, schedule)) : found;
}

/** What is wrong with the machines that a piece names, if anything. */
function machineFault(problem: Problem, piece: Piece): string | undefined {
  const isKnown = (machine: number): boolean => machine >= 0 && machine < problem.machines;
  const needed = machinesOf(problem.resources, piece.job);
  if (needed === 1 && !piece.machines && isKnown(piece.machine)) return undefined;
  const taken = machinesIn(piece);
  if (needed === 0)
    return taken.length > 0 ? `needs no machine, so its machine must be 0, not ${taken[0] + 1}` : undefined;
  const unknown = [piece.machine, ...taken].find((machine) => !isKnown(machine));
  if (unknown !== undefined) return `runs on machine ${unknown + 1} of ${problem.machines}`;
  if (taken[0] !== piece.machine)
    return `has the machine ${piece.machine + 1}, which is not the first of its machines`;
  const count = new Set(taken).size;
  if (count !== taken.length) return `lists a machine twice in ${span(piece)}`;
  return count === needed
    ? undefined
    : `needs ${counted(needed, "machine")}, but has ${count} in ${span(piece)}`;
}

/** Whether end − start = length, by cross-multiplying, which needs no gcd. */
function lasts({ start, end }: Piece, length: Rational): boolean {
  if (start.s < 0n || end.s < 0n) return false;
  if (start.d === end.d) return (end.n - start.n) * length.d === length.n * end.d;
  return (end.n * start.d - start.n * end.d) * length.d === length.n * start.d * end.d;
}

const workIn = (pieces: readonly Piece[]): Rational =>
  sum(pieces.map(({ start, end }) => max(ZERO, end.sub(start))));

/** Each piece that starts before an earlier one has ended, with that one. The pieces come in order of start. */
function overlaps(pieces: readonly Piece[]): [Piece, Piece][] {
  const pairs: [Piece, Piece][] = [];
  let latest = pieces[0];
  for (let i = 1; i < pieces.length; i++) {
    if (compare(pieces[i].start, latest.end) < 0) pairs.push([latest, pieces[i]]);
    if (compare(pieces[i].end, latest.end) > 0) latest = pieces[i];
  }
  return pairs;
}

/** For schedules that pmtn built itself, where a broken constraint is a bug. */
export function assertFeasible(problem: Problem, schedule: Schedule): void {
  const [first] = violations(problem, schedule);
  if (first) throw new Error(`pmtn built an infeasible schedule (${first})`);
}
