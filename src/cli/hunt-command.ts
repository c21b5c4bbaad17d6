import { type Command, Option } from "commander";
import { DEFAULTS, GRAPH_KINDS, MOST, SPACES } from "../parallel/hunt/names.ts";
import { RANGES } from "../study/families/parameters.ts";
import type { PropertyName } from "../study/properties/names.ts";
import { runsUnits } from "./executor-flags.ts";
import { examples, limit, range, whole } from "./usage.ts";

const PROPERTIES: Record<PropertyName, string> = {
  "no-normal": "no optimal schedule is normal",
  "non-dyadic": "the optimum's denominator is not a power of two",
  "fine-step": "no optimal schedule is on the grid of 2^-(k-1)",
  "forced-preemptions": "every optimal schedule preempts some job k times or more",
  "no-ideal": "no schedule has both the least total and least makespan",
  "preemption-gain": "preemption lowers the optimum",
  "root-gap": "the root bound is below the optimum",
};

export function declareHunt(program: Command): void {
  const hunt = program
    .command("hunt")
    .summary("search a space of instances for a property")
    .description(
      "Search instances of unit jobs on two machines for a property. The smallest finds are shrunk, and saved with a schedule and a certificate. After a stop of any kind, the same command resumes.",
    )
    .argument("<property>", "what to look for; see below")
    .option("--k <k>", "the parameter of fine-step and forced-preemptions", whole(0, 1_000))
    .addOption(new Option("--space <name>", "how instances are chosen").choices(SPACES).default(SPACES[0]))
    .addOption(
      new Option("--graph <kind>", "in-forests, or any precedence")
        .choices(GRAPH_KINDS)
        .default(GRAPH_KINDS[0]),
    )
    .requiredOption("--jobs <n>", "the number of jobs, or a range such as 4..8 (required)", range)
    .option(
      "--count <n>",
      `for random and climb, instances of each size (default: ${DEFAULTS.count})`,
      whole(1, MOST.count),
    )
    .option("--seed <s>", `for random and climb (default: ${DEFAULTS.seed})`, whole(...RANGES.seed))
    .option(
      "--time-limit <seconds>",
      'for each instance, which is then undecided; or "none"',
      limit,
      DEFAULTS.timeLimit,
    )
    .option("--keep <n>", "the most finds to shrink and save", whole(0, MOST.keep), DEFAULTS.keep)
    .option(
      "-o, --output <dir>",
      "the folder for the checkpoint and the finds (default: named after the hunt)",
    );
  runsUnits(hunt)
    .option("--json", "print the result as JSON")
    .addHelpText(
      "after",
      [
        "\nProperties:",
        ...Object.entries(PROPERTIES).map(([name, meaning]) => `  ${name.padEnd(20)}${meaning}`),
      ].join("\n"),
    )
    .addHelpText(
      "after",
      examples(
        "hunt no-ideal --jobs 1..5",
        "hunt no-normal --graph dag --jobs 7 --shard 1/4",
        "hunt fine-step --k 2 --space climb --jobs 8..12 --count 5000 -o steps",
      ),
    )
    .action(async (property, flags) => (await import("./hunt.ts")).runHunt(property, flags));
}
