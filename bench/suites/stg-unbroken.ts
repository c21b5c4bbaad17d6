/** The Standard Task Graphs of 50 tasks, without preemption. */
import { medianSeconds, summary } from "../rows.ts";
import { standardTaskGraphs } from "../sets/published.ts";
import { conditions, provedCount } from "../sets/rows.ts";
import { runAll } from "../sets/run.ts";
import { everyKth } from "../sets/settings.ts";
import type { Row } from "../suite.ts";

export default async function* graphs(): AsyncIterable<Row | string> {
  const results = await runAll(everyKth(standardTaskGraphs()));
  yield {
    work: "Standard Task Graphs on 2, 4, 8 and 16 machines",
    target: "at least 97% proved; median under 50 ms",
    measured: summary(results),
    met: provedCount(results) >= 0.97 * results.length && medianSeconds(results) < 0.05,
  };
  yield conditions();
}
