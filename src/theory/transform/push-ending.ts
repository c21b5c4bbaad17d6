/**
 * The end of an ε-pushing. The last job but one runs on for ε longer, and the last job stops ε sooner, so the jobs that
 * run beside it lose ε at the start of that stretch and gain ε at its end.
 */
import { compare, formatRational, max, min, type Rational, ZERO } from "../../exact/rational.ts";
import { quote } from "../../model/input-error.ts";
import type { Run } from "../../model/layout.ts";
import { lastResumption, runsOf, runsOutside, runsWithin } from "../job-runs.ts";
import type { Partition } from "../partition.ts";

export interface Ending {
  /** The largest ε that the jobs outside the chain allow. */
  readonly room: Rational;
  /** Their runs after the push. */
  readonly rearrange: (others: readonly Run[], epsilon: Rational) => Run[];
}

/** `from` is when the last job but one completes. */
export function endingOf(partition: Partition, last: number, from: Rational): Ending | { failed: string } {
  const { problem, completion, schedule } = partition;
  const to = completion[last];
  const beside = runsWithin(schedule, from, to).filter(({ job }) => job !== last);
  const isUnbroken = compare(lastResumption(partition, last), from) <= 0;
  const moving = isUnbroken ? beside : beside.filter(({ start }) => start.equals(from));
  const early = moving.find(({ job }) => compare(completion[job], to) < 0);
  if (early) {
    const [name, time] = [quote(problem.ids[early.job]), formatRational(completion[early.job])];
    return { failed: `job ${name} completes at ${time}, between the last two jobs of the chain` };
  }
  return isUnbroken ? wrapped(beside, from, to) : extended(partition, last, beside, from);
}

/**
 * The last job holds one machine throughout. The others are laid end to end on the other, in their old order and as late as
 * they can be, so none begins sooner than it did. What would fall in the first ε wraps round to the last ε. As in
 * McNaughton's rule, no job then overlaps itself if none has more work than the stretch's length less ε.
 * With two jobs and no idle time that is (22). With no job it is the pushing of Lemma 5.6.
 */
function wrapped(beside: readonly Run[], from: Rational, to: Rational): Ending {
  const work = new Map<number, Rational>();
  for (const { job, start, end } of beside) work.set(job, end.sub(start).add(work.get(job) ?? ZERO));
  const laid: Run[] = [];
  for (const [job, amount] of [...work].reverse()) {
    const end = laid.at(-1)?.start ?? to;
    laid.push({ job, start: end.sub(amount), end });
  }
  return {
    room: to.sub(from).sub([...work.values()].reduce(max, ZERO)),
    rearrange: (others, epsilon) => {
      const cut = from.add(epsilon);
      const overflow = shifted(runsWithin(laid, from, cut), to.sub(cut));
      return runsOutside(others, from, to).concat(runsWithin(laid, cut, to), overflow);
    },
  };
}

/**
 * The extended pushing of Section 5.3, where the last job is preempted. If a job runs beside it at first, ε of that job
 * moves to the place that the last job frees. If the machine is idle there, nothing else moves.
 */
function extended(partition: Partition, last: number, beside: readonly Run[], from: Rational): Ending {
  const to = partition.completion[last];
  const finalRun = to.sub(lastResumption(partition, last));
  const [first] = beside;
  if (!first?.start.equals(from)) {
    return { room: min(finalRun, (first?.start ?? to).sub(from)), rearrange: (others) => [...others] };
  }
  const own = runsWithin(runsOf(partition, first.job), from, to);
  return {
    room: [finalRun, own[0].end.sub(from), to.sub(own[own.length - 1].end)].reduce(min),
    rearrange: (others, epsilon) =>
      others
        .flatMap((run) => (run.job === first.job ? runsOutside([run], from, from.add(epsilon)) : [run]))
        .concat({ job: first.job, start: to.sub(epsilon), end: to }),
  };
}

const shifted = (runs: readonly Run[], shift: Rational): Run[] =>
  runs.map(({ job, start, end }) => ({ job, start: start.add(shift), end: end.add(shift) }));
