/**
 * Improves a schedule of independent jobs of equal duration by cycles of trades, until prices show that none is left.
 *
 * In a trade one job takes a moment on a machine from another. It is free if the taker was waiting then, and costs 1 if the
 * taker had just ended; it gains 1 if the giver loses its last moment. A job's price is the most that a chain of trades can
 * gain by ending with a moment taken from it, a longest path. A chain gains if it closes up or ends on an idle machine.
 * If none does, the prices are the witness with which `priceBound` meets the schedule.
 */
import { compareIntegers, larger, smaller } from "../../../exact/integers.ts";
import { sliceIsOver, type Task } from "../../runtime/task.ts";
import type { Stretch, Timetable } from "./timetable.ts";

/** A time in which no job starts, stops or is released. */
interface Slice extends Stretch {
  readonly running: readonly number[];
  readonly waiting: readonly number[];
  /** The jobs that ended as it began. */
  readonly ended: readonly number[];
  /** The jobs that end as it does. */
  readonly ending: readonly number[];
}

interface Trade {
  readonly taker: number;
  readonly giver: number;
  readonly slice: Slice;
  /** Whether the moment comes from the slice's start, and not from its end. */
  readonly atStart: boolean;
}

/** The idle machines, as a party to trades. Their price is 0. */
const IDLE = -1;

type PricesOrCycles = { readonly prices: Int32Array } | { readonly cycles: readonly Trade[][] };

/** Bellman and Ford's method, in sweeps from the last slice to the first. The cycles that it finds share no job. */
export function* findCycles(table: Timetable, machines: number): Task<PricesOrCycles> {
  const slices = (yield* slicesOf(table, machines)).reverse();
  const prices = new Int32Array(table.release.length);
  const gives = new Array<Trade>(prices.length);
  const idleTrades = new Map<number, Trade>();
  const dearest = (jobs: readonly number[]): number =>
    jobs.reduce((a, b) => (a === IDLE || prices[b] > prices[a] ? b : a), IDLE);
  const priceOf = (job: number): number => (job === IDLE ? 0 : prices[job]);

  for (let changed = true; changed; ) {
    changed = false;
    const offer = (taker: number, givers: readonly number[], gain: number, slice: Slice): void => {
      for (const giver of givers) {
        if (prices[giver] >= priceOf(taker) + gain) continue;
        prices[giver] = priceOf(taker) + gain;
        gives[giver] = { taker, giver, slice, atStart: gain < 0 };
        changed = true;
      }
      if (gain <= 0 && priceOf(taker) + gain > 0 && slice.running.length < machines)
        idleTrades.set(taker, { taker, giver: IDLE, slice, atStart: gain < 0 });
    };
    for (const slice of slices) {
      const waiter = dearest(slice.waiting);
      offer(waiter, slice.ending, 1, slice);
      offer(waiter, slice.running, 0, slice);
      offer(dearest(slice.ended), slice.running, -1, slice);
      if (sliceIsOver()) yield;
    }
    const cycles = cyclesOf(gives, [...idleTrades.values()]);
    if (cycles.length > 0) return { cycles };
  }
  return { prices };
}

/** Follows each job's best trade back to its taker, until the chain closes or meets one that was followed before. */
function cyclesOf(gives: readonly Trade[], idleTrades: readonly Trade[]): Trade[][] {
  const cycles: Trade[][] = [];
  const seenIn = new Int32Array(gives.length).fill(-1);
  for (const [walk, first] of idleTrades.concat(gives).entries()) {
    const chain = first.giver === IDLE ? [first] : [];
    let job = first.giver === IDLE ? first.taker : first.giver;
    for (; job !== IDLE && seenIn[job] < 0; job = gives[job].taker) {
      seenIn[job] = walk;
      chain.push(gives[job]);
    }
    if (job === IDLE ? first.giver === IDLE : seenIn[job] === walk)
      cycles.push(chain.slice(chain.findIndex(({ giver }) => giver === job)));
  }
  return cycles;
}

/** Makes each cycle's trades, for as long as all of them can go on. */
export function trade(table: Timetable, cycles: readonly Trade[][]): void {
  const filled = new Set<Slice>();
  for (const cycle of cycles) {
    if (cycle[0].giver === IDLE) {
      if (filled.has(cycle[0].slice)) continue;
      filled.add(cycle[0].slice);
    }
    const rooms = cycle.map((step) => roomFor(table, step));
    const amount = rooms.map(({ start, end }) => end - start).reduce(smaller);
    for (const [i, { taker, giver, atStart }] of cycle.entries()) {
      const start = atStart ? rooms[i].start : rooms[i].end - amount;
      for (const job of [taker, giver]) if (job !== IDLE) table.toggle(job, { start, end: start + amount });
    }
  }
  table.completeInOrder();
}

/** The trade's slice, widened for as long as the giver runs and the taker does not. Other jobs' events do not matter. */
function roomFor(table: Timetable, { taker, giver, slice }: Trade): Stretch {
  if (giver === IDLE) return slice;
  const given = table.around(giver, slice) as Stretch;
  if (taker === IDLE) return given;
  const { start, end = given.end } = table.around(taker, slice);
  return { start: larger(given.start, start), end: smaller(given.end, end) };
}

/** Of the jobs that have not begun, only the first m are listed as waiting. The others wait for those in turn. */
function* slicesOf(table: Timetable, machines: number): Task<Slice[]> {
  const { release } = table;
  const changes = release.map((time) => ({ time, job: IDLE }));
  for (const { job, start, end } of table.runs()) changes.push({ time: start, job }, { time: end, job });
  if (sliceIsOver()) yield;
  changes.sort((a, b) => compareIntegers(a.time, b.time));
  changes.push({ time: changes[changes.length - 1].time * 2n, job: IDLE });

  const slices: Slice[] = [];
  const running = new Set<number>();
  let ended: number[] = [];
  let [complete, begun, released] = [0, 0, 0];
  for (let i = 0; i + 1 < changes.length; i++) {
    const { time: start, job } = changes[i];
    const end = changes[i + 1].time;
    if (job === IDLE) released++;
    else if (!running.delete(job)) running.add(job);
    begun = Math.max(begun, job + 1);
    if (start === end) continue;
    const waiting: number[] = [];
    for (let other = complete; other < Math.min(released, begun + machines); other++)
      if (!running.has(other)) waiting.push(other);
    const ending: number[] = [];
    while (complete < release.length && table.completion(complete) === end) ending.push(complete++);
    slices.push({ start, end, running: [...running], waiting, ended, ending });
    ended = ending;
    if (sliceIsOver()) yield;
  }
  return slices;
}
