/** A file or pasted cells, and how they are to be read. */
import type { FileNotes } from "../../src/formats/located.ts";
import type { ParseOptions } from "../../src/formats/options.ts";

export interface Choices extends Omit<ParseOptions, "run" | "onWarning"> {
  /** By default a project is read as a plan, and anything else as an instance. */
  readonly as?: "plan" | "instance";
  /** For a plan. Default: the file's, or else the next working day. */
  readonly startDate?: string;
  /** For a plan: its dates count weekends too. */
  readonly everyDay?: boolean;
}

export interface Opening {
  readonly file: File;
  readonly choices: Choices;
  readonly isPasted?: boolean;
  /** The log that gives the durations. */
  readonly log?: File;
}

/** An opening that was read. */
export interface Source extends Opening, Pick<FileNotes, "columns"> {
  readonly warnings: readonly string[];
  /** The draft's jobs as they were read, by which one knows whether they have been edited. */
  readonly jobs: unknown;
}

/** The warnings, less what the page's lists of columns show. */
export const remarksOn = ({ warnings, columns }: Pick<Source, "warnings" | "columns">): string[] =>
  warnings.flatMap((text) => (text === columns?.warning?.text ? columns.warning.rest : text));
