import { parseRational, type Rational } from "../../exact/rational.ts";
import { InputError } from "../../model/input-error.ts";
import type { NumberInput } from "../../model/instance.ts";
import type { Analysis } from "../../theory/analysis-data.ts";
import type { ColourOptions } from "../colouring.ts";
import { COLOUR_MEANINGS } from "../palette.ts";

export interface FigureOptions extends ColourOptions {
  /** The analysis of the same schedule, whose blocks and patterns are then marked. */
  readonly analysis?: Analysis;
  /** `blocks` gives each block equal width. The default is `time`. */
  readonly axis?: "time" | "blocks";
  /** A row for each task, or for each machine, person and pool. The default is `tasks` if the instance has a calendar. */
  readonly rows?: "tasks" | "resources";
  /** The time axis is one band from 0 to at least here, so that two charts can share a scale. */
  readonly until?: NumberInput;
  /** In TikZ, sets names such as `a3_1` as mathematics. */
  readonly math?: boolean;
  /** In pixels, from 320 to 4,000. The default is 720, or 960 with a row for each task. */
  readonly width?: number;
}

const CHOICES = {
  axis: ["time", "blocks"],
  rows: ["tasks", "resources"],
  colourBy: COLOUR_MEANINGS,
} as const;

export function assertOptions(options: FigureOptions): void {
  for (const [name, choices] of Object.entries<readonly unknown[]>(CHOICES)) {
    const value = options[name as keyof typeof CHOICES];
    if (value !== undefined && !choices.includes(value))
      throw new InputError(`${name} must be ${choices.map((choice) => `"${choice}"`).join(" or ")}`);
  }
  const { print = false, math = false, width = 720, marked = [], markedAs = "" } = options;
  if (typeof print !== "boolean") throw new InputError("print must be true or false");
  if (typeof math !== "boolean") throw new InputError("math must be true or false");
  if (typeof width !== "number" || !(width >= 320 && width <= 4000))
    throw new InputError("width must be a number from 320 to 4000");
  if (!Array.isArray(marked) || typeof markedAs !== "string")
    throw new InputError("marked must be a list of ids, and markedAs must be text");
}

export function untilOf({ until }: FigureOptions): Rational | undefined {
  if (until === undefined) return undefined;
  const time = parseRational(`${until}`);
  if (typeof time === "string") throw new InputError("until must be a number");
  return time;
}
