/** `pmtn explain`, from the start of its process to the end of its output: a large build, and sweeps of several families. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { check, type Explanation, type Instance, readInstance, writeInstance } from "pmtn";
import { layered, type WorkflowShape, workflow } from "pmtn/families";
import { exact, toNumber } from "../../src/exact/rational.ts";
import { runCommand } from "../command.ts";
import { FIRST_SEED } from "../fresh.ts";
import { ninjaBuild } from "../ninja-build.ts";
import { formatSeconds, type Row } from "../suite.ts";

const [SECONDS, MEGABYTES, GAP] = [10, 1000, 0.01];
const SHAPES: WorkflowShape[] = ["mosaic", "hazard", "genome", "search", "gather"];

const gapOf = ({ value, lowerBound }: { value: string; lowerBound: string }): number =>
  1 - toNumber(exact(lowerBound).div(value));
const percent = (share: number): string => `${(100 * share).toFixed(3)}%`;

const readBuild = ({ graph, log }: ReturnType<typeof ninjaBuild>): Promise<Instance> =>
  readInstance(graph, { run: log });

/** Runs the command on these files, the first of which holds the instance, and checks its schedule. */
async function explained(instance: Instance, files: Record<string, string>, flags: string[]) {
  const folder = mkdtempSync(join(tmpdir(), "pmtn-explain-"));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    const cost = await runCommand(folder, ["explain", Object.keys(files)[0], ...flags, "-o", "out.json"]);
    const explanation: Explanation = JSON.parse(readFileSync(join(folder, "out.json"), "utf8"));
    const { problems } = check(
      { ...instance, machines: explanation.machines, objective: "makespan" },
      explanation,
    );
    if (problems.length > 0) throw new Error(problems[0]);
    return { ...cost, explanation };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export default async function* explain(): AsyncIterable<Row> {
  for (const machines of [32, 512]) {
    const build = ninjaBuild(50_000, { seed: FIRST_SEED, machines });
    const files = { "build.dot": build.graph, ".ninja_log": build.log };
    const { seconds, megabytes, explanation } = await explained(await readBuild(build), files, [
      "--run",
      ".ninja_log",
    ]);
    yield {
      work: `explain a ninja build of 50,000 commands, run on ${machines} machines`,
      target: "10 s, 1 GB, gap under 1%",
      measured: `${formatSeconds(seconds)}, ${Math.round(megabytes)} MB, gap ${percent(gapOf(explanation))}`,
      met: seconds < SECONDS && megabytes < MEGABYTES && gapOf(explanation) < GAP,
    };
  }

  const size = { jobs: 1000, seed: FIRST_SEED };
  const families: [string, Instance][] = [
    ["a ninja build", await readBuild(ninjaBuild(size.jobs, size))],
    ["a layered graph", layered(size)],
    ...SHAPES.map((shape): [string, Instance] => [`the workflow ${shape}`, workflow({ ...size, shape })]),
  ];
  for (const [name, instance] of families) {
    const files = { "jobs.json": writeInstance(instance) };
    const { seconds, explanation } = await explained(instance, files, ["--sweep", "1..64"]);
    const { sweep = [] } = explanation;
    const widest = sweep.reduce((a, b) => (gapOf(b) > gapOf(a) ? b : a));
    const wide = sweep.filter((point) => gapOf(point) >= GAP).length;
    yield {
      work: `sweep 1 to 64 machines on ${name} of 1,000 jobs`,
      target: "under 10 s, each gap under 1%",
      measured: `${formatSeconds(seconds)}, widest gap ${percent(gapOf(widest))} on ${widest.machines}, ${wide} of 1% or more`,
      met: seconds < SECONDS && wide === 0,
    };
  }
}
