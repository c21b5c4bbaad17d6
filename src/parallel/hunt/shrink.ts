import type { Draft } from "../../study/families/draft.ts";
import type { Sighting } from "./tally.ts";
import type { Judge } from "./unit.ts";

/**
 * Simplifies a find until no single step keeps it one. A candidate may become a find, but never the reverse. Each step
 * lessens the jobs, the arcs or the dates, so this ends; and a forest stays a forest.
 */
export async function shrunk(find: Sighting, judge: Judge): Promise<Sighting> {
  for (const draft of simpler(find.draft)) {
    const finding = await judge(draft);
    if (finding.verdict === "found" || finding.verdict === find.verdict)
      return shrunk({ ...finding, draft, unit: find.unit, place: find.place }, judge);
  }
  return find;
}

function* simpler(draft: Draft): Generator<Draft> {
  if (draft.length > 1) for (const job of draft.keys()) yield without(draft, job);
  const dates = [...new Set(draft.map(({ release }) => release))].sort((a, b) => a - b);
  for (const date of dates.filter((date) => date > 0))
    yield draft.map(({ release, successors }) => ({
      release: release - Number(release >= date),
      successors,
    }));
  for (const [job, { release, successors }] of draft.entries()) {
    for (const cut of successors)
      yield draft.with(job, { release, successors: successors.filter((other) => other !== cut) });
    if (release > 1) yield draft.with(job, { release: 0, successors });
    if (release > 0) yield draft.with(job, { release: release - 1, successors });
  }
}

/** The job's predecessors take over its successors. */
function without(draft: Draft, gone: number): Draft {
  return draft.toSpliced(gone, 1).map(({ release, successors }) => {
    const bridged = new Set(successors.flatMap((job) => (job === gone ? draft[gone].successors : [job])));
    return { release, successors: [...bridged].map((job) => job - Number(job > gone)) };
  });
}
