/** How an explanation writes its numbers and names. */
import { compare, exact, formatDecimal, isPositive, type Rational } from "../../exact/rational.ts";
import { nameOf, type Problem } from "../../model/problem.ts";
import { MACHINES_ID } from "../../model/resources.ts";
import type { SweepPoint } from "../../study/explain/explanation.ts";
import { shortNames } from "../names.ts";

/** What only the files and the flags can tell. */
export interface Setting {
  readonly inSeconds?: boolean;
  /** Where the number of machines is from, if no one gave it. */
  readonly machinesFrom?: "run" | "default";
}

const PLACES = 3;

/** Three places, or more for three digits that count. A limit is rounded the way that keeps it true. */
export function decimal(number: Rational | string, rounding?: "floor" | "ceil"): string {
  const x = typeof number === "string" ? exact(number) : number;
  const places = PLACES + Math.max(0, `${x.d}`.length - `${x.n}`.length);
  const scale = 10n ** BigInt(places);
  const text = formatDecimal(rounding ? x.mul(scale)[rounding]().div(scale) : x, places);
  return rounding || compare(exact(text), x) === 0 ? text : `≈${text}`;
}

/** Rounded down, so that only the whole reads as 100%. */
export function percent(part: Rational | string, whole: Rational | string): string {
  const [x, y] = [part, whole].map((each) => (typeof each === "string" ? exact(each) : each));
  return isPositive(y) ? `${formatDecimal(x.div(y).mul(1000).floor().div(10), 1)}%` : "";
}

/** Such as `a`, `a and b` or `a, b and c`. */
export const joined = (items: readonly string[]): string =>
  items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;

export const workOf = (resource: string): string =>
  resource === MACHINES_ID ? "the total work" : `the work of ${resource}`;

export class Phrases {
  /** Such as `s`, or nothing if it is not known. */
  readonly unit: string;
  private readonly problem: Problem;
  private readonly names: readonly string[];
  private readonly numbers: ReadonlyMap<string, number>;

  constructor(problem: Problem, { inSeconds }: Setting) {
    this.problem = problem;
    this.unit = problem.calendar ? "working days" : inSeconds ? "s" : "";
    this.names = shortNames(problem.ids.map((_, job) => nameOf(problem, job)));
    this.numbers = new Map(problem.ids.map((id, job) => [id, job]));
  }

  name(id: string): string {
    return this.names[this.numbers.get(id) as number];
  }

  duration(id: string): Rational {
    return this.problem.duration[this.numbers.get(id) as number];
  }

  time(time: Rational | string, rounding?: "floor" | "ceil"): string {
    const text = decimal(time, rounding);
    return `${text} ${text === "1" ? this.unit.replace("days", "day") : this.unit}`.trimEnd();
  }

  /** A time in a table, where room is short. */
  cell(time: Rational | string, rounding?: "floor" | "ceil"): string {
    return this.time(time, rounding).replace("working ", "");
  }

  /** An optimum, as far as it is known. */
  optimum({ value, lowerBound }: Omit<SweepPoint, "machines">): string {
    return value === lowerBound
      ? this.time(value)
      : `between ${decimal(lowerBound, "floor")} and ${this.time(value, "ceil")}`;
  }
}
