import { writeJson } from "../formats/write-json.ts";
import { terminalClassification } from "../render/terminal/classification.ts";
import { type ClassifyOptions, classify } from "../study/classify/classify.ts";
import { type InputFlags, loadInstance } from "./input.ts";
import { terminalOf } from "./terminal.ts";

interface ClassifyFlags extends InputFlags, ClassifyOptions {
  readonly json?: boolean;
}

export async function runClassify(file: string, flags: ClassifyFlags): Promise<void> {
  const result = classify(await loadInstance(file, flags), { preemption: flags.preemption });
  process.stdout.write(
    flags.json ? writeJson(result) : terminalClassification(result, terminalOf(process.stdout)),
  );
}
