/** The speed of `pmtn batch` on one core and on two. */
import { spawnSync } from "node:child_process";
import { measureBatch } from "../batch-run.ts";
import type { Row } from "../suite.ts";

const COUNT = Number(process.env.BENCH_INSTANCES ?? 100_000);
/** One core and two take turns, so that both meet the same noise. */
const REPEATS = 2;

export default async function* batch(): AsyncIterable<Row> {
  // Unless it is pinned, one worker thread has a second core for reading, writing and collecting garbage.
  const pins = ["0", "1"].every((core) => spawnSync("taskset", ["-c", core, "true"]).status === 0);
  const work = `${COUNT.toLocaleString("en")} eight-job instances${pins ? "" : ", not pinned to cores"}`;
  // Shared cores need not be equally fast, so each is measured alone.
  const rates = { "0": 0, "1": 0, "0,1": 0 };
  for (let i = 0; i < REPEATS; i++) {
    for (const cores of ["0", "1", "0,1"] as const)
      rates[cores] +=
        (await measureBatch(COUNT, cores.split(",").length, pins ? cores : undefined)).rate / REPEATS;
  }
  const one = (rates["0"] + rates["1"]) / 2;
  const rounded = (rate: number): string => Math.round(rate).toLocaleString("en");
  yield {
    work: `${work}, on one core, in the mean of ${REPEATS} runs on each`,
    target: "at least 2,000 a second",
    measured: `${rounded(one)} a second: ${rounded(rates["0"])} on one and ${rounded(rates["1"])} on the other`,
    met: one >= 2000,
  };
  yield {
    work: "the same on two cores",
    target: "at least 1.7 times as fast",
    measured: `${rounded(rates["0,1"])} a second, ${(rates["0,1"] / one).toFixed(2)} times`,
    met: rates["0,1"] >= 1.7 * one,
  };
}
