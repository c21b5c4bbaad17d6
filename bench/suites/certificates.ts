/**
 * What a proof costs. On hard, each time is the median of several warm runs in process, with the certificate kept as text.
 * The large certificate goes through the command and real files.
 */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { loadCorpus } from "../../test/support/corpus.ts";
import { type Cost, costOf, costOnce } from "../certificate-cost.ts";
import { unitCases } from "../fresh.ts";
import type { Subject } from "../measure.ts";
import { formatSeconds, median, type Row, timed } from "../suite.ts";

const LARGE_JOBS = 10_000;
const LARGE_SECONDS = 60;
const MAIN = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));
/** Makes a process end by giving its peak resident memory, in KiB, on descriptor 3. */
const REPORT_PEAK = `data:text/javascript,import { writeSync } from "node:fs";
  process.on("exit", () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

const formatBytes = (bytes: number): string =>
  bytes < 1e6 ? `${Number((bytes / 1e3).toPrecision(3))} kB` : `${Number((bytes / 1e6).toPrecision(3))} MB`;

async function* hardRows(): AsyncIterable<Row> {
  const cases = loadCorpus("hard");
  for (const known of cases) await costOnce(known);
  const costs: (Cost & { name: string })[] = [];
  for (const known of cases) costs.push(await costOf(known));
  const spread = (measure: (cost: Cost) => number, format: (value: number) => string) => {
    const [middle, top] = [
      median(costs.map(measure)),
      costs.reduce((a, b) => (measure(b) > measure(a) ? b : a)),
    ];
    return { middle, text: `median ${format(middle)}; largest ${format(measure(top))} (${top.name})` };
  };

  const added = spread(
    ({ writing, solving }) => writing / solving - 1,
    (share) => `${Math.round(100 * share)}%`,
  );
  yield {
    work: "hard: time added by writing",
    target: "at most 50% in the median",
    measured: added.text,
    met: added.middle <= 0.5,
  };

  const ratio = spread(
    ({ checking, solving }) => checking / solving,
    (times) => times.toFixed(2),
  );
  const total = (field: keyof Cost): number => costs.reduce((sum, cost) => sum + cost[field], 0);
  const slower = costs.filter(({ checking, solving }) => checking > solving).length;
  yield {
    work: "hard: time of verify over that of solve with no certificate",
    target: "at most 1, in the median and in total",
    measured: `${ratio.text}; ${slower} of ${costs.length} above 1; in total ${formatSeconds(total("checking"))} to ${formatSeconds(total("solving"))}`,
    met: ratio.middle <= 1 && total("checking") <= total("solving"),
  };

  yield {
    work: "hard: size",
    target: "reported",
    measured: spread(({ bytes }) => bytes, formatBytes).text,
    met: true,
  };
}

/** Runs the command, which must succeed. */
async function command(...args: string[]): Promise<string> {
  const { result, seconds } = await timed(async () =>
    spawnSync(process.execPath, ["--import", REPORT_PEAK, MAIN, ...args], {
      stdio: ["ignore", "pipe", "inherit", "pipe"],
    }),
  );
  if (result.status !== 0) throw new Error(`pmtn ${args[0]} ended with ${result.status}: ${result.stdout}`);
  return `${formatSeconds(seconds)} with a peak of ${formatBytes(1024 * Number(result.output[3]))}`;
}

async function largeRow({ name, instance }: Subject): Promise<Row> {
  const folder = mkdtempSync(join(tmpdir(), "pmtn-"));
  try {
    const [input, solution, proof] = ["in.json", "out.json", "proof.jsonl"].map((file) => join(folder, file));
    writeFileSync(input, JSON.stringify(instance));
    const written = await command(
      "solve",
      input,
      "--time-limit",
      `${LARGE_SECONDS}`,
      "-o",
      solution,
      "--certificate",
      proof,
    );
    const read = await command("check", input, solution, "--certificate", proof);
    return {
      work: `${name}, within ${LARGE_SECONDS} s, by the command`,
      target: "verified from its file",
      measured: `${formatBytes(statSync(proof).size)}; solve ${written}; check ${read}`,
      met: true,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export default async function* certificates(): AsyncIterable<Row> {
  yield* hardRows();
  for (const large of unitCases(["ladder"], LARGE_JOBS)) yield await largeRow(large);
}
