/** How jobs are shown: the choices that the chart, the graph and the downloads share. */
import { computed, effect, signal } from "@preact/signals";
import { isPositive } from "../../src/exact/rational.ts";
import { problemOf } from "../../src/model/validate.ts";
import { colouringOf, type Meaning, meaningFor, meaningsOf } from "../../src/render/colouring.ts";
import { shownNames } from "../../src/render/names.ts";
import { hasDecimalData } from "../../src/render/numbers.ts";
import { allowsPauses, instance, shown } from "../state.ts";

export type Rows = "tasks" | "resources";

export const chosenRows = signal<Rows | undefined>();
export const chosenMeaning = signal<Meaning | undefined>();

/** That of the shown schedule, and that of the draft. They differ until an edit is solved. */
const problem = computed(() => shown.value && problemOf(shown.value.instance));
const drafted = computed(() => (instance.value ? problemOf(instance.value) : problem.value));
const usualRows = computed((): Rows => (problem.value?.calendar ? "tasks" : "resources"));

// What was chosen for a plan seldom suits a build.
effect(() => {
  usualRows.value;
  chosenRows.value = undefined;
  chosenMeaning.value = undefined;
});

export const rows = computed(() => chosenRows.value ?? usualRows.value);

const usualMeaning = computed(() =>
  drafted.value ? meaningFor(drafted.value, rows.value === "tasks") : "job",
);

/** What colour can mean for these jobs. */
export const meanings = computed(() => [
  ...new Set([...(drafted.value ? meaningsOf(drafted.value) : []), usualMeaning.value]),
]);

export const colourBy = computed(
  () => meanings.value.find((meaning) => meaning === chosenMeaning.value) ?? usualMeaning.value,
);

/** Each job's colour, by id. */
export const colours = computed(() => {
  const all = drafted.value ? colouringOf(drafted.value, { colourBy: colourBy.value }).colours : [];
  return new Map(drafted.value?.ids.map((id, job) => [id, all[job]]));
});

/** Each job's short name, by id. */
export const names = computed(() => {
  const all = problem.value ? shownNames(problem.value) : [];
  return new Map(problem.value?.ids.map((id, job) => [id, all[job]]));
});

/**
 * Whether the paper has anything to say. Its lemmas are about total completion time on plain machines, with pauses, where each
 * job counts. Its halves mean nothing for measured times, which come in tenths.
 */
export const hasStructure = computed(() => {
  if (!problem.value) return true;
  const { resources, calendar, objective, duration, weight } = problem.value;
  const isMeasured = hasDecimalData(problem.value) && duration.some(({ d }) => d % 5n === 0n);
  const isPlain = !resources && !calendar && !isMeasured && [...duration, ...weight].every(isPositive);
  return isPlain && objective === "total-completion" && allowsPauses.value;
});
