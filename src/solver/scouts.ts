/** *Scouts* are threads that only look for schedules. The thread that proves takes their finds, so a certificate has one author. */
import type { Instance } from "../model/instance.ts";
import { instanceOf, type Problem } from "../model/problem.ts";
import { Exchange, type Find } from "./runtime/exchange.ts";
import type { Incumbent } from "./runtime/incumbent.ts";

/** Most runs are over before a thread could warm up. */
const DELAY_SECONDS = 1;
/** What a scout holds, in megabytes. Together they may have half the memory limit. */
const MEGABYTES = { base: 60, perJob: 0.006 };
/** Threads need Node, and the solver runs in browsers too. So their module is found only when it is wanted, and no bundler sees it. */
const POOL = "../parallel/scouts/pool.js";

export interface Errand {
  readonly instance: Instance;
  readonly preemptive: boolean;
  readonly seed: number;
}

export interface Pool {
  send(find: Find): void;
  close(): void;
}

export type OpenPool = (errands: readonly Errand[], onFind: (find: Find) => void) => Pool;

export class Scouts {
  private readonly problem: Problem;
  private readonly incumbent: Incumbent;
  private readonly count: number;
  private state: "waiting" | "started" | "closed" = "waiting";
  private pool?: Pool;
  private exchange?: Exchange;

  constructor(problem: Problem, incumbent: Incumbent, threads: number, memoryLimit: number) {
    [this.problem, this.incumbent] = [problem, incumbent];
    this.count = Math.min(
      threads - 1,
      Math.floor(memoryLimit / 2 / (MEGABYTES.base + MEGABYTES.perJob * problem.ids.length)),
    );
  }

  /** To be called between slices of the run, with its seconds so far. */
  tend(seconds: number): void {
    if (this.state === "waiting" && this.count > 0 && seconds >= DELAY_SECONDS) {
      this.state = "started";
      // Where there are no threads, the run goes on without.
      import(/* @vite-ignore */ /* webpackIgnore: true */ new URL(POOL, import.meta.url).href).then(
        ({ openPool }) => this.start(openPool),
        () => {},
      );
    }
    this.exchange?.share();
  }

  close(): void {
    this.state = "closed";
    this.pool?.close();
  }

  private start(openPool: OpenPool): void {
    if (this.state === "closed") return;
    const { problem, incumbent, count } = this;
    const instance = instanceOf(problem);
    const errands = Array.from({ length: count }, (_, i) => ({
      instance,
      preemptive: problem.preemptive,
      seed: i + 1,
    }));
    this.exchange = new Exchange(problem, incumbent, (find) => this.pool?.send(find));
    this.pool = openPool(errands, (find) => this.exchange?.receive(find));
  }
}
