import { InputError } from "../../model/input-error.ts";
import type { Analysis } from "../../theory/analysis-data.ts";

export interface FigureOptions {
  /** The analysis of the same schedule, whose blocks and patterns are then marked. */
  readonly analysis?: Analysis;
  /** `blocks` gives each block equal width. The default is `time`. */
  readonly axis?: "time" | "blocks";
  /** Greys instead of colours. */
  readonly print?: boolean;
  /** In pixels, from 320 to 4,000. The default is 720. */
  readonly width?: number;
}

/** The options, checked and with the width filled in. */
export function settled(options: FigureOptions): FigureOptions & { width: number } {
  const { analysis, axis = "time", print = false, width = 720 } = options;
  if (axis !== "time" && axis !== "blocks") throw new InputError('axis must be "time" or "blocks"');
  if (typeof print !== "boolean") throw new InputError("print must be true or false");
  if (typeof width !== "number" || !(width >= 320 && width <= 4000))
    throw new InputError("width must be a number from 320 to 4000");
  return { analysis, axis, print, width };
}
