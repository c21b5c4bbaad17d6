/** The speed of `pmtn batch` on one core and on two. */
import { spawnSync } from "node:child_process";
import { measureBatch } from "../batch-run.ts";
import { median, type Row } from "../suite.ts";

const COUNT = Number(process.env.BENCH_INSTANCES ?? 100_000);
/** One core and two take turns, so that both meet the same noise. */
const REPEATS = 3;

export default async function* batch(): AsyncIterable<Row> {
  // Unless it is pinned, one worker thread has a second core for reading, writing and collecting garbage.
  const pins = ["0", "1"].every((core) => spawnSync("taskset", ["-c", core, "true"]).status === 0);
  const work = `${COUNT.toLocaleString("en")} eight-job instances${pins ? "" : ", not pinned to cores"}`;
  const [ones, twos]: number[][] = [[], []];
  for (let i = 0; i < REPEATS; i++) {
    ones.push((await measureBatch(COUNT, 1, pins ? "0" : undefined)).rate);
    twos.push((await measureBatch(COUNT, 2, pins ? "0,1" : undefined)).rate);
  }
  const rate = (rates: number[]): string => `${Math.round(median(rates)).toLocaleString("en")} a second`;
  yield {
    work: `${work}, on one core, in the median of ${REPEATS} runs`,
    target: "at least 2,000 a second",
    measured: rate(ones),
    met: median(ones) >= 2000,
  };
  const ratios = twos.map((two, i) => two / ones[i]);
  yield {
    work: "the same on two cores",
    target: "at least 1.7 times as fast",
    measured: `${rate(twos)}; ${median(ratios).toFixed(2)} times, the median of ${ratios.map((ratio) => ratio.toFixed(2)).join(", ")}`,
    met: median(ratios) >= 1.7,
  };
}
