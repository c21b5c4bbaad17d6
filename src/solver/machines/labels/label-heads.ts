import { COST, type Point, TIME, WORK } from "./point.ts";
import { hasBit, type Space, type Stage } from "./space.ts";

/** How many jobs back a head looks for ancestors. */
const WINDOW = 64;

/**
 * Heads that hold for every state of a label, in ticks.
 *
 * A head is at least the job's head in the whole instance, and at least each predecessor's earliest end. Also, for any m
 * or more ancestors, m × head is at least their m earliest starts plus all their work, because each of those starts can
 * keep one more machine busy. For available ancestors, starts plus work is linear in the state, so it is least at a point.
 */
export class LabelHeads {
  readonly duration: Float64Array;
  /** The earliest end of each job left, after `compute`. */
  readonly end: Float64Array;
  /** The jobs left that are not available, in order of head, after `compute`. */
  readonly later: Int32Array;
  laterCount = 0;
  /** The witnesses, four numbers each: job, head, the time t, and 1 if available jobs count. */
  readonly reasons: number[] = [];
  private since = 0;
  private reachesPresent = false;
  private readonly head: Float64Array;
  private readonly rootHead: Float64Array;
  private readonly isAvailable: Uint8Array;
  /** Marks, within `compute`, the jobs with a predecessor that ends later than in the whole instance. */
  private readonly isPushed: Uint8Array;
  private readonly byRootHead: Int32Array;
  private readonly starts: Float64Array;
  private readonly space: Space;

  constructor(space: Space, rootHead: Float64Array) {
    const { problem, duration } = space.scaled;
    this.space = space;
    this.rootHead = rootHead;
    this.duration = Float64Array.from(duration, (work) => space.grid.time(work));
    // The sort is stable and heads never fall along an arc, so this is a topological order too.
    this.byRootHead = Int32Array.from(problem.order.toSorted((a, b) => rootHead[a] - rootHead[b]));
    this.head = new Float64Array(rootHead.length);
    this.end = new Float64Array(rootHead.length);
    this.later = new Int32Array(rootHead.length);
    this.isAvailable = new Uint8Array(rootHead.length);
    this.isPushed = new Uint8Array(rootHead.length);
    this.starts = new Float64Array(WINDOW);
  }

  compute(stage: Stage, points: readonly Point[]): void {
    const { head, end, later, rootHead, duration, isAvailable, isPushed, byRootHead } = this;
    const { available, done } = stage;
    const now = points.reduce((least, { ticks }) => Math.min(least, ticks[TIME]), Infinity);
    isPushed.fill(0);
    available.forEach((job, place) => {
      let least = Infinity;
      for (const { ticks } of points) least = Math.min(least, ticks[TIME] + ticks[WORK + place]);
      end[job] = Math.max(least, now);
      isAvailable[job] = 1;
      if (end[job] > rootHead[job] + duration[job]) this.push(job);
    });

    let count = 0;
    this.reasons.length = 0;
    for (let i = 0; i < byRootHead.length; i++) {
      const job = byRootHead[i];
      if (isAvailable[job] || hasBit(done, job)) continue;
      // The head in the whole instance always holds. Far ahead, it is seldom beaten unless a predecessor is pushed back.
      const start = count < WINDOW || isPushed[job] ? this.headOf(job, count, stage, points) : rootHead[job];
      if (start > rootHead[job]) this.push(job);
      head[job] = start;
      end[job] = start + duration[job];
      let place = count++;
      for (; place > 0 && head[later[place - 1]] > start; place--) later[place] = later[place - 1];
      later[place] = job;
    }
    this.laterCount = count;
    for (const job of available) isAvailable[job] = 0;
  }

  private push(job: number): void {
    for (const next of this.space.scaled.problem.successors[job]) this.isPushed[next] = 1;
  }

  /** `count` jobs still to come have their heads already. */
  private headOf(job: number, count: number, stage: Stage, points: readonly Point[]): number {
    let start = this.rootHead[job];
    let open = 0;
    for (const other of this.space.scaled.problem.predecessors[job]) {
      if (hasBit(stage.done, other)) continue;
      open++;
      if (this.end[other] > start) start = this.end[other];
    }
    const cleared = open > 1 ? this.clearingTime(job, count, stage, points) : start;
    if (cleared <= start) return start;
    this.reasons.push(job, cleared, this.since, Number(this.reachesPresent));
    return cleared;
  }

  /** When the machines can have cleared a job's latest ancestors, for each number of them. */
  private clearingTime(job: number, count: number, stage: Stage, points: readonly Point[]): number {
    const { head, later, duration, starts } = this;
    const { descendants } = this.space;
    const { machines } = this.space.scaled;
    let [found, work, firstStarts, best] = [0, 0, 0, 0];
    for (let place = count - 1; place >= 0 && place >= count - WINDOW; place--) {
      const other = later[place];
      if (!descendants.reaches(other, job)) continue;
      work += duration[other];
      firstStarts += head[other] - (found >= machines ? starts[found - machines] : 0);
      starts[found++] = head[other];
      if (found >= machines && firstStarts + work > best) {
        best = firstStarts + work;
        this.since = starts[found - machines];
      }
    }
    this.reachesPresent = false;
    if (count <= WINDOW) {
      const present: number[] = [];
      for (let place = 0; place < stage.available.length; place++) {
        if (descendants.reaches(stage.available[place], job)) present.push(WORK + place);
      }
      if (present.length > 0 && present.length + found >= machines) {
        const early = Math.min(present.length, machines);
        let least = Infinity;
        for (const { ticks } of points) {
          let load = early * ticks[TIME];
          for (const coordinate of present) load += ticks[coordinate];
          if (load < least) least = load;
        }
        for (let i = 1; i <= machines - early; i++) least += starts[found - i];
        if (least + work > best) {
          best = least + work;
          this.since = early < machines ? starts[found - machines + early] : 0;
          this.reachesPresent = true;
        }
      }
    }
    return Math.floor(best / machines);
  }
}

export const leastCost = (points: readonly Point[]): number =>
  points.reduce((least, { ticks }) => Math.min(least, ticks[COST]), Infinity);
