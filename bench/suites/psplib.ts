/** PSPLIB with preemption. */
import { percent } from "../rows.ts";
import type { Result } from "../sets/journal.ts";
import { PSPLIB_SETS, psplib } from "../sets/published.ts";
import { conditions, gapIn, mean, provedRow } from "../sets/rows.ts";
import { runAll } from "../sets/run.ts";
import { everyKth, onlyOf } from "../sets/settings.ts";
import { formatSeconds, type Row } from "../suite.ts";

const LEAST_PROVED = { j30: 480, j60: 385, j90: 360, j120: 220 };

function timeRow(results: readonly Result[]): Row {
  const seconds = mean(results.map((result) => result.seconds));
  return {
    work: "j30: mean time",
    target: "under 150 ms",
    measured: formatSeconds(seconds),
    met: seconds < 0.15,
  };
}

function* anytimeRows(results: readonly Result[]): Iterable<Row> {
  const first = Math.max(...results.map(({ firstSeconds = Infinity }) => firstSeconds));
  yield {
    work: "j120: the first schedule and bound",
    target: "all within 1 s",
    measured: `at most ${formatSeconds(first)}`,
    met: first <= 1,
  };
  const gap = mean(results.map(gapIn));
  yield { work: "j120: mean gap", target: "under 5%", measured: percent(gap), met: gap < 0.05 };
}

export default async function* preemptive(): AsyncIterable<Row | string> {
  for (const set of onlyOf(PSPLIB_SETS)) {
    const entries = psplib(set, true);
    const results = await runAll(everyKth(entries));
    yield provedRow(`${set} with preemption`, results, LEAST_PROVED[set], entries.length);
    if (set === "j30") yield timeRow(results);
    if (set === "j120") yield* anytimeRows(results);
  }
  yield conditions();
}
