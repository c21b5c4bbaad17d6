import type { Command } from "commander";
import { examples, whole } from "./usage.ts";

export function declareWorker(program: Command): void {
  program
    .command("worker")
    .summary("do the work of batch and hunt from a queue")
    .description(
      "Take the work of batch --queue and hunt --queue from a Redis server, until stopped. Workers may join and leave at any time, and run built-in properties only.",
    )
    .requiredOption("--queue <url>", "a redis:// URL, or env:NAME for a variable that holds one (required)")
    .option("--threads <n>", "worker threads (default: one for each core)", whole(1, 1024))
    .addHelpText(
      "after",
      examples("worker --queue redis://localhost", "worker --queue env:PMTN_QUEUE --threads 8"),
    )
    .action(async (flags) => (await import("./worker.ts")).runWorker(flags));
}
