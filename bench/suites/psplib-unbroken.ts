/** PSPLIB without preemption. Each count to reach is one more than OptalCP's published one. */
import { percent } from "../rows.ts";
import { PSPLIB_SETS, psplib } from "../sets/published.ts";
import { conditions, mean, provedRow } from "../sets/rows.ts";
import { runAll } from "../sets/run.ts";
import { everyKth, onlyOf } from "../sets/settings.ts";
import type { Row } from "../suite.ts";

const LEAST_PROVED = { j30: 478, j60: 420, j90: 386, j120: 268 };

export default async function* unbroken(): AsyncIterable<Row | string> {
  for (const set of onlyOf(PSPLIB_SETS)) {
    const all = psplib(set, false);
    const entries = everyKth(all);
    const results = await runAll(entries);
    yield provedRow(`${set} without preemption`, results, LEAST_PROVED[set], all.length);
    const excess = mean(
      results.map(({ value = Infinity }, i) => Number(value) / Number(entries[i].upper) - 1),
    );
    yield {
      work: `${set}: mean excess over the best known`,
      target: set === "j120" ? "at most 1%" : "reported",
      measured: percent(excess),
      met: set !== "j120" || excess <= 0.01,
    };
  }
  yield conditions();
}
