/** The whole command on large instances with resources or without preemption, with its default threads. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Solution } from "pmtn";
import { layered, project, workflow } from "pmtn/families";
import { type CommandRun, runCommand } from "../command.ts";
import { FIRST_SEED as seed, subject } from "../fresh.ts";
import { assertRight, type Subject } from "../measure.ts";
import { GRACE, gapOf, percent } from "../rows.ts";
import { timeLimit } from "../sets/settings.ts";
import { formatSeconds, type Row } from "../suite.ts";

const MOST_MEGABYTES = 1000;
/** So short that the command gives its first answer. */
const AT_ONCE = 0.001;

async function* commandRows(known: Subject, flags: string[], mostSeconds: number): AsyncIterable<Row> {
  const folder = mkdtempSync(join(tmpdir(), "pmtn-large-"));
  async function run(limit: number): Promise<CommandRun & { text: string }> {
    const args = ["solve", "jobs.json", "-o", "solution.json", "--time-limit", `${limit}`, ...flags];
    const { seconds, megabytes } = await runCommand(folder, args);
    const solution: Solution = JSON.parse(readFileSync(join(folder, "solution.json"), "utf8"));
    assertRight(known, solution);
    const text = `${formatSeconds(seconds)}; ${Math.ceil(megabytes)} MB; gap ${percent(gapOf(solution))}`;
    return { seconds, megabytes, text };
  }
  try {
    writeFileSync(join(folder, "jobs.json"), JSON.stringify(known.instance));
    const limit = timeLimit();
    const stages = [
      [AT_ONCE, mostSeconds, "a first schedule and bound"],
      [limit, limit + GRACE, `a limit of ${formatSeconds(limit)}`],
    ] as const;
    for (const [given, most, what] of stages) {
      const { seconds, megabytes, text } = await run(given);
      yield {
        work: `${known.name}: ${what}`,
        target: `ends within ${formatSeconds(most)}; under 1 GB`,
        measured: text,
        met: seconds <= most && megabytes < MOST_MEGABYTES,
      };
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export default async function* largeProjects(): AsyncIterable<Row> {
  const plan = project({ jobs: 5000, people: 18, pools: 2, absences: 200, seed });
  yield* commandRows(subject("a project of 5,000 jobs, 20 resources and 200 absences", plan), [], 3);
  const graphs = {
    "layered graph": () => layered({ jobs: 100_000, seed }),
    workflow: () => workflow({ jobs: 100_000, seed }),
  };
  for (const [kind, make] of Object.entries(graphs)) {
    const name = `a ${kind} of 100,000 jobs on 64 machines, without preemption`;
    yield* commandRows(
      subject(name, make(), { machines: 64, objective: "makespan" }),
      ["--no-preemption"],
      5,
    );
  }
}
