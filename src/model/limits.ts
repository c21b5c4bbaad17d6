/** Input past any of these is refused at once. Each is set well above real use. */
export const LIMITS = {
  fileBytes: 256 * 2 ** 20,
  /** JSON values or table cells in one file. */
  values: 25_000_000,
  jobs: 1_000_000,
  arcs: 10_000_000,
  machines: 1_000_000,
  resources: 1_000,
  /** Of all resources together. */
  absences: 10_000,
  /** With a calendar: the last release date or absence, and all durations after it. */
  workingDays: 10_000_000,
  /** Characters in one id or name. */
  idLength: 1_000,
  /** Depth of arrays and objects in JSON, and of summary tasks. */
  nesting: 64,
  /** Digits in the numerator or denominator of an instance's number, and in their common denominator. */
  digits: 1_000,
  /** The same for a solution, whose fractions can be finer than its instance's. */
  solutionDigits: 20_000,
} as const;
