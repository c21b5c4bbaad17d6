export const OBJECTIVES = ["total-completion", "makespan", "max-lateness"] as const;

/** `total-completion` is Σ weight × completion time. */
export type Objective = (typeof OBJECTIVES)[number];

/** An exact number: `3`, `"1.25"` or `"5/4"`. A double means what it prints as, so `0.1` is 1/10. */
export type NumberInput = number | bigint | string;

export interface ResourceInput {
  /** `machines` is the identical machines, and is listed only to give it `off`. */
  readonly id: string;
  /** How much of it there is. Default 1. */
  readonly capacity?: NumberInput;
  /** Times at which `amount` of it is away, by default all. Where they overlap they add up, to at most all. */
  readonly off?: readonly {
    readonly start: NumberInput;
    readonly end: NumberInput;
    readonly amount?: NumberInput;
  }[];
}

export interface JobInput {
  readonly id: string;
  /** Text to show in place of the id. It need not be unique. */
  readonly name?: string;
  /** The summary tasks that it lies under in a plan, outermost first. They change no schedule. */
  readonly group?: readonly string[];
  /** The earliest start. Default 0. */
  readonly release?: NumberInput;
  /** The work to do. Default 1. */
  readonly duration?: NumberInput;
  /** Default 1. */
  readonly weight?: NumberInput;
  /** For `max-lateness`. A job without one is never late. */
  readonly due?: NumberInput;
  /** The jobs that must be complete before this one starts. */
  readonly after?: readonly string[];
  /** All that it holds while it runs, by resource. Default `{ machines: 1 }`; `{}` is a job that only waits. */
  readonly needs?: Readonly<Record<string, NumberInput | undefined>>;
}

export const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"] as const;

export type Weekday = (typeof WEEKDAYS)[number];

/** Makes time t mean t working days from the start. Dates are ISO 8601, such as `2027-01-04`. */
export interface CalendarInput {
  readonly start: string;
  /** Default Monday to Friday. */
  readonly workdays?: readonly Weekday[];
  readonly holidays?: readonly string[];
}

export type Calendar = Required<CalendarInput>;

/** An instance as a program writes it. Every function that takes one validates it. */
export interface InstanceInput {
  /** Default 2. */
  readonly machines?: number;
  /** Default `total-completion`. */
  readonly objective?: Objective;
  readonly calendar?: CalendarInput;
  readonly resources?: readonly ResourceInput[];
  readonly jobs: readonly JobInput[];
}

export interface Resource extends ResourceInput {
  /** Absent for `machines`. */
  readonly capacity?: string;
  readonly off?: readonly { readonly start: string; readonly end: string; readonly amount?: string }[];
}

export interface Job extends JobInput {
  readonly release: string;
  readonly duration: string;
  readonly weight: string;
  readonly due?: string;
  readonly after: readonly string[];
  /** Absent if it needs just one machine. */
  readonly needs?: Readonly<Record<string, string>>;
}

/** A validated instance: frozen, with its defaults filled in and its numbers as strings in lowest terms. */
export interface Instance extends InstanceInput {
  readonly machines: number;
  readonly objective: Objective;
  readonly calendar?: Calendar;
  /** Absent if there are none. */
  readonly resources?: readonly Resource[];
  readonly jobs: readonly Job[];
}
