/** Solves the draft again on each edit. A worker that is still on an older draft is ended, so it cannot answer late. */
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import type { Instance } from "../../src/model/instance.ts";
import { DEFAULT_TIME_LIMIT, type Progress } from "../../src/solver/options.ts";
import { WORKER_FAILED } from "../ask.ts";
import { allowsPauses, instance, isPlanned, shown } from "../state.ts";
import { draft } from "../work/history.ts";
import { type Answer, latest } from "./answer.ts";
import type { Report, Request } from "./messages.ts";

export interface Run {
  readonly state: "solving" | "stopping" | "done" | "failed";
  /** The first entry, each change, and the newest entry. */
  readonly trail: readonly Progress[];
  readonly failure?: string;
}

/** The run on the draft as it is now. There is none while the draft is not valid. */
export const run = signal<Run | undefined>();
export const timeLimit = signal<number>(DEFAULT_TIME_LIMIT);
export const isBusy = computed(() => run.value?.state === "solving" || run.value?.state === "stopping");

/** The finished run's answer, if it is to the draft as it is now. */
export const answer = computed(() =>
  run.value?.state === "done" && latest.value?.instance === instance.value ? latest.value : undefined,
);

/** What the chart shows, unless that is a schedule of an earlier draft. */
export const currentShown = computed(() =>
  shown.value?.instance === instance.value ? shown.value : undefined,
);

/** What the chart shows, if that is the user's schedule or a step from one, and not the solver's. */
export const ownShown = computed(() =>
  currentShown.value?.pieces === latest.value?.solution.pieces ? undefined : currentShown.value,
);

const newWorker = (): Worker => new Worker("./solve.worker.js");
let worker: Worker | undefined;

export function solveOnEachEdit(): void {
  // It loads while the page finds out what to open.
  worker = newWorker();
  worker.onerror = dropWorker;
  effect(() => {
    const now = instance.value;
    untracked(() => start(now));
  });
}

export const solveAgain = (): void => start(instance.value);

/** The run ends with its best schedule so far. */
export function stop(): void {
  if (run.value?.state !== "solving") return;
  run.value = { ...run.value, state: "stopping" };
  worker?.postMessage({ kind: "stop" } satisfies Request);
}

function dropWorker(): void {
  if (!worker) return;
  worker.onmessage = null;
  worker.onerror = null;
  worker.terminate();
  worker = undefined;
}

function start(target: Instance | undefined): void {
  if (isBusy.value) dropWorker();
  run.value = target && { state: "solving", trail: [] };
  if (!target) return;
  worker ??= newWorker();
  worker.onmessage = ({ data }: MessageEvent<Report>) => batch(() => receive(target, data));
  worker.onerror = () => receive(target, { kind: "failed", message: WORKER_FAILED });
  worker.postMessage({
    kind: "solve",
    instance: target,
    timeLimit: timeLimit.value,
    pauses: allowsPauses.value,
    plan: isPlanned.value ? { finishDate: draft.value?.fileFinishDate } : undefined,
  } satisfies Request);
}

function receive(target: Instance, report: Report): void {
  if (!run.value) return;
  const { state, trail } = run.value;
  if (report.kind === "progress") run.value = { state, trail: extended(trail, report.progress) };
  else if (report.kind === "early")
    publish({ instance: target, solution: report.solution }, "An early schedule, while the search goes on");
  else if (report.kind === "done") {
    const { solution, certificate, seconds } = report;
    const title = solution.status === "optimal" ? "An optimal schedule" : "The best schedule found";
    publish({ instance: target, solution, certificate }, title);
    run.value = {
      state: "done",
      trail: extended(trail, { value: solution.value, lowerBound: solution.lowerBound, seconds }),
    };
  } else {
    dropWorker();
    run.value = { state: "failed", trail: [], failure: report.message };
  }
}

function publish(next: Answer, title: string): void {
  latest.value = next;
  shown.value = { instance: next.instance, pieces: next.solution.pieces, title };
}

function extended(trail: readonly Progress[], progress: Progress): Progress[] {
  const [before, last] = trail.slice(-2);
  const isRepeat = last && last.value === before.value && last.lowerBound === before.lowerBound;
  return [...(isRepeat ? trail.slice(0, -1) : trail), progress];
}
