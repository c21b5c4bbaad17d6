import type { Locate } from "../model/fields.ts";
import type { CalendarInput } from "../model/instance.ts";
import type { ColumnRole } from "./options.ts";

/** What really happened. Times are exact numbers as text. */
export interface RecordedRun {
  /** When each job ran, by its id, from the first start. It is empty if the file gives only a `makespan`. */
  readonly jobs: ReadonlyMap<string, { readonly start: string; readonly end: string }>;
  /** Whether the times are known to be seconds. */
  readonly inSeconds?: boolean;
  /** How long it took, if the file says so itself. */
  readonly makespan?: string;
  /** How many jobs it could run at once, if the file says: the cores of all its `hosts`. */
  readonly machines?: number;
  readonly hosts?: number;
  /** The jobs that it lacks. They keep their file's duration, or else have 0. */
  readonly missing?: readonly string[];
  /** The jobs whose durations are from an earlier build. With any, the run did only part of the instance's work. */
  readonly earlier?: readonly string[];
  /** What ran, but is no job. */
  readonly unknown?: readonly string[];
}

/** What a file tells beyond its instance. */
export interface FileNotes {
  /** A table's headings, and the one that was taken for each role. */
  readonly columns?: {
    readonly headings: readonly string[];
    readonly taken: Readonly<Partial<Record<ColumnRole, string>>>;
    /** The warning that lists them, if there was one, and what it says that `taken` does not. */
    readonly warning?: { readonly text: string; readonly rest: readonly string[] };
  };
  /** The last working day by the file's own dates. */
  readonly finishDate?: string;
  /** The calendar that a plan was solved in, if the file is that plan's table. */
  readonly calendar?: CalendarInput;
  readonly run?: RecordedRun;
}

/** What every reader returns: data that is not yet validated, and a way to name each value's place in the file. */
export interface Located {
  readonly data: unknown;
  readonly locate: Locate;
  readonly notes?: FileNotes;
}
