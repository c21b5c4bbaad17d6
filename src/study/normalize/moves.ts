/**
 * The moves by which the paper pushes the abnormality point of an optimal schedule later. Its proof picks them by a long
 * case analysis and by contradiction. Here they are simply tried, a few deep, and each result is checked.
 */
import {
  compare,
  formatRational,
  isPositive,
  max,
  min,
  type Rational,
  rational,
  ZERO,
} from "../../exact/rational.ts";
import { assignMachines, type Run } from "../../model/layout.ts";
import { sliceIsOver, type Task } from "../../solver/runtime/task.ts";
import { alternatingChains } from "../../theory/alternating-chains.ts";
import { type Attempt, attempt } from "../../theory/attempt.ts";
import { distinctTimes, indexAtOrBefore, sliceAt } from "../../theory/blocks.ts";
import { runsOutside, runsWithin } from "../../theory/job-runs.ts";
import { abnormalityPoint, isNormalNumber } from "../../theory/normality.ts";
import type { Partition } from "../../theory/partition.ts";
import { cyclicShift } from "../../theory/transform/cyclic-shift.ts";
import { replaceSlices } from "../../theory/transform/lay-out.ts";
import { push, pushLimits } from "../../theory/transform/push.ts";
import { intervalText, namer } from "../../theory/transform/words.ts";

export interface Move {
  readonly kind: "layout" | "cyclic-shift" | "push";
  readonly explanation: string;
  readonly result: Partition;
}

type Proposal = Omit<Move, "result"> & { readonly result: Attempt };

/** How many schedules are expanded in the search for one advance. */
const MOST_EXPANDED = 40;

/** Moves that keep the value and end in a later abnormality point, or in none. Nothing if no short sequence does. */
export function* advanceAbnormality(partition: Partition, point: number): Task<Move[] | undefined> {
  const queue = [{ partition, moves: [] as Move[] }];
  const seen = new Set<string>();
  for (let i = 0; i < Math.min(queue.length, MOST_EXPANDED); i++) {
    for (const { result, ...move } of proposals(queue[i].partition, point - 1)) {
      if (sliceIsOver()) yield;
      if ("failed" in result || compare(result.value, partition.value) !== 0) continue;
      const moves = [...queue[i].moves, { ...move, result }];
      const next = abnormalityPoint(result.blocks) ?? Infinity;
      if (next > point) return moves;
      const key = result.schedule.map(({ job, start }) => `${job}@${formatRational(start)}`).join();
      if (next === point && !seen.has(key)) queue.push({ partition: result, moves });
      seen.add(key);
    }
  }
  return undefined;
}

function* proposals(partition: Partition, block: number): Generator<Proposal> {
  const { problem, schedule, completion, blocks, lastBlock } = partition;
  const name = namer(problem);

  // Lemma 3.15. Between completions and release dates, any job there may run at any time, so a start can come first.
  const times = distinctTimes([ZERO].concat(completion, problem.release));
  const stretch = sliceAt(schedule, times)[indexAtOrBefore(times, blocks[block].start)];
  yield {
    kind: "layout",
    explanation: `Lay out ${intervalText(stretch)} afresh by McNaughton's rule, with the jobs that start there first (Lemma 3.15).`,
    result: replaceSlices(partition, [stretch], []),
  };

  const { start, end } = blocks[block];
  const step = rational(1n, 2n ** BigInt(block + 1));
  const sooner = max(start, end.div(step).floor().mul(step));
  if (compare(sooner, end) < 0 && compare(end, stretch.end) < 0) {
    yield {
      kind: "layout",
      explanation: `Move ${intervalText({ start: sooner, end })} to just before ${formatRational(stretch.end)}, so that the start at ${formatRational(end)} comes at the normal time ${formatRational(sooner)} (Lemma 3.15).`,
      result: rotated(partition, sooner, end, stretch.end),
    };
  }

  for (const chain of alternatingChains(partition)) {
    for (let length = 2; length <= chain.jobs.length; length += 2) {
      const jobs = chain.jobs.slice(0, length);
      const limits = pushLimits(partition, jobs);
      if ("failed" in limits) continue;
      yield {
        kind: "push",
        explanation: `Push the alternating chain ${jobs.map(name).join(", ")} by ${formatRational(limits.largest)} (Section 5.2).`,
        result: push(partition, jobs),
      };
    }
  }

  // Lemma 5.5. One job that shares the block takes work from the other there, and gives it back in a later block.
  const sharing = [...blocks[block].work.keys()].filter((job) => !partition.spans(job, block));
  for (const gainer of sharing) {
    for (const giver of sharing) {
      for (let later = block + 1; giver !== gainer && later <= lastBlock[gainer]; later++) {
        const room = partition.lengthOf(later).sub(partition.workOf(giver, later));
        const epsilon = [partition.workOf(gainer, later), partition.workOf(giver, block), room].reduce(min);
        if (!isPositive(epsilon)) continue;
        yield {
          kind: "cyclic-shift",
          explanation: `Shift ${formatRational(epsilon)} of ${name(gainer)} from block ${later + 1} to block ${block + 1}, and as much of ${name(giver)} the other way (Lemma 5.5).`,
          result: cyclicShift(partition, [gainer, giver], [later, block], epsilon),
        };
      }
    }
  }
}

/** The schedule with all that happens in [from, middle] put after all that happens in [middle, to]. */
function rotated({ problem, schedule }: Partition, from: Rational, middle: Rational, to: Rational): Attempt {
  const moved = (start: Rational, end: Rational, by: Rational): Run[] =>
    runsWithin(schedule, start, end).map((run) => ({
      ...run,
      start: run.start.add(by),
      end: run.end.add(by),
    }));
  const runs = runsOutside(schedule, from, to).concat(
    moved(from, middle, to.sub(middle)),
    moved(middle, to, from.sub(middle)),
  );
  return attempt(problem, assignMachines(runs));
}

/** Observation 3.13: in a normal schedule, lays out afresh each block i that has a break at a time that is not (i + 1)-normal. */
export function tidyBreaks(partition: Partition): Move | undefined {
  const untidy = new Set<number>();
  for (const time of partition.schedule.flatMap(({ start, end }) => [start, end])) {
    const block = indexAtOrBefore(partition.events, time);
    if (!isNormalNumber(time, block + 2)) untidy.add(block);
  }
  if (untidy.size === 0) return undefined;
  const result = replaceSlices(
    partition,
    partition.blocks.filter((_, block) => untidy.has(block)),
    [],
  );
  const explanation =
    "Lay out the blocks afresh by McNaughton's rule, so that every break is at a normal time too (Observation 3.13).";
  return "failed" in result ? undefined : { kind: "layout", explanation, result };
}
