import { availableParallelism } from "node:os";
import { extensionOf } from "../formats/detect.ts";
import { writeJson } from "../formats/write-json.ts";
import { readSubject } from "../from-file/subject.ts";
import { InputError } from "../model/input-error.ts";
import type { Instance } from "../model/instance.ts";
import { problemOf } from "../model/validate.ts";
import { Phrases, type Setting } from "../render/explanation/phrases.ts";
import { terminalExplanation } from "../render/terminal/explanation.ts";
import { explain } from "../study/explain/explain.ts";
import type { Explanation } from "../study/explain/explanation.ts";
import { needsMachines } from "../study/plan/project.ts";
import { type InputFlags, loadWith } from "./input.ts";
import { prepareOutput, tryEach } from "./output-file.ts";
import { reportRefusal } from "./proof.ts";
import { type LimitFlags, supervised } from "./supervise.ts";
import { terminalOf } from "./terminal.ts";

interface ExplainFlags extends InputFlags, LimitFlags {
  readonly sweep?: [number, number];
  readonly split?: boolean;
  readonly threads?: number;
  readonly verify?: boolean;
  readonly output?: readonly string[];
  readonly json?: boolean;
}

type Writer = (instance: Instance, explanation: Explanation, setting: Setting) => string | Uint8Array;

const EXTENSIONS = [".html", ".json", ".svg", ".png"];

export async function runExplain(file: string, flags: ExplainFlags): Promise<void> {
  const {
    objective = "makespan",
    output = [],
    sweep,
    split,
    verify,
    threads = availableParallelism(),
  } = flags;
  if (objective !== "makespan")
    throw new InputError(`explain is about the makespan; for ${objective}, use pmtn solve`);
  const saves = output.map((name) => prepareOutput(name, EXTENSIONS, { input: file, "--run": flags.run }));
  const writers = await Promise.all(output.map(writerFor));
  const { instance, run, setting } = await loadWith(file, flags, (bytes, options) =>
    readSubject(bytes, options, sweep !== undefined),
  );

  if (sweep && !instance.jobs.some(needsMachines))
    process.stderr.write("warning: no job needs a machine, so their number changes nothing\n");

  const explanation = await supervised(instance, flags, (limits) =>
    explain(instance, { ...limits, sweep, run, preemption: split, verify, threads }),
  );
  if (explanation.refusal) reportRefusal(explanation.refusal, "bound");
  try {
    tryEach(...writers.map((write, i) => () => saves[i](write(instance, explanation, setting))));
  } finally {
    process.stdout.write(
      flags.json
        ? writeJson(explanation)
        : terminalExplanation(problemOf(instance), explanation, setting, terminalOf(process.stdout)),
    );
  }
}

async function writerFor(file: string): Promise<Writer> {
  const extension = extensionOf(file);
  if (extension === ".json") return (_, explanation) => writeJson(explanation);
  if (extension === ".html") return (await import("../render/explanation/report.ts")).explanationHtml;
  const { explanationSvg } = await import("../render/explanation/figures.ts");
  const finish = extension === ".png" ? await (await import("./png.ts")).loadPng() : (svg: string) => svg;
  return (instance, explanation, setting) =>
    finish(explanationSvg(instance, explanation, new Phrases(problemOf(instance), setting)));
}
