import type { CalendarInput, NumberInput, Objective } from "../model/instance.ts";

export const INSTANCE_FORMATS = [
  "json",
  "csv",
  "tsv",
  "xlsx",
  "dot",
  "stg",
  "wfformat",
  "dax",
  "psplib",
  "patterson",
  "msproject",
] as const;

export type InstanceFormat = (typeof INSTANCE_FORMATS)[number];

/** What a table's column can hold. `successor` lists the jobs that come after the row's job. */
export const COLUMN_ROLES = [
  "id",
  "after",
  "successor",
  "duration",
  "release",
  "weight",
  "due",
  "name",
  "needs",
  "level",
  "start",
  "finish",
] as const;

export type ColumnRole = (typeof COLUMN_ROLES)[number];

export const DATE_ORDERS = ["day-first", "month-first"] as const;

/** In DOT, `a -> b` means that a comes before b, or after it. */
export const ARROWS = ["before", "after"] as const;

export type Arrows = (typeof ARROWS)[number];

/** What a task of a workflow may be said to use. */
export const WORKFLOW_NEEDS = ["cores", "memory"] as const;

export type WorkflowNeed = (typeof WORKFLOW_NEEDS)[number];

export interface ParseOptions {
  /** Default: known by the content, and by the extension of `name`. */
  readonly format?: InstanceFormat;
  /** The file's name. */
  readonly name?: string;
  /** Replaces the file's number of machines. */
  readonly machines?: number;
  /** Replaces the file's objective. */
  readonly objective?: Objective;
  /** For a table: the heading of the column that has each role, or `none` for no column. */
  readonly columns?: Readonly<Partial<Record<ColumnRole, string>>>;
  /** For a workbook: the sheet's name. */
  readonly sheet?: string;
  /** For a table: its decimal mark, where the file leaves that in doubt. */
  readonly decimal?: "point" | "comma";
  /** For a table: the order of a date such as `3/4/2027`, where the file leaves that in doubt. */
  readonly dates?: (typeof DATE_ORDERS)[number];
  /** Drops the links that the model lacks, with a warning: all but finish-to-start, and those with a negative lag. */
  readonly dropLinks?: boolean;
  /** Replaces the capacities of resources, by id. In a table, a column of numbers under such an id is a need of it. */
  readonly capacities?: Readonly<Record<string, NumberInput>>;
  /** For bytes: their encoding, such as `windows-1251`. Default: detected. */
  readonly encoding?: string;
  /** A recorded run to take durations from: a `.ninja_log`, or a table of jobs with starts and ends. */
  readonly run?: string | Uint8Array;
  /** For DOT. Default: known by the tool that wrote the file, or else `before`. */
  readonly arrows?: Arrows;
  /** For WfFormat and DAX: makes a task's cores the machines that it needs, and its memory, in MB, a resource. */
  readonly needs?: readonly WorkflowNeed[];
  /** Told of each thing that was left out or assumed. */
  readonly onWarning?: (message: string) => void;
}

/** Options that pmtn's own commands add. */
export interface ReadOptions extends ParseOptions {
  /** Reads the file as a project: with its people, summaries and dates, and time in working days. */
  readonly plan?: PlanReading;
  /** What to call `run` in a fault. */
  readonly runName?: string;
}

export interface PlanReading {
  /** What the user gave. A start and workdays replace the file's, and holidays add to them. */
  readonly calendar: Partial<CalendarInput>;
  /** The start if neither the user nor the file has one. */
  readonly defaultStart: string;
}
