import { computed, effect, signal } from "@preact/signals";
import { isLag } from "../../src/model/lag.ts";
import { nameOf } from "../../src/model/problem.ts";
import { problemOf } from "../../src/model/validate.ts";
import { instance, pointed } from "../state.ts";
import { select } from "./graph/editing.ts";

/** The job that was searched for. Each search makes a new object, so that the views bring it into sight again. */
export const found = signal<{ readonly id: string } | undefined>();
const query = signal("");

const folded = (text: string): string => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().trim();

const entries = computed(() => {
  const problem = instance.value && problemOf(instance.value);
  return (problem?.ids ?? []).flatMap((id, job) =>
    !problem || isLag(problem, job) ? [] : { id, texts: [nameOf(problem, job), id].map(folded) },
  );
});

/** The ids of the jobs whose name or id has each word. One that is just the query comes first. */
const matches = computed(() => {
  const wanted = folded(query.value);
  if (!wanted) return [];
  const words = wanted.split(/\s+/);
  return entries.value
    .filter(({ texts }) => texts.some((text) => words.every((word) => text.includes(word))))
    .sort((a, b) => Number(b.texts.includes(wanted)) - Number(a.texts.includes(wanted)))
    .map(({ id }) => id);
});

const place = computed(() => (found.value ? matches.value.indexOf(found.value.id) : -1));

// It stays lit while nothing else is pointed at.
effect(() => {
  if (pointed.value === undefined && place.value >= 0) pointed.value = found.value?.id;
});

function goTo(id: string | undefined): void {
  found.value = id === undefined ? undefined : { id };
  pointed.value = id;
  select(found.value);
}

function search(text: string): void {
  query.value = text;
  goTo(matches.value[0]);
}

function onKeyDown({ key, shiftKey, isComposing }: KeyboardEvent): void {
  if (key !== "Enter" || isComposing) return;
  const all = matches.value;
  goTo(all.at((place.value + (shiftKey ? -1 : 1)) % all.length));
}

/** Finds a job by its name or id. Enter goes on to the next. */
export function Finder() {
  const count = matches.value.length;
  const status =
    count === 0 ? "no such job" : place.value < 0 ? `${count} found` : `${place.value + 1} of ${count}`;
  return (
    <span class="view-finder">
      <input
        type="search"
        aria-label="Find a job"
        placeholder="Find a job"
        title="Enter goes to the next"
        spellcheck={false}
        value={query.value}
        onInput={(event) => search(event.currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      <span class="view-note" role="status" data-testid="matches">
        {query.value.trim() && status}
      </span>
    </span>
  );
}
