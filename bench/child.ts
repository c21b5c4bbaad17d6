/** Runs one suite and sends each row to main.ts. The process is the suite's own, and so is its peak memory. */
import { Refusal } from "./environment.ts";
import type { Suite } from "./suite.ts";

const suite: Suite = (await import(`./suites/${process.argv[2]}.ts`)).default;
try {
  for await (const row of suite()) await new Promise((sent) => process.send?.(row, sent));
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  console.error(`bench: ${error.message}`);
  process.exitCode = 2;
}
