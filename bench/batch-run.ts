/** Running `pmtn batch` as a user does, on seeded eight-job instances. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, createReadStream, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { check, type Instance } from "pmtn";
import { seeded } from "pmtn/families";
import { SEEDED_FAMILIES } from "../src/study/families/parameters.ts";
import { FIRST_SEED } from "./fresh.ts";

const MAIN = fileURLToPath(new URL("../dist/cli/main.js", import.meta.url));

/** Loaded before the command, to print its peak memory last. */
const PEAK = `data:text/javascript,import { isMainThread } from "node:worker_threads";
if (isMainThread) process.on("exit", () => console.log(process.resourceUsage().maxRSS));`;

const instanceAt = (i: number): Instance =>
  seeded(SEEDED_FAMILIES[i % SEEDED_FAMILIES.length], { jobs: 8, seed: FIRST_SEED + i });

function lineAt(i: number): string {
  const jobs = instanceAt(i).jobs.map(({ id, release, after }) => ({ id, release: Number(release), after }));
  return `${JSON.stringify({ jobs })}\n`;
}

/** From start to exit, file to file, with every answer checked afterwards. With `cores`, it is pinned by `taskset`. */
export async function measureBatch(
  count: number,
  threads: number,
  cores?: string,
): Promise<{ rate: number; megabytes: number }> {
  const folder = mkdtempSync(join(tmpdir(), "pmtn-"));
  const [input, output] = [join(folder, "in.jsonl"), join(folder, "out.jsonl")];
  try {
    const descriptor = openSync(input, "w");
    for (let i = 0; i < count; i++) writeFileSync(descriptor, lineAt(i));
    closeSync(descriptor);

    const [command, ...args] = [
      ...(cores ? ["taskset", "-c", cores] : []),
      ...[process.execPath, "--import", PEAK, MAIN, "batch", input, "-o", output, "--threads", `${threads}`],
    ];
    const began = performance.now();
    const child = spawn(command, args, { stdio: ["ignore", "pipe", "inherit"] });
    const [kibibytes, [status]] = await Promise.all([text(child.stdout), once(child, "close")]);
    const seconds = (performance.now() - began) / 1000;

    let i = 0;
    for await (const line of createInterface(createReadStream(output))) {
      const solution = JSON.parse(line);
      if (solution.status !== "optimal" || !check(instanceAt(i), solution).valid || solution.line !== ++i)
        throw new Error(`a wrong answer: ${line}`);
    }
    if (status !== 0 || i !== count) throw new Error(`${i} of ${count} answers, and exit status ${status}`);
    return { rate: count / seconds, megabytes: (Number(kibibytes) * 1024) / 1e6 };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
