/** What a proof costs with resources and without preemption, on those of a sample that are proved within the limit. */
import { type Cost, costOf } from "../certificate-cost.ts";
import { measure } from "../measure.ts";
import { percent } from "../rows.ts";
import { type Entry, instanceOf, PSPLIB_SETS, psplib, unbrokenSet } from "../sets/published.ts";
import { onlyOf, sampleOf, timeLimit } from "../sets/settings.ts";
import { median, type Row } from "../suite.ts";

async function* costRows(work: string, entries: readonly Entry[]): AsyncIterable<Row> {
  const costs: Cost[] = [];
  for (const entry of entries) {
    const { preemption, lower = "0" } = entry;
    const known = { ...entry, lower, instance: await instanceOf(entry) };
    if ((await measure(known, timeLimit(), preemption)).proved) costs.push(await costOf(known, preemption));
  }
  const among = `${work}, the ${costs.length} proved of ${entries.length}`;
  if (costs.length === 0) return yield { work: among, target: "some proved", measured: "none", met: false };

  const added = costs.map(({ writing, solving }) => writing / solving - 1);
  const { preemption } = entries[0];
  yield {
    work: `${among}: time added by writing`,
    target: preemption ? "reported" : "at most 30% in the median",
    measured: `median ${percent(median(added))}; largest ${percent(Math.max(...added))}`,
    met: preemption || median(added) <= 0.3,
  };
  const ratios = costs.map(({ checking, solving }) => checking / solving);
  yield {
    work: `${among}: time of checking over that of solving`,
    target: "at most 1 in the median",
    measured: `median ${median(ratios).toFixed(2)}; largest ${Math.max(...ratios).toFixed(2)}`,
    met: median(ratios) <= 1,
  };
}

export default async function* certificates(): AsyncIterable<Row> {
  for (const set of onlyOf([...PSPLIB_SETS, "stg"] as const)) {
    if (set !== "stg") yield* costRows(`${set} with preemption`, sampleOf(psplib(set, true)));
    yield* costRows(`${set} without preemption`, sampleOf(unbrokenSet(set)));
  }
}
