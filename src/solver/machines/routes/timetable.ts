import { compareIntegers, larger, smaller } from "../../../exact/integers.ts";
import type { ScaledRun } from "../../runtime/scaled.ts";

export interface Stretch {
  readonly start: bigint;
  readonly end: bigint;
}

export type Snapshot = readonly (readonly bigint[])[];

/** When each job runs, for independent jobs of equal duration that are numbered in order of release. */
export class Timetable {
  readonly release: readonly bigint[];
  /** For each job, the times at which it starts and stops, in order. */
  private readonly switches: (readonly bigint[])[];

  constructor(release: readonly bigint[], runs: readonly ScaledRun[]) {
    this.release = release;
    this.switches = release.map(() => []);
    for (const run of runs) this.toggle(run.job, run);
    this.completeInOrder();
  }

  completion(job: number): bigint {
    return this.switches[job].at(-1) as bigint;
  }

  runs(): ScaledRun[] {
    return this.switches.flatMap((times, job) => stretchesOf(times).map((stretch) => ({ job, ...stretch })));
  }

  /** The run or the pause of a job that holds a stretch. The pause after its completion has no end. */
  around(job: number, { start }: Stretch): { start: bigint; end?: bigint } {
    const times = this.switches[job];
    return {
      start: times.findLast((time) => time <= start) ?? this.release[job],
      end: times.find((time) => time > start),
    };
  }

  snapshot(): Snapshot {
    return this.switches.slice();
  }

  /**
   * Repeats the change since a snapshot as often as all switches and release dates keep their order, and says whether it did.
   * Work is linear in the switches, and their order fixes which jobs run together, so the schedule stays feasible.
   */
  repeatSince(before: Snapshot): boolean {
    const { switches } = this;
    if (switches.some((times, job) => times.length !== before[job].length)) return false;
    const events = switches
      .flatMap((times, job) => times.map((now, i) => ({ now, was: before[job][i] })))
      .concat(this.release.map((date) => ({ now: date, was: date })))
      .sort((a, b) => compareIntegers(a.now, b.now) || compareIntegers(a.was, b.was));
    let repeats: bigint | undefined;
    for (let i = 1; i < events.length; i++) {
      const [gap, oldGap] = [events[i].now - events[i - 1].now, events[i].was - events[i - 1].was];
      if (oldGap < 0n) return false;
      if (gap < oldGap) repeats = smaller(repeats ?? gap, gap / (oldGap - gap));
    }
    if (!repeats) return false;
    for (const [job, times] of switches.entries()) {
      const moved = times.map((now, i) => now + repeats * (now - before[job][i]));
      switches[job] = exclusive(moved, []);
    }
    return true;
  }

  /** Makes the job run where it did not, and stop where it did. */
  toggle(job: number, { start, end }: Stretch): void {
    this.switches[job] = exclusive(this.switches[job], [start, end]);
  }

  /** Where a job ends after the next one, it gets the earliest times at which just one of them runs. The sum does not rise. */
  completeInOrder(): void {
    const { switches, release } = this;
    for (let job = 1; job < switches.length; job++) {
      if (this.completion(job - 1) <= this.completion(job)) continue;
      const alone = stretchesOf(exclusive(switches[job - 1], switches[job]));
      const own = stretchesOf(switches[job - 1]);
      let owed = 0n;
      for (const { start, end } of alone) {
        for (const run of own) {
          const from = larger(larger(start, run.start), release[job]);
          const moment = { start: from, end: smaller(end, run.end) };
          if (moment.start < moment.end) owed += this.handOver(job, moment);
        }
      }
      for (const { start, end } of alone) {
        const from = larger(start, release[job]);
        if (from < end && owed > 0n)
          owed -= this.handOver(job, { start: from, end: smaller(end, from + owed) });
      }
      job = Math.max(0, job - 2);
    }
  }

  /** Passes a stretch from a job to the one before it, or back, and returns its length. */
  private handOver(job: number, stretch: Stretch): bigint {
    this.toggle(job - 1, stretch);
    this.toggle(job, stretch);
    return stretch.end - stretch.start;
  }
}

/** The switches of the time that is in just one of two sets. */
function exclusive(a: readonly bigint[], b: readonly bigint[]): bigint[] {
  const times: bigint[] = [];
  for (const time of a.concat(b).sort(compareIntegers)) {
    if (times.at(-1) === time) times.pop();
    else times.push(time);
  }
  return times;
}

const stretchesOf = (times: readonly bigint[]): Stretch[] =>
  Array.from({ length: times.length / 2 }, (_, i) => ({ start: times[2 * i], end: times[2 * i + 1] }));
