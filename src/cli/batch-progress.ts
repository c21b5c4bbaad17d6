import type { Answer } from "../parallel/batch/unit.ts";
import { CLEAR_LINE, isLive, terminalOf } from "./terminal.ts";

const REDRAW_MILLISECONDS = 200;
const BAR = 20;

const figure = (count: number): string => `${Math.round(count)}`.replace(/\B(?=(\d{3})+$)/g, ",");
const figured = (count: number, noun: string): string => `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;

/** The counts of a batch, with a bar if the stream is a terminal. */
export class BatchProgress {
  readonly counts = { optimal: 0, feasible: 0, error: 0, bug: 0 };
  private readonly began = performance.now();
  private readonly stream: NodeJS.WriteStream;
  private readonly timer?: NodeJS.Timeout;
  private isDrawn = false;

  /** `share` tells how much of the work is done, if that is known. */
  constructor(stream: NodeJS.WriteStream, share: () => number | undefined) {
    this.stream = stream;
    if (isLive(stream)) this.timer = setInterval(() => this.draw(share()), REDRAW_MILLISECONDS).unref();
  }

  add(answers: readonly Answer[]): void {
    for (const { status } of answers) this.counts[status]++;
  }

  summary(): string {
    const { optimal, feasible, error, bug } = this.counts;
    const [total, seconds] = [optimal + feasible + error + bug, (performance.now() - this.began) / 1000];
    const rate = total >= 10 * seconds ? figure(total / seconds) : (total / seconds).toFixed(2);
    return `${figured(total, "instance")} in ${seconds.toFixed(1)} s (${rate} a second): ${figure(optimal)} optimal, ${figure(feasible)} feasible, ${figured(error + bug, "error")}`;
  }

  /** Makes room for other output. The bar comes back by itself. */
  clear(): void {
    if (this.isDrawn) this.stream.write(CLEAR_LINE);
    this.isDrawn = false;
  }

  end(): void {
    clearInterval(this.timer);
    this.clear();
  }

  private draw(share: number | undefined): void {
    const percent = Math.min(99, Math.floor(100 * (share ?? 0)));
    const bar = `[${"#".repeat((percent * BAR) / 100).padEnd(BAR, "-")}] ${percent}%  `;
    const line = (share === undefined ? "" : bar) + this.summary();
    this.stream.write(`\r${line.slice(0, terminalOf(this.stream).columns - 1)}\x1b[K`);
    this.isDrawn = true;
  }
}
