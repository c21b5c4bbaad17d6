import type { Command } from "commander";
import { DEFAULT_EXPLAIN_SECONDS } from "../study/explain/options.ts";
import { each } from "./repeated-flags.ts";
import { readsInstance, solves } from "./shared-flags.ts";
import { examples, range, whole } from "./usage.ts";

export function declareExplain(program: Command): void {
  const explain = readsInstance(program.command("explain"));
  for (const option of explain.options) {
    if (option.long === "--objective") option.hideHelp();
    if (option.long === "--machines")
      option.description = "identical machines (default: the file's, the run's, or 2)";
  }
  solves(explain, DEFAULT_EXPLAIN_SECONDS)
    .summary("say why a build, pipeline or plan takes so long, and what would help")
    .description(
      "Say what sets the least makespan, which jobs are worth shortening, whether more machines would help, and how far a recorded run was from the best possible. Jobs run in one piece.",
    )
    .option("--sweep <a..b>", "give the makespan for each number of machines in this range", range)
    .option("--split", "let jobs be paused and resumed")
    .option("--threads <n>", "the most threads to use (default: one for each core)", whole(1, 1024))
    .option("--verify", "use a lower bound only if the checker accepts its proof")
    .option("-o, --output <out>", "also write to this .html, .json, .svg or .png file; may be repeated", each)
    .option("--json", "print the explanation as JSON")
    .addHelpText(
      "after",
      examples(
        "explain build.dot --run .ninja_log",
        "explain build.dot --run .ninja_log --sweep 1..16 -o report.html",
        "explain workflow.json --machines 48 --json",
        "explain plan.xlsx",
      ),
    )
    .action(async (file, flags) => (await import("./explain.ts")).runExplain(file, flags));
}
