/** While the explanation is open, it is worked out again for each change, and the work on the one before is ended. */
import { computed, effect, signal } from "@preact/signals";
import { runInputOf } from "../../../src/formats/runs/run-input.ts";
import type { Instance } from "../../../src/model/instance.ts";
import { needsMachines } from "../../../src/study/plan/project.ts";
import { ask, messageOf } from "../../ask.ts";
import type { Answer, Question } from "../../explain.worker.ts";
import { allowsPauses, instance, recordedRun } from "../../state.ts";

const LEAST_SWEEP = 8;

export const isOpen = signal(false);
/** The end of the sweep, as the user typed it. Empty stands for the usual one. */
export const sweepEnd = signal("");

/** The answer to the question as it is now. `subject` is the page's instance, whatever its objective. */
export const explained = signal<(Answer & { readonly subject: Instance }) | undefined>();
/** What is known so far, in a sentence. */
export const soFar = signal("");
export const failure = signal<string | undefined>();

/** How many of the run's jobs have been edited away. It then did other work, and is not compared. */
export const goneJobs = computed(() => {
  const ids = new Set(instance.value?.jobs.map(({ id }) => id));
  return [...(recordedRun.value?.jobs.keys() ?? [])].filter((id) => !ids.has(id)).length;
});

/** Absent if machines make no difference. */
export const usualSweepEnd = computed(() => {
  const { jobs = [], machines = 1 } = instance.value ?? {};
  if (!jobs.some(needsMachines)) return undefined;
  const had = Math.max(machines, recordedRun.value?.machines ?? 0);
  return Math.max(had, Math.min(jobs.length, Math.max(LEAST_SWEEP, 2 * had)));
});

function questionOf(subject: Instance): Question {
  const [run, usual] = [recordedRun.value, usualSweepEnd.value];
  return {
    instance: subject,
    preemption: allowsPauses.value,
    sweep: usual === undefined ? undefined : [1, sweepEnd.value ? Number(sweepEnd.value) : usual],
    run: run && goneJobs.value === 0 ? runInputOf(run) : undefined,
    setting: { inSeconds: run?.inSeconds },
  };
}

effect(() => {
  explained.value = undefined;
  failure.value = undefined;
  soFar.value = "";
  const subject = isOpen.value && instance.value;
  if (!subject) return;
  const stop = new AbortController();
  const onNews = (news: string): void => {
    if (!stop.signal.aborted) soFar.value = news;
  };
  ask<Answer>("explain", questionOf(subject), stop.signal, onNews).then(
    (answer) => {
      if (!stop.signal.aborted) explained.value = { ...answer, subject };
    },
    (error) => {
      if (!stop.signal.aborted) failure.value = messageOf(error);
    },
  );
  return () => stop.abort();
});
