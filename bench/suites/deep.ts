/** In-trees whose depth is a fixed share of their 100,000 jobs. A stack overflow would end the suite. */
import { unitCases } from "../fresh.ts";
import type { Run } from "../measure.ts";
import { gapRow, memoryRow, overrunRow } from "../rows.ts";
import type { Row } from "../suite.ts";

const TREES = ["flat", "assembly", "ladder"] as const;

export default async function* deep(): AsyncIterable<Row> {
  const runs: Run[] = [];
  const work = `deep unit in-trees of 100,000 jobs: ${TREES.join(", ")}`;
  yield await gapRow(work, unitCases(TREES, 100_000), { timeLimit: 30, gap: 0.001, of: "worst" }, runs);
  yield overrunRow(runs);
  yield memoryRow("with generating, checking and the list schedules", 1000);
}
