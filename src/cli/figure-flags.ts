import { extensionOf } from "../formats/detect.ts";
import { InputError } from "../model/input-error.ts";
import type { FigureOptions } from "../render/gantt/index.ts";

export type FigureFlags = Pick<FigureOptions, "axis" | "rows" | "colourBy" | "print" | "math">;

/** The flags for figures, apart from the others. One that no file of `output` would heed is an error. */
export function figureOptions(
  { axis, rows, colourBy, print, math }: FigureFlags,
  output: readonly string[],
  figures: readonly string[],
): FigureFlags {
  const need = (flag: string, value: unknown, extensions: readonly string[]): void => {
    if (!value || output.some((file) => extensions.includes(extensionOf(file)))) return;
    const choices = extensions.join(", ").replace(/, (?=[^,]*$)/, " or ");
    throw new InputError(`${flag} is for figures: give -o a ${choices} file`);
  };
  need("--axis", axis, figures);
  need("--rows", rows, figures);
  need("--colour-by", colourBy, figures);
  need("--print", print, figures);
  need("--math", math, [".tex"]);
  return { axis, rows, colourBy, print, math };
}
