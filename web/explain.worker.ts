/** Explains an instance, and puts the answer into words. The page starts it only when it is asked why. */
import type { Instance } from "../src/model/instance.ts";
import { problemOf, validateInstance } from "../src/model/validate.ts";
import { accountOf } from "../src/render/explanation/account.ts";
import { Phrases, type Setting } from "../src/render/explanation/phrases.ts";
import { schedulesOf } from "../src/render/explanation/schedules.ts";
import { explain } from "../src/study/explain/explain.ts";
import type { ExplainOptions } from "../src/study/explain/options.ts";
import { reply, tell } from "./ask.ts";

export interface Question extends Pick<ExplainOptions, "preemption" | "sweep" | "run"> {
  readonly instance: Instance;
  readonly setting: Setting;
}

export type Answer = Awaited<ReturnType<typeof answerTo>>;

/** Megabytes. The page's own solve may be running too. */
const MEMORY_LIMIT = 256;
/** The report has more. */
const MOST_ROWS = 12;

async function answerTo({ instance: given, setting, ...options }: Question) {
  const instance = validateInstance({ ...given, objective: "makespan" });
  const problem = problemOf(instance);
  const phrases = new Phrases(problem, setting);
  const explanation = await explain(instance, {
    ...options,
    memoryLimit: MEMORY_LIMIT,
    onProgress: (progress) => tell(`The least makespan is ${phrases.optimum(progress)}.`),
  });
  return {
    ...{ instance, explanation, setting, unit: phrases.unit },
    account: accountOf(problem, explanation, setting, MOST_ROWS),
    schedules: schedulesOf(instance, explanation, phrases),
  };
}

self.onmessage = ({ data }: MessageEvent<Question>) => reply(() => answerTo(data));
