import { spawn } from "node:child_process";
import { once } from "node:events";
import type { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";

const MAIN = fileURLToPath(new URL("../dist/cli/main.js", import.meta.url));
/** Makes a process tell its peak memory, in KiB, on a descriptor of its own. */
const TELL_PEAK = `import { writeSync } from "node:fs"; process.on("exit", () => writeSync(3, String(process.resourceUsage().maxRSS)))`;

export interface CommandRun {
  /** From the start of the process to the end of its output. */
  readonly seconds: number;
  readonly megabytes: number;
}

/** Runs the built command in a folder, and presses Ctrl-C after `interruptAt` seconds. It throws if the command fails. */
export async function runCommand(folder: string, args: string[], interruptAt?: number): Promise<CommandRun> {
  const began = performance.now();
  const preload = `--import=data:text/javascript,${encodeURIComponent(TELL_PEAK)}`;
  const child = spawn(process.execPath, [preload, MAIN, ...args], {
    cwd: folder,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  const timer = interruptAt && setTimeout(() => child.kill("SIGINT"), 1000 * interruptAt);
  let bytes = 0;
  child.stdout?.on("data", (chunk: Buffer) => {
    bytes += chunk.length;
  });
  const [peak, errors, [status]] = await Promise.all([
    text(child.stdio[3] as Readable),
    text(child.stderr as Readable),
    once(child, "close"),
  ]);
  clearTimeout(timer);
  if (status !== (interruptAt ? 130 : 0) || bytes === 0)
    throw new Error(
      `pmtn ${args.join(" ")} ended with status ${status} and ${bytes} bytes of output\n${errors}`,
    );
  return { seconds: (performance.now() - began) / 1000, megabytes: (Number(peak) * 1024) / 1e6 };
}
