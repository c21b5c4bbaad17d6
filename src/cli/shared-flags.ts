import { type Command, InvalidArgumentError, Option } from "commander";
import {
  ARROWS,
  COLUMN_ROLES,
  type ColumnRole,
  DATE_ORDERS,
  INSTANCE_FORMATS,
  type ParseOptions,
  WORKFLOW_NEEDS,
  type WorkflowNeed,
} from "../formats/options.ts";
import { OBJECTIVES } from "../model/instance.ts";
import { LIMITS } from "../model/limits.ts";
import { COLOUR_MEANINGS } from "../render/palette.ts";
import { DEFAULT_MEMORY_LIMIT, DEFAULT_TIME_LIMIT } from "../solver/options.ts";
import { each } from "./repeated-flags.ts";
import { limit, whole } from "./usage.ts";

/** Adds the flags of a command that may run the solver. They are `LimitFlags`. */
export function solves(command: Command, timeLimit = DEFAULT_TIME_LIMIT): Command {
  return command
    .option("--time-limit <seconds>", 'stop after this long, or "none"', limit, timeLimit)
    .option(
      "--memory-limit <megabytes>",
      'stop when the search holds this much, or "none"',
      limit,
      DEFAULT_MEMORY_LIMIT,
    );
}

/** Adds the flags of a command that gives a bound. They are `ProofFlags`. */
export function proves(command: Command): Command {
  return command
    .option(
      "--threads <n>",
      "the most threads to use; with 1, a run repeats exactly (default: one for each core)",
      whole(1, 1024),
    )
    .option("--certificate <out>", "write a proof of the lower bound to this file, for check")
    .option("--verify", "run the checker on the proof of the lower bound before answering");
}

/** Adds the argument and the flags that every command with an instance shares. They are `InputFlags`. */
export function readsInstance(command: Command): Command {
  return command
    .argument(
      "<file>",
      "an instance in JSON, CSV, TSV, xlsx, DOT, STG, WfFormat, DAX, PSPLIB, Patterson or MS Project XML, or - for standard input",
    )
    .option("--machines <n>", "identical machines (default: the file's, or 2)", whole(1, LIMITS.machines))
    .addOption(
      new Option(
        "--objective <name>",
        `what to minimise; by default the file's, or ${OBJECTIVES[0]}`,
      ).choices(OBJECTIVES),
    )
    .optionsGroup("Reading the file:")
    .addOption(
      new Option("--format <name>", "the file's format; by default known by content").choices(
        INSTANCE_FORMATS,
      ),
    )
    .option(
      "--column <role=heading>",
      `in a table, the column with a role (${COLUMN_ROLES.join(", ")}); may be repeated`,
      column,
    )
    .option("--sheet <name>", "in a workbook, the sheet to read")
    .addOption(
      new Option("--decimal <mark>", "in a table, the decimal mark, if that is in doubt").choices([
        "point",
        "comma",
      ]),
    )
    .addOption(
      new Option("--dates <order>", "in a table, how to read 3/4/2027, if that is in doubt").choices(
        DATE_ORDERS,
      ),
    )
    .option("--drop-links", "drop and list the links that are not finish-to-start, or have a negative lag")
    .option("--capacity <name=n>", "the size of a pool, such as workers=6; may be repeated", capacity)
    .option("--encoding <name>", "the file's encoding, such as windows-1251; by default detected")
    .option("--run <run>", "take durations from a recorded run: a .ninja_log, or a table of starts and ends")
    .addOption(
      new Option(
        "--arrows <meaning>",
        "in DOT, a -> b puts a before b, or after it; by default known by the tool",
      ).choices(ARROWS),
    )
    .option(
      "--needs <what>",
      "in WfFormat or DAX, let tasks hold their cores, memory, or cores,memory",
      needs,
    )
    .optionsGroup("Options:");
}

/** Adds `-o` and the flags for figures. They are `OutputFlags`. */
export function writesFigures(command: Command): Command {
  return command
    .option(
      "-o, --output <out>",
      "also write to this .json, .csv, .svg, .png, .tex (TikZ), .html or .trace.json (Perfetto) file; may be repeated",
      each,
    )
    .addOption(
      new Option("--axis <kind>", "in a figure, blocks gives each block equal width (default: time)").choices(
        ["time", "blocks"],
      ),
    )
    .addOption(rows())
    .addOption(colourBy())
    .option("--print", "draw a figure in greys, for print")
    .addOption(math());
}

export const rows = (): Option =>
  new Option(
    "--rows <kind>",
    "a chart's rows (default: tasks if there are dates, or else resources)",
  ).choices(["tasks", "resources"]);

export const colourBy = (): Option =>
  new Option("--colour-by <meaning>", "what a figure's colours tell (default: the first that fits)").choices(
    COLOUR_MEANINGS,
  );

export const math = (): Option => new Option("--math", "in a .tex file, set ids such as a3_1 as mathematics");

function needs(text: string, earlier: readonly WorkflowNeed[] = []): WorkflowNeed[] {
  const given = text.split(",").map((word) => WORKFLOW_NEEDS.find((need) => need === word.trim()));
  if (given.includes(undefined)) throw new InvalidArgumentError("It must be cores, memory, or cores,memory.");
  return [...earlier, ...(given as WorkflowNeed[])];
}

function column(text: string, earlier: ParseOptions["columns"]): ParseOptions["columns"] {
  const [, name = "", heading] = /^([^=]*)=(.+)$/s.exec(text) ?? [];
  const role = name.trim().toLowerCase() as ColumnRole;
  if (!COLUMN_ROLES.includes(role)) {
    throw new InvalidArgumentError(
      `It must be a role, = and a heading, such as duration=Hours. The roles are ${COLUMN_ROLES.join(", ")}.`,
    );
  }
  if (earlier?.[role] !== undefined) throw new InvalidArgumentError(`The column for ${role} is given twice.`);
  return { ...earlier, [role]: heading };
}

function capacity(text: string, earlier: ParseOptions["capacities"]): ParseOptions["capacities"] {
  const [, name, size] = /^(.+)=\s*(\d[\d./]*)$/s.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError("It must be a name, = and a number, such as workers=6.");
  return { ...earlier, [name.trim()]: size };
}
