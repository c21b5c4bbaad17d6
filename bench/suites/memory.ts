/** The peak memory of the whole command on the instances of `deep`, from its file to its solution's. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runCommand } from "../command.ts";
import { deepTrees } from "../fresh.ts";
import { assertRight } from "../measure.ts";
import type { Row } from "../suite.ts";

const MOST_MEGABYTES = 600;
const ARGS = ["solve", "jobs.json", "-o", "solution.json", "--time-limit", "30"];

export default async function* memory(): AsyncIterable<Row> {
  const folder = mkdtempSync(join(tmpdir(), "pmtn-memory-"));
  try {
    for (const subject of deepTrees()) {
      writeFileSync(join(folder, "jobs.json"), JSON.stringify(subject.instance));
      const { megabytes } = await runCommand(folder, ARGS);
      assertRight(subject, JSON.parse(readFileSync(join(folder, "solution.json"), "utf8")));
      yield {
        work: `peak resident memory of \`pmtn solve\` on ${subject.name}`,
        target: `under ${MOST_MEGABYTES} MB`,
        measured: `${Math.ceil(megabytes)} MB`,
        met: megabytes < MOST_MEGABYTES,
      };
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
