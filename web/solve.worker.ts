/** Solves one instance at a time, and verifies certificates. */

import type { Instance } from "../src/model/instance.ts";
import type { Solution } from "../src/model/solution.ts";
import { validateInstance } from "../src/model/validate.ts";
import type { Progress, SolveOptions } from "../src/solver/options.ts";
import { solve } from "../src/solver/solve.ts";
import { type PreemptionGain, preemptionGain, solveOtherWay } from "../src/study/pausing.ts";
import { datedProject } from "../src/study/plan/project.ts";
import { solvePlan } from "../src/study/plan/solve-plan.ts";
import { verify } from "../src/verify.ts";
import { failureOf, reply } from "./ask.ts";
import type { Question, Report, Request } from "./solving/messages.ts";

/** Megabytes. A tab has less room than a process. */
const MEMORY_LIMIT = 512;
const LONGEST_CERTIFICATE = 256 * 2 ** 20;
const CHUNK = 2 ** 20;
const EARLY_MILLISECONDS = 150;
const EARLY_SECONDS = 0.1;
const GAIN_SECONDS = 1;
const PROGRESS_SECONDS = 0.05;

const send = (report: Report): void => postMessage(report);
let stop = new AbortController();

self.onmessage = ({ data }: MessageEvent<Request>) => {
  if (data.kind === "stop") stop.abort();
  else if (data.kind === "verify")
    reply(() => verify(data.instance, data.solution, chunksOf(data.certificate)));
  else if (data.kind === "gain") reply(() => gainOf(data.instance, data.solution));
  else run(data).catch((error) => send({ kind: "failed", message: failureOf(error) }));
};

type Limits = Pick<SolveOptions, "timeLimit" | "memoryLimit" | "signal" | "onProgress" | "onCertificate">;

function solverFor({ instance: given, pauses, plan }: Question): (limits: Limits) => Promise<Solution> {
  const instance = validateInstance(given);
  if (!plan) return (limits) => solve(instance, { ...limits, preemption: pauses });
  const project = datedProject({ instance, givesMachines: true, ...plan }, {});
  // Only a run that is asked to verify can give an unverified answer.
  return (limits) => solvePlan(project, { ...limits, split: pauses }) as Promise<Solution>;
}

async function gainOf(instance: Instance, solution: Solution): Promise<PreemptionGain> {
  const limits = { timeLimit: GAIN_SECONDS, memoryLimit: MEMORY_LIMIT };
  const other = (await solveOtherWay(instance, solution, limits)) as Solution;
  return solution.preemptive === false ? preemptionGain(other, solution) : preemptionGain(solution, other);
}

async function run(question: Question): Promise<void> {
  stop = new AbortController();
  const { signal } = stop;
  const [began, solveWithin, proof] = [performance.now(), solverFor(question), new Proof()];
  let last: Progress | undefined;
  const onProgress = (progress: Progress): void => {
    if (last && progress.seconds < 1.2 * last.seconds && progress.seconds - last.seconds < PROGRESS_SECONDS)
      return;
    last = progress;
    send({ kind: "progress", progress });
  };

  // A run gives up its schedule only when it ends, so a second, brief one gives the page something to draw meanwhile.
  const timer = setTimeout(() => {
    solveWithin({ timeLimit: EARLY_SECONDS, signal }).then(
      (solution) => signal.aborted || send({ kind: "early", solution }),
      () => {}, // The full run meets the same fault, and reports it.
    );
  }, EARLY_MILLISECONDS);
  try {
    const onCertificate = (text: string): void => proof.add(text);
    const solution = await solveWithin({
      timeLimit: question.timeLimit,
      memoryLimit: MEMORY_LIMIT,
      signal,
      onProgress,
      onCertificate,
    });
    send({ kind: "done", solution, certificate: proof.whole(), seconds: (performance.now() - began) / 1000 });
  } finally {
    clearTimeout(timer);
    stop.abort();
  }
}

/** Gathers a certificate in blobs, which lie outside the heap, and gives it up if it grows too long. */
class Proof {
  private parts: Blob[] = [];
  private pending = "";
  private length = 0;

  add(text: string): void {
    this.length += text.length;
    if (this.length > LONGEST_CERTIFICATE) {
      this.parts = [];
      return;
    }
    this.pending += text;
    if (this.pending.length < CHUNK) return;
    this.parts.push(new Blob([this.pending]));
    this.pending = "";
  }

  whole(): Blob | undefined {
    return this.length > LONGEST_CERTIFICATE ? undefined : new Blob([...this.parts, this.pending]);
  }
}

async function* chunksOf(blob: Blob): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < blob.size; at += CHUNK)
    yield new Uint8Array(await blob.slice(at, at + CHUNK).arrayBuffer());
}
