/** The makespan of recorded workflows, without preemption. */
import { percent, summary } from "../rows.ts";
import { workflows } from "../sets/published.ts";
import { conditions, gapIn } from "../sets/rows.ts";
import { runAll } from "../sets/run.ts";
import { everyKth } from "../sets/settings.ts";
import { median, type Row } from "../suite.ts";

export default async function* recorded(): AsyncIterable<Row | string> {
  const results = await runAll(everyKth(workflows([2, 4, 8])));
  const middle = median(results.map(gapIn));
  const worst = results.reduce((a, b) => (gapIn(b) > gapIn(a) ? b : a));
  yield {
    work: "WfFormat and DAX files on 2, 4 and 8 machines",
    target: "gap at most 1% in the median, and 3% at worst",
    measured: `median gap ${percent(middle)}, worst ${percent(gapIn(worst))} (${worst.name}); ${summary(results)}`,
    met: middle <= 0.01 && gapIn(worst) <= 0.03,
  };
  yield conditions();
}
