import type { Locate } from "../model/fields.ts";
import type { ColumnRole } from "./options.ts";

/** When each job really ran, by its id. Times are exact numbers as text. */
export interface RecordedRun {
  readonly jobs: ReadonlyMap<string, { readonly start: string; readonly end: string }>;
}

/** What a file tells beyond its instance. */
export interface FileNotes {
  /** A table's headings, and the one that was taken for each role. */
  readonly columns?: {
    readonly headings: readonly string[];
    readonly taken: Readonly<Partial<Record<ColumnRole, string>>>;
  };
  /** The last working day by the file's own dates. */
  readonly finishDate?: string;
  readonly run?: RecordedRun;
}

/** What every reader returns: data that is not yet validated, and a way to name each value's place in the file. */
export interface Located {
  readonly data: unknown;
  readonly locate: Locate;
  readonly notes?: FileNotes;
}
