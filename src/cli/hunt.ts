import { escapeControls } from "../model/input-error.ts";
import { counted } from "../model/words.ts";
import { drive, folderOf } from "../parallel/hunt/drive.ts";
import { VERDICTS, type Verdict } from "../parallel/hunt/names.ts";
import { type HuntPlan, huntPlanOf, type SpaceOptions } from "../parallel/hunt/plan.ts";
import type { HuntResult, Specimen } from "../parallel/hunt/report.ts";
import type { Counts } from "../parallel/hunt/tally.ts";
import { builtInProperty } from "../study/properties/index.ts";
import { type ExecutorFlags, openExecutor } from "./executor-flags.ts";
import { interruptSignal } from "./interrupt.ts";
import { CLEAR_LINE, isLive, terminalOf } from "./terminal.ts";

interface HuntFlags extends SpaceOptions, ExecutorFlags {
  readonly k?: number;
  readonly output?: string;
  readonly json?: boolean;
}

const REDRAW_MILLISECONDS = 100;

export async function runHunt(name: string, flags: HuntFlags): Promise<void> {
  const property = builtInProperty(name, flags.k);
  const plan = huntPlanOf(name, flags.k, flags);
  const output = flags.output ?? defaultFolder(plan);
  const executor = await openExecutor(flags);

  const signal = interruptSignal();
  const onProgress = isLive(process.stderr) ? progressLine() : undefined;
  try {
    const result = await drive(plan, property, { output, signal, onProgress }, executor).finally(
      () => onProgress && process.stderr.write(CLEAR_LINE),
    );
    const lines = flags.json ? [JSON.stringify(result, null, 2)] : summary(result, property.summary, output);
    process.stdout.write(`${lines.join("\n")}\n`);
  } finally {
    await executor.close();
  }
}

function defaultFolder({ property, k, space, graph, jobs, seed }: HuntPlan): string {
  const parts = ["hunt", property, k, space, graph, [...new Set(jobs)].join("to"), seed];
  return parts.filter((part) => part !== undefined).join("-");
}

const total = (sizes: readonly Counts[], verdict: Verdict): number =>
  sizes.reduce((sum, counts) => sum + counts[verdict], 0);

function progressLine(): (sizes: readonly Counts[]) => void {
  let due = 0;
  return (sizes) => {
    if (performance.now() < due) return;
    due = performance.now() + REDRAW_MILLISECONDS;
    const counts = VERDICTS.map((verdict) => `${verdict} ${total(sizes, verdict)}`).join("  ");
    const line = `${sizes.at(-1)?.jobs} jobs  ${counts}  (Ctrl-C stops)`;
    process.stderr.write(CLEAR_LINE + line.slice(0, terminalOf(process.stderr).columns - 1));
  };
}

function summary(
  { hunt, complete, sizes, finds, records }: HuntResult,
  sought: string,
  output: string,
): string[] {
  const columns = ["jobs", ...VERDICTS] as const;
  const rows = [columns, ...sizes.map((counts) => columns.map((column) => `${counts[column]}`))];
  const widths = columns.map((_, at) => Math.max(...rows.map((row) => row[at].length)));
  const describe = ({ name, verdict, instance: { jobs }, note }: Specimen): string =>
    `${name}: ${verdict}, ${counted(jobs.length, "job")}${note ? `; ${note}` : ""}`;
  const record = records
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .slice(0, 1);
  const { index, count } = hunt.shard;
  const graphs = hunt.graph === "dag" ? "partial orders" : "in-forests";
  const space =
    hunt.space === "exhaustive"
      ? `All ${graphs}`
      : `A sample of ${graphs} (${hunt.space}, seed ${hunt.seed})`;
  const open = (verdict: Verdict, file: string): string[] =>
    total(sizes, verdict) > 0 ? [`Not settled: the ${total(sizes, verdict)} in ${file}.`] : [];
  return [
    `${hunt.property}: ${sought}`,
    `${complete ? space : `Stopped early: some ${graphs}`}${count > 1 ? `, shard ${index} of ${count} only` : ""}`,
    "",
    ...rows.map((row) => row.map((cell, at) => cell.padStart(widths[at])).join("  ")),
    "",
    ...[...finds, ...record].map(describe),
    ...open("candidate", "candidates.jsonl"),
    ...open("undecided", "undecided.jsonl"),
    `Saved in ${folderOf(output, hunt)}${complete ? "" : ". The same command resumes."}`,
  ].map(escapeControls);
}
