import { createRequire } from "node:module";
import { Command, InvalidArgumentError, Option } from "commander";
import { DEFAULT_CHECKER_MEMORY } from "../checker/format.ts";
import { declareBatch } from "./batch-command.ts";
import { declareExplain } from "./explain-command.ts";
import { declareGenerate } from "./generate-command.ts";
import { declareHunt } from "./hunt-command.ts";
import { declarePlan } from "./plan-command.ts";
import { each, warnOfRepeats } from "./repeated-flags.ts";
import { colourBy, math, proves, readsInstance, solves, writesFigures } from "./shared-flags.ts";
import { examples, limit, plainNumber, printable, whole } from "./usage.ts";
import { declareWorker } from "./worker-command.ts";

const SOLUTION_HELP = "a solution in JSON, CSV or xlsx, or - for standard input";

/** Declares every command. Each body is loaded only when it runs, so that none slows the start of another. */
export function createProgram(): Command {
  const { version, description } = createRequire(import.meta.url)("../../package.json");
  const program = new Command("pmtn")
    .description(`${description}.`)
    .version(version)
    .exitOverride()
    .showHelpAfterError("(add --help for usage)")
    .configureOutput({ outputError: (text, write) => write(text.split("\n").map(printable).join("\n")) })
    .addHelpText(
      "after",
      examples(
        "generate halving --p 2 > jobs.json",
        "solve jobs.json",
        "plan tasks.xlsx -o chart.png",
        "explain build.dot --run .ninja_log",
        "solve --help",
      ),
    )
    .addHelpText(
      "after",
      "\nExit status: 0 done, 1 a check failed, 2 bad input or usage, 70 a bug in pmtn, 130 interrupted.",
    );

  program.commandsGroup("Solve and prove:");
  writesFigures(proves(solves(readsInstance(program.command("solve")))))
    .summary("find a best schedule and prove it")
    .description(
      "Find a best schedule and prove it. At a limit, or on Ctrl-C, give the best schedule so far and a proved lower bound.",
    )
    .option(
      "--gap <share>",
      "stop once the bound is within this share of the value, such as 0.01 or 1%",
      share,
    )
    .option("--start <solution>", "begin from this schedule, and never return a worse one")
    .option("--no-preemption", "run each job in one piece")
    .option("--preemption-gain", "solve both with and without preemption, and show what pausing is worth")
    .option("--json", "print the solution as JSON")
    .addHelpText(
      "after",
      examples(
        "solve jobs.json",
        "solve jobs.csv --machines 3 --objective makespan",
        "solve jobs.json --no-preemption",
        "solve jobs.json --time-limit 10 -o solution.json",
        "solve jobs.json -o solution.json --certificate proof.jsonl",
        "solve jobs.json -o chart.svg",
        "solve jobs.json --start solution.json --gap 1%",
      ),
    )
    .action(async (file, flags) => (await import("./solve.ts")).runSolve(file, flags));

  readsInstance(program.command("check"))
    .summary("verify a schedule, and with a certificate its bound")
    .description(
      "Verify that a schedule is feasible and has the value that it claims. Its lower bound is verified only with a certificate. Exits with 1 if the check fails.",
    )
    .argument("<solution>", SOLUTION_HELP)
    .option("--no-preemption", "require each job to run in one piece, whatever the solution says")
    .option(
      "--certificate <cert>",
      "also verify the lower bound by this proof from solve; - is standard input",
    )
    .option(
      "--memory-limit <megabytes>",
      `refuse a certificate that takes more to check, or "none" (default: ${DEFAULT_CHECKER_MEMORY})`,
      limit,
    )
    .option("--json", "print the result as JSON")
    .addHelpText(
      "after",
      examples("check jobs.json solution.json", "check jobs.json solution.json --certificate proof.jsonl"),
    )
    .action(async (file, solution, flags) => (await import("./check.ts")).runCheck(file, solution, flags));

  readsInstance(program.command("convert"))
    .summary("read an instance in any format, and write it in another")
    .description(
      "Read an instance in any format, and write it as JSON, CSV or DOT. What is written reads back to the same instance. As SVG, PNG or TikZ, draw its precedence graph.",
    )
    .option(
      "-o, --output <out>",
      "write to this .json, .csv, .dot, .gv, .svg, .png or .tex file instead of printing; may be repeated",
      each,
    )
    .addOption(colourBy())
    .option("--print", "draw the graph in greys, for print")
    .addOption(math())
    .addOption(
      new Option("--to <format>", "the format to print (default: json)").choices(["json", "csv", "dot"]),
    )
    .option("--json", "print JSON, even with -o")
    .addHelpText(
      "after",
      examples(
        "convert plan.xlsx -o jobs.json",
        "convert jobs.json -o graph.svg",
        'convert plan.csv --column "duration=Most Likely" --to dot',
      ),
    )
    .action(async (file, flags) => (await import("./convert.ts")).runConvert(file, flags));

  const ui = readsInstance(program.command("ui"));
  ui.registeredArguments[0].argOptional();
  ui.summary("edit, solve and explore in the browser")
    .description("Serve the workbench to this computer alone, opened on the file or else on an example.")
    .option("--port <n>", "the port; 0 is any free one (default: 7686 if it is free)", whole(0, 65_535))
    .option("--open", "also open it in the default browser")
    .addOption(
      new Option("--export <dir>", "write it to this folder as a static site instead").conflicts([
        "port",
        "open",
      ]),
    )
    .addHelpText("after", examples("ui --open", "ui plan.csv --machines 3", "ui jobs.json --export site"))
    .action(async (file, flags) => (await import("./ui.ts")).runUi(file, flags));

  program.commandsGroup("Plan a project:");
  declarePlan(program);

  program.commandsGroup("Explain a build or a pipeline:");
  declareExplain(program);

  program.commandsGroup("Research:");
  writesFigures(solves(readsInstance(program.command("analyze"))))
    .summary("show a schedule's structure, and why it is not optimal")
    .description(
      "Show a schedule's events, blocks, normality and patterns, and test the necessary conditions of optimality. A violated condition comes with a better schedule. With no solution, solve first.",
    )
    .argument("[solution]", SOLUTION_HELP)
    .option("--json", "print the analysis as JSON")
    .addHelpText(
      "after",
      examples(
        "analyze jobs.json",
        "analyze jobs.json solution.json --json",
        "analyze jobs.json -o blocks.tex --axis blocks",
      ),
    )
    .action(async (file, solution, flags) =>
      (await import("./analyze.ts")).runAnalyze(file, solution, flags),
    );

  writesFigures(solves(readsInstance(program.command("normalize"))))
    .summary("turn an optimal schedule into a normal one")
    .description(
      "Turn an optimal schedule of unit jobs on two machines into a normal one of the same value. Exits with 1 if the schedule is not optimal, or if no normal one is found.",
    )
    .argument("<solution>", SOLUTION_HELP)
    .option("--steps", "show each step taken")
    .option("--json", "print the solution as JSON")
    .addHelpText("after", examples("normalize jobs.json solution.json --steps"))
    .action(async (file, solution, flags) =>
      (await import("./normalize.ts")).runNormalize(file, solution, flags),
    );

  readsInstance(program.command("classify"))
    .summary("name the problem, and say what is known of its complexity")
    .description(
      "Name the instance's problem in three-field notation, give what is known of its complexity with the source, and say which route solve takes.",
    )
    .option("--no-preemption", "classify the problem in which each job runs in one piece")
    .option("--json", "print the result as JSON")
    .addHelpText(
      "after",
      examples("classify jobs.json", "classify jobs.csv --machines 3 --objective makespan"),
    )
    .action(async (file, flags) => (await import("./classify.ts")).runClassify(file, flags));

  declareGenerate(program);
  declareBatch(program);
  declareHunt(program);
  declareWorker(program);

  program.commandsGroup("Help:").helpCommand(true);
  warnOfRepeats(program);
  return program;
}

/** A bare 1 or 5 most likely lacks its percent sign, and as a share would stop at the first schedule. So it is refused. */
function share(text: string): number {
  const digits = text.replace(/\s*%$/, "");
  const isPercent = digits !== text;
  if (plainNumber(digits) >= 0 && (isPercent || Number(digits) < 1))
    return Number(isPercent ? `${digits}e-2` : digits);
  throw new InvalidArgumentError("It must be a share below 1, such as 0.01, or a percentage, such as 1%.");
}
