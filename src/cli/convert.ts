import { extensionOf } from "../formats/detect.ts";
import { writeInstance } from "../formats/write.ts";
import { InputError } from "../model/input-error.ts";
import type { Instance } from "../model/instance.ts";
import { type FigureFlags, figureOptions } from "./figure-flags.ts";
import { type InputFlags, loadInstance } from "./input.ts";
import { prepareOutput, tryEach } from "./output-file.ts";

type Format = NonNullable<Parameters<typeof writeInstance>[1]>;

interface ConvertFlags extends InputFlags, FigureFlags {
  readonly to?: Format;
  readonly json?: boolean;
  readonly output?: readonly string[];
}

const FORMATS: Record<string, Format> = { ".json": "json", ".csv": "csv", ".dot": "dot", ".gv": "dot" };
const PICTURES = [".svg", ".png", ".tex"];

export async function runConvert(file: string, flags: ConvertFlags): Promise<void> {
  const { output = [], to, json } = flags;
  const extensions = output.map((file) => extensionOf(file));
  if (to && to !== "json" && json) throw new InputError(`--json and --to ${to} cannot both be given`);
  const options = figureOptions(flags, output, PICTURES);
  const saves = output.map((out) =>
    prepareOutput(out, [...Object.keys(FORMATS), ...PICTURES], { input: file }),
  );
  const instance = await loadInstance(file, flags);
  const writers = await Promise.all(extensions.map((extension) => writerFor(extension, options)));
  tryEach(...writers.map((write, i) => () => saves[i](write(instance))));
  if (output.length === 0 || json || to) process.stdout.write(writeInstance(instance, to));
}

async function writerFor(
  extension: string,
  options: FigureFlags,
): Promise<(instance: Instance) => string | Uint8Array> {
  if (!PICTURES.includes(extension)) return (instance) => writeInstance(instance, FORMATS[extension]);
  if (extension === ".tex") {
    const { graphTikz } = await import("../render/graph-tikz.ts");
    return (instance) => graphTikz(instance, options);
  }
  const { graphSvg } = await import("../render/graph-svg.ts");
  const finish = extension === ".png" ? await (await import("./png.ts")).loadPng() : (svg: string) => svg;
  return (instance) => finish(graphSvg(instance, options));
}
