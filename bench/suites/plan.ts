/** The whole command, from a table to a plan, with its default threads. Set BENCH_PLANS to a folder to keep the files there. */
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Solution } from "pmtn";
import { type CommandRun, runCommand } from "../command.ts";
import { FIRST_SEED } from "../fresh.ts";
import { assertRight } from "../measure.ts";
import { PLAN_KINDS, type PlanShape, planFile } from "../plans.ts";
import { GRACE, gapOf, percent } from "../rows.ts";
import { formatSeconds, median, type Row } from "../suite.ts";

const SECONDS = 5;
const MOST_GAP = 0.01;
const MOST_MEGABYTES = 1000;
const PLANS_OF_A_KIND = 5;

async function measure(
  folder: string,
  shape: PlanShape,
  limit: number,
): Promise<CommandRun & { gap: number }> {
  const name = `${shape.kind.replaceAll(" ", "-")}-${shape.tasks}-${shape.seed}`;
  const { csv, flags } = planFile(shape);
  writeFileSync(join(folder, `${name}.csv`), csv);
  const files = ["-o", `${name}.solution.json`, "--save-instance", `${name}.json`];
  const run = await runCommand(folder, [
    "plan",
    `${name}.csv`,
    ...flags,
    ...files,
    "--time-limit",
    `${limit}`,
  ]);
  const read = (file: string) => JSON.parse(readFileSync(join(folder, file), "utf8"));
  const [instance, solution] = [read(`${name}.json`), read(`${name}.solution.json`) as Solution];
  if (instance.resources?.length !== shape.people) throw new Error(`the people of ${name} were not read`);
  assertRight({ name, instance }, solution);
  return { ...run, gap: gapOf(solution) };
}

async function kindRow(folder: string, kind: PlanShape["kind"]): Promise<Row> {
  const runs = [];
  for (let i = 0; i < PLANS_OF_A_KIND; i++)
    runs.push(await measure(folder, { kind, tasks: 200, people: 15, seed: FIRST_SEED + i }, SECONDS));
  const [gaps, seconds] = [runs.map(({ gap }) => gap), runs.map((run) => run.seconds)];
  const [widest, longest] = [Math.max(...gaps), Math.max(...seconds)];
  return {
    work: `${runs.length} plans of 200 tasks and 15 people: ${kind}`,
    target: `each within ${percent(MOST_GAP)} of its bound at a limit of ${formatSeconds(SECONDS)}`,
    measured: `${gaps.filter((gap) => gap === 0).length} proved; widest gap ${percent(widest)}; median ${formatSeconds(median(seconds))}, longest ${formatSeconds(longest)}`,
    met: widest <= MOST_GAP && longest <= SECONDS + GRACE,
  };
}

async function largeRow(folder: string): Promise<Row> {
  const shape: PlanShape = { kind: "absences", tasks: 5000, people: 50, seed: FIRST_SEED };
  const { seconds, megabytes, gap } = await measure(folder, shape, SECONDS - GRACE);
  return {
    work: `a plan of 5,000 tasks and 50 people, at a limit of ${formatSeconds(SECONDS - GRACE)}`,
    target: `ends within ${formatSeconds(SECONDS)}; under 1 GB`,
    measured: `${formatSeconds(seconds)}; ${Math.ceil(megabytes)} MB; gap ${percent(gap)}`,
    met: seconds <= SECONDS && megabytes < MOST_MEGABYTES,
  };
}

export default async function* plans(): AsyncIterable<Row> {
  const kept = process.env.BENCH_PLANS;
  const folder = kept ?? mkdtempSync(join(tmpdir(), "pmtn-plans-"));
  mkdirSync(folder, { recursive: true });
  try {
    for (const kind of PLAN_KINDS) yield await kindRow(folder, kind);
    yield await largeRow(folder);
  } finally {
    if (!kept) rmSync(folder, { recursive: true });
  }
}
