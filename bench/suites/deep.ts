/** The library on in-trees of 100,000 jobs. A stack overflow would end the suite. */
import { DEEP_TREES, deepTrees } from "../fresh.ts";
import type { Run } from "../measure.ts";
import { gapRow, memoryRow, overrunRow } from "../rows.ts";
import type { Row } from "../suite.ts";

export default async function* deep(): AsyncIterable<Row> {
  const runs: Run[] = [];
  const work = `deep unit in-trees of 100,000 jobs: ${DEEP_TREES.join(", ")}`;
  yield await gapRow(work, deepTrees(), { timeLimit: 30, gap: 0.001, of: "worst" }, runs);
  yield overrunRow(runs);
  yield memoryRow("with generating, checking and the list schedules", 1000);
}
