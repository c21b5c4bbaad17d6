import type { Entry } from "./log.ts";

/** A job as a reader gives it, before validation. */
export interface Known {
  readonly id: string;
  readonly name?: unknown;
}

export interface Matching<E> {
  /** The latest entry of each job, by its id. */
  readonly entries: ReadonlyMap<string, E>;
  /** The entries that are of no job. */
  readonly strays: readonly E[];
  /** The jobs that have several entries. */
  readonly repeated: readonly string[];
}

/** An entry is of the jobs whose ids it bears, or else of the one job with its name. */
export function match<E extends Entry>(
  jobs: readonly Known[],
  log: readonly E[],
  manyJobs: boolean,
): Matching<E> {
  const ids = new Set(jobs.map(({ id }) => id));
  const byName = new Map<unknown, string | undefined>();
  for (const { id, name } of jobs) byName.set(name, byName.has(name) ? undefined : id);

  const entries = new Map<string, E>();
  const strays = new Map<string, E>();
  const repeated = new Set<string>();
  for (const entry of log) {
    const byId = entry.names.filter((name) => ids.has(name));
    const found = byId.length > 0 ? byId : entry.names.flatMap((name) => byName.get(name) ?? []);
    if (found.length === 0) strays.set(entry.names[0], entry);
    for (const id of manyJobs ? found : found.slice(0, 1)) {
      if (entries.has(id)) repeated.add(id);
      entries.set(id, entry);
    }
  }
  return { entries, strays: [...strays.values()], repeated: [...repeated] };
}
