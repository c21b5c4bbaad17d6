import { formatRational, max, type Rational, rational, ZERO } from "../exact/rational.ts";
import { escapeControls } from "../model/input-error.ts";
import type { Instance } from "../model/instance.ts";
import type { SolutionPiece } from "../model/solution.ts";
import { timeOf } from "./times.ts";

/** A trace's times are in microseconds, and viewers keep whole nanoseconds. One unit of time is shown as a second. */
const NANOSECONDS = 10n ** 9n;
/** A double holds microseconds to three decimals up to here. */
const MOST_NANOSECONDS = 10n ** 15n;

/**
 * A schedule in the trace-event format that Perfetto opens, with a track for each machine that is used.
 * The times that place a slice are rounded, and its `args` hold the exact ones.
 */
export function traceJson(instance: Instance, pieces: readonly SolutionPiece[]): string {
  const jobs = new Map(instance.jobs.map((job) => [job.id, job]));
  const horizon = pieces.reduce((latest, { end }) => max(latest, timeOf(end)), ZERO);
  let scale = rational(NANOSECONDS);
  while (horizon.mul(scale).gt(MOST_NANOSECONDS)) scale = scale.div(1000);
  // Ends are rounded, and not lengths, so that pieces which touch never overlap.
  const nanoseconds = ({ n, d }: Rational): number =>
    Number((2n * n * scale.n + d * scale.d) / (2n * d * scale.d));

  const unit = formatRational(rational(NANOSECONDS).div(scale));
  const machines = [...new Set(pieces.map(({ machine }) => machine))].sort((a, b) => a - b);
  const tracks = machines.flatMap((tid) => [
    { ph: "M", name: "thread_name", pid: 1, tid, args: { name: `Machine ${tid}` } },
    { ph: "M", name: "thread_sort_index", pid: 1, tid, args: { sort_index: tid } },
  ]);
  const slices = pieces
    .map(({ job, machine, start, end }) => {
      const [from, to] = [nanoseconds(timeOf(start)), nanoseconds(timeOf(end))];
      const { release, duration, due } = jobs.get(job) ?? {};
      const args = { machine, start, end, release, duration, due };
      return {
        ph: "X",
        cat: "job",
        name: job,
        pid: 1,
        tid: machine,
        ts: from / 1000,
        dur: (to - from) / 1000,
        args,
      };
    })
    .sort((a, b) => a.ts - b.ts || a.dur - b.dur);
  const title = {
    ph: "M",
    name: "process_name",
    pid: 1,
    args: { name: `Schedule (1 s shows ${unit} of its time units)` },
  };
  const events = [title, ...tracks, ...slices].map((event) => escapeControls(JSON.stringify(event)));
  return `{"traceEvents":[\n${events.join(",\n")}\n]}\n`;
}
