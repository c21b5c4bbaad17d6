import { type Command, InvalidArgumentError, Option } from "commander";
import { OBJECTIVES } from "../model/instance.ts";
import {
  DEFAULT_SEED,
  DEFAULT_STEPS,
  GRAPHS,
  RANGES,
  type Range,
  SEEDED_FAMILIES,
  type SeededFamily,
  WORKFLOW_SHAPES,
} from "../study/families/parameters.ts";
import { between, examples, whole } from "./usage.ts";

const SHAPES: Record<SeededFamily, string> = {
  random: "an in-tree with random successors and release dates",
  flat: "a deep in-tree with no release dates",
  assembly: "a deep in-tree whose jobs arrive at about full load",
  ladder: "J_p with irregular stages and stray feeders",
  burst: "a ladder with two wide bursts of jobs",
  dag: "random arcs between jobs that arrive close together",
};

const body = (): Promise<typeof import("./generate.ts")> => import("./generate.ts");

export function declareGenerate(program: Command): void {
  const generate = program
    .command("generate")
    .summary("print an instance of a known family")
    .description("Print an instance of a known family as JSON. Each family has its own --help.")
    .usage("<family> [options]")
    .commandsGroup("Families:")
    .helpCommand(false)
    .addHelpText(
      "after",
      examples("generate halving --p 2 > jobs.json", "generate layered --jobs 300 --seed 7 > jobs.json"),
    );
  const family = (name: string, description: string, example: string): Command =>
    generate
      .command(name)
      .description(description)
      .option("--json", "print JSON, as it does anyway")
      .addHelpText("after", examples(`generate ${name} ${example}`));

  family(
    "halving",
    "the in-tree J_p: 4(p + 1) unit jobs whose optimal schedules need steps of 2^-(p+1)",
    "--p 20 | pmtn solve -",
  )
    .requiredOption("--p <p>", "the number of stages after the first (required)", whole(...RANGES.halving))
    .option("--schedule <out.json>", "also write the optimal schedule P_p to this file")
    .action(async (flags) => (await body()).runHalving(flags));

  family(
    "short-halving",
    "an in-tree of 3k + 1 unit jobs whose optimal schedules need steps of 2^-k",
    "--k 20 | pmtn solve -",
  )
    .requiredOption("--k <k>", "the number of stages (required)", whole(...RANGES.shortHalving))
    .action(async (flags) => (await body()).runShortHalving(flags));

  family(
    "forced-preemptions",
    "J_p, one more job and a chain after them all, which forces p preemptions of that job",
    "--p 2 | pmtn solve -",
  )
    .requiredOption("--p <p>", "the preemptions to force (required)", whole(...RANGES.preemptions))
    .option(
      "--tail <jobs>",
      'the length of the chain, or "paper" (default: the least that forces them)',
      tail,
    )
    .option("--schedule <out.json>", "also write the schedule with those preemptions to this file")
    .action(async (flags) => (await body()).runForcedPreemptions(flags));

  family(
    "no-ideal",
    "seven jobs for which no schedule has both the least total and the least makespan",
    "| pmtn solve - --objective makespan",
  ).action(async () => (await body()).runNoIdeal());

  for (const name of SEEDED_FAMILIES) {
    isSeeded(family(name, SHAPES[name], "--jobs 100 --seed 7 > jobs.json"), RANGES.jobs).action(
      async (flags) => (await body()).runSeeded(name, flags),
    );
  }

  isSeeded(
    family(
      "climbed",
      "a small ladder, mutated to widen the gap above the root bound",
      "--jobs 16 --graph dag",
    ),
    RANGES.climbedJobs,
  )
    .addOption(new Option("--graph <kind>", "an in-tree or any graph").choices(GRAPHS).default(GRAPHS[0]))
    .option("--steps <n>", "mutations to try", whole(...RANGES.steps), DEFAULT_STEPS)
    .action(async (flags) => (await body()).runClimbed(flags));

  const graph = (name: string, description: string, example: string): Command =>
    isSeeded(family(name, description, example), RANGES.graphJobs);

  graph(
    "layered",
    "a task graph in layers, with whole durations",
    "--jobs 300 | pmtn solve - --objective makespan",
  )
    .option(
      "--degree <d>",
      "a job's mean number of predecessors (default: by the seed)",
      between(...RANGES.degree),
    )
    .action(async (flags) => (await body()).runLayered(flags));

  graph(
    "workflow",
    "a fork-join pipeline with skewed decimal durations",
    "--jobs 100 --shape mosaic > jobs.json",
  )
    .addOption(
      new Option("--shape <name>", "the kind of pipeline; by default the seed picks").choices(
        WORKFLOW_SHAPES,
      ),
    )
    .action(async (flags) => (await body()).runWorkflow(flags));

  graph(
    "weighted",
    "durations, weights, release dates and random arcs",
    "--jobs 12 --density 0.2 | pmtn solve -",
  )
    .option(
      "--density <share>",
      "the share of pairs of jobs with an arc (default: 0.35, or two arcs a job if that is less)",
      between(...RANGES.density),
    )
    .action(async (flags) => (await body()).runWeighted(flags));

  graph(
    "project",
    "named tasks with people, pools, waits and absences",
    "--jobs 30 --people 4 | pmtn solve -",
  )
    .option(
      "--people <n>",
      "the size of the team (default: the square root of the jobs, up to 18)",
      whole(...RANGES.people),
    )
    .option("--pools <n>", "resources of which a task needs a part (default: 2)", whole(...RANGES.pools))
    .option(
      "--absences <n>",
      "of all resources together (default: one for each person)",
      whole(...RANGES.absences),
    )
    .addOption(new Option("--objective <name>", "what to minimise (default: makespan)").choices(OBJECTIVES))
    .action(async (flags) => (await body()).runProject(flags));
}

function isSeeded(command: Command, jobs: Range): Command {
  return command
    .requiredOption("--jobs <n>", `the number of jobs, up to ${jobs[1]} (required)`, whole(...jobs))
    .option("--seed <s>", "the same seed gives the same instance", whole(...RANGES.seed), DEFAULT_SEED);
}

function tail(text: string): number | "paper" {
  try {
    return text === "paper" ? text : whole(...RANGES.tail)(text);
  } catch {
    throw new InvalidArgumentError(`It must be a whole number from ${RANGES.tail.join(" to ")}, or "paper".`);
  }
}
