import { isNegative, isWhole, type Rational, recallRational } from "../exact/rational.ts";
import { type Fault, InputError, MOST_FAULTS, quote } from "./input-error.ts";
import { suggest } from "./suggest.ts";

/** Where a value sits in the data, such as `["jobs", 3, "after", 0]`. */
export type Path = readonly (string | number)[];

/** Names a path in the terms of the file that it came from, such as a line or a cell. */
export type Locate = (path: Path) => string | undefined;

export const pathText: Locate = (path) =>
  path.map((step, i) => (typeof step === "number" ? `[${step}]` : i > 0 ? `.${step}` : step)).join("");

function describe(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (Array.isArray(value)) return "a list";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** Reads untrusted values one at a time, and gathers what is wrong so that it is all reported together. */
export class FieldReader {
  private readonly faults: Fault[] = [];
  private readonly locate: Locate;
  private readonly maxDigits: number;

  constructor(locate: Locate, maxDigits: number) {
    this.locate = locate;
    this.maxDigits = maxDigits;
  }

  fault(path: Path, message: string): undefined {
    this.faults.push({ place: this.locate(path) || undefined, message });
    if (this.faults.length >= MOST_FAULTS) this.throwIfFaulty();
    return undefined;
  }

  throwIfFaulty(): void {
    if (this.faults.length > 0) throw new InputError(this.faults);
  }

  /** Stops with this fault and those before it. */
  fail(path: Path, message: string): never {
    this.fault(path, message);
    throw new InputError(this.faults);
  }

  /** An object. If `known` is given, any other field is a fault. */
  object(
    value: unknown,
    path: Path,
    what: string,
    known?: readonly string[],
  ): Record<string, unknown> | undefined {
    if (typeof value !== "object" || value === null || Array.isArray(value)) {
      return this.fault(path, `${what} must be an object, not ${describe(value)}`);
    }
    for (const key of known ? Object.keys(value) : []) {
      if (!known || known.includes(key)) continue;
      const hint = suggest(key, known) || `; the fields are ${known.join(", ")}`;
      this.fault([...path, key], `unknown field ${quote(key)}${hint}`);
    }
    return value as Record<string, unknown>;
  }

  list(value: unknown, path: Path): unknown[] | undefined {
    return Array.isArray(value) ? value : this.wrong(value, path, "a list");
  }

  /** Text that names a job. A number stands for its digits. */
  id(value: unknown, path: Path): string | undefined {
    if (typeof value === "number" && Number.isFinite(value)) return String(value);
    if (typeof value !== "string") return this.wrong(value, path, "text that names a job");
    return value === "" ? this.fault(path, "a job's id cannot be empty") : value;
  }

  choice<T extends string>(value: unknown, path: Path, choices: readonly T[]): T | undefined {
    if (choices.includes(value as T)) return value as T;
    const hint = typeof value === "string" ? suggest(value, choices) : "";
    return this.wrong(value, path, `one of ${choices.join(", ")}`, hint);
  }

  /** `what` names the value in a message, where the field's own name would not do. */
  number(value: unknown, path: Path, what?: string): Rational | undefined {
    const isText = typeof value === "string" || typeof value === "number" || typeof value === "bigint";
    const parsed = isText ? recallRational(String(value), this.maxDigits) : "malformed";
    if (parsed === "too long") {
      return this.fault(path, `${what ?? fieldOf(path)} has more digits than the limit of ${this.maxDigits}`);
    }
    return parsed === "malformed"
      ? this.wrong(value, path, "a number such as 3, 1.25 or 5/4", "", what)
      : parsed;
  }

  nonNegative(value: unknown, path: Path): Rational | undefined {
    const number = this.number(value, path);
    return number && isNegative(number) ? this.wrong(value, path, "at least 0") : number;
  }

  whole(value: unknown, path: Path, least: number, most: number): number | undefined {
    const number = this.number(value, path);
    if (!number) return undefined;
    if (isWhole(number) && number.gte(least) && number.lte(most)) return number.valueOf();
    return this.wrong(value, path, `a whole number from ${least} to ${most}`);
  }

  private wrong(value: unknown, path: Path, expected: string, hint = "", what = fieldOf(path)): undefined {
    if (value === undefined) return this.fault(path, `${what} is missing`);
    return this.fault(path, `${what} must be ${expected}, not ${describe(value)}${hint}`);
  }
}

/** Refuses a misspelt option of a library function, as it would silently do nothing. */
export function assertKnownOptions(options: unknown, known: readonly string[]): void {
  const reader = new FieldReader(pathText, 0);
  reader.object(options, ["options"], "the options", known);
  reader.throwIfFaulty();
}

/** The options with these names, for a function that refuses others. */
export const onlyOptions = <Options extends object>(
  options: Options,
  names: readonly string[],
): Partial<Options> =>
  Object.fromEntries(Object.entries(options).filter(([name]) => names.includes(name))) as Partial<Options>;

export function assertLimit(name: string, value: unknown): void {
  if (typeof value !== "number" || !(value >= 0))
    throw new InputError(`${name} must be a number, at least 0`);
}

function fieldOf(path: Path): string {
  const name = path.findLast((step) => typeof step === "string") ?? "the value";
  return typeof path.at(-1) === "number" ? `each entry of ${name}` : `${name}`;
}
