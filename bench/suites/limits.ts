/** The whole command on the longest numbers that an instance may have, from the start of its process to the end of its output. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { primeDenominators } from "../../test/support/prime-denominators.ts";
import { runCommand } from "../command.ts";
import { FIRST_SEED } from "../fresh.ts";
import { assertRight } from "../measure.ts";
import { formatSeconds, type Row } from "../suite.ts";

const TIME_LIMITS = [1, 4];
const MOST_OVERRUN = 1.5;
/** Seconds from the start at which Ctrl-C is pressed. */
const INTERRUPTS = [1.5, 3];
const MOST_DELAY = 1;
const FLAGS = [
  [],
  ["--json"],
  ["-o", "solution.json"],
  ["-o", "chart.svg"],
  ["-o", "report.html"],
  ["--certificate", "proof.jsonl"],
  ["--verify"],
];

const secondsOf = async (folder: string, flags: string[], interruptAt?: number): Promise<number> =>
  (await runCommand(folder, ["solve", "jobs.json", ...flags], interruptAt)).seconds;

export default async function* limits(): AsyncIterable<Row> {
  const folder = mkdtempSync(join(tmpdir(), "pmtn-limits-"));
  const instance = primeDenominators(5000, FIRST_SEED);
  try {
    writeFileSync(join(folder, "jobs.json"), JSON.stringify(instance));
    for (const flags of FLAGS) {
      const work = `\`${["pmtn solve", ...flags].join(" ")}\` on 5,000 jobs with prime denominators`;
      let [overrun, delay] = [0, 0];
      for (const limit of TIME_LIMITS)
        overrun = Math.max(
          overrun,
          (await secondsOf(folder, [...flags, "--time-limit", `${limit}`])) - limit,
        );
      for (const at of INTERRUPTS) delay = Math.max(delay, (await secondsOf(folder, flags, at)) - at);
      if (flags.includes("solution.json"))
        assertRight(
          { name: work, instance },
          JSON.parse(readFileSync(join(folder, "solution.json"), "utf8")),
        );
      yield {
        work,
        target: `ends within ${MOST_OVERRUN} s of its time limit, and within ${MOST_DELAY} s of Ctrl-C`,
        measured: `at most ${formatSeconds(overrun)} after the limit, and ${formatSeconds(delay)} after Ctrl-C`,
        met: overrun <= MOST_OVERRUN && delay <= MOST_DELAY,
      };
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
