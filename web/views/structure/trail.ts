import { batch, computed, effect, signal, untracked } from "@preact/signals";
import type { Instance } from "../../../src/model/instance.ts";
import type { SolutionPiece } from "../../../src/model/solution.ts";
import { isBusy } from "../../solving/solver.ts";
import { instance as drafted, type Shown, shown } from "../../state.ts";
import { draftOf } from "../../work/draft.ts";
import { commit } from "../../work/history.ts";

export interface Step {
  readonly title: string;
  readonly pieces: readonly SolutionPiece[];
  /** How it comes from the step before. */
  readonly explanation?: string;
}

const steps = signal<readonly Step[]>([]);
/** What the shell showed before the trail began. */
let answer: Shown | undefined;

/** The schedules stepped through, and which is shown. There is none once the shell shows a new answer. */
export const trail = computed(() => {
  const at = steps.value.findIndex(({ pieces }) => pieces === shown.value?.pieces);
  return at < 0 ? undefined : { steps: steps.value, at };
});

export function goTo(at: number, instance = shown.value?.instance): void {
  const { title, pieces } = steps.value[at];
  if (instance) shown.value = { instance, title, pieces };
}

export function begin(instance: Instance, first: Step): void {
  if (!trail.value) answer = shown.value;
  batch(() => {
    // A copy, as a step is known by its list of pieces, and an example may be opened twice.
    steps.value = [{ ...first, pieces: [...first.pieces] }];
    goTo(0, instance);
  });
}

export function beginWithDraft(instance: Instance, first: Step): void {
  commit(draftOf(first.title, instance));
  beginOnceSolved(first);
}

/** Begins once the solver's answer to the draft has come, and so cannot replace the step. */
export function beginOnceSolved(first: Step): void {
  const opened = drafted.value;
  effect(function (this: { dispose(): void }) {
    if (drafted.value === opened && isBusy.value) return;
    if (opened && drafted.value === opened) untracked(() => begin(opened, first));
    this.dispose();
  });
}

/** Puts these steps after the shown schedule, in place of any that were there, and shows the first. */
export function extend(next: readonly Step[]): void {
  if (!shown.value) return;
  if (!trail.value) begin(shown.value.instance, shown.value);
  const kept = steps.value.slice(0, (trail.value?.at ?? 0) + 1);
  batch(() => {
    steps.value = [...kept, ...next];
    goTo(kept.length);
  });
}

export function backToAnswer(): void {
  shown.value = answer;
}
