/** The whole command on a small file, beside a Node that does nothing. They take turns, so that both meet the same noise. */
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { formatSeconds, median, type Row, timed } from "../suite.ts";

const REPEATS = 41;
const TARGET_RATIO = 3;
const [MAIN, J2] = ["dist/cli/main.js", "examples/halving-2.json"].map((path) =>
  fileURLToPath(new URL(`../../${path}`, import.meta.url)),
);

const secondsOf = async (...args: string[]): Promise<number> =>
  (await timed(async () => execFileSync(process.execPath, args))).seconds;

export default async function* startup(): AsyncIterable<Row> {
  const [bare, solving]: number[][] = [[], []];
  for (let i = 0; i < REPEATS; i++) {
    bare.push(await secondsOf("-e", "0"));
    solving.push(await secondsOf(MAIN, "solve", J2));
  }
  const ratio = median(solving) / median(bare);
  yield {
    work: `\`pmtn solve\` on J_2, of 12 jobs, in the median of ${REPEATS} runs`,
    target: `at most ${TARGET_RATIO} times \`node -e 0\``,
    measured: `${ratio.toFixed(2)} times: ${formatSeconds(median(solving))} against ${formatSeconds(median(bare))}`,
    met: ratio <= TARGET_RATIO,
  };
}
