import { type Command, Option } from "commander";
import { OBJECTIVES } from "../model/instance.ts";
import { LIMITS } from "../model/limits.ts";
import { runsUnits } from "./executor-flags.ts";
import { each } from "./repeated-flags.ts";
import { solves } from "./shared-flags.ts";
import { examples, whole } from "./usage.ts";

export function declareBatch(program: Command): void {
  runsUnits(solves(program.command("batch")))
    .summary("solve many instances, on all cores")
    .description(
      "Solve each line of a JSON Lines file, and print one solution a line, in input order. The limits are for each instance. A bad line gives an error line and exit status 2, and does not stop the rest.",
    )
    .argument("<file>", 'on each line an instance or { "name", "instance" }; - is standard input')
    .option("--machines <n>", "identical machines (default: each instance's)", whole(1, LIMITS.machines))
    .addOption(
      new Option("--objective <name>", "what to minimise; by default each instance's").choices(OBJECTIVES),
    )
    .option("--no-preemption", "run each job in one piece, as in solve")
    .option(
      "-o, --output <out>",
      "write to this file instead of printing, whole or not at all; may be repeated",
      each,
    )
    .option("--json", "print the solutions, even with -o")
    .addHelpText(
      "after",
      examples(
        "batch instances.jsonl -o solutions.jsonl",
        "batch instances.jsonl --time-limit 5 --machines 3",
        "batch instances.jsonl --shard 2/8 -o part-2.jsonl",
      ),
    )
    .action(async (file, flags) => (await import("./batch.ts")).runBatch(file, flags));
}
