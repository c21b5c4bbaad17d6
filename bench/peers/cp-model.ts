/** The parts of a `CpModelProto`. */
import type { Terms } from "../../test/oracles/linear-model.ts";

export const LARGE = 2 ** 30;

export const expression = (terms: Terms, offset?: number): object => ({
  coeffs: terms.map(([coefficient]) => coefficient),
  vars: terms.map(([, variable]) => variable),
  offset,
});

export class Builder {
  readonly variables: object[] = [];
  readonly constraints: object[] = [];
  readonly hints: number[] = [];

  variable(lower: number, upper: number, hint: number): number {
    this.hints.push(hint);
    return this.variables.push({ domain: [lower, upper] }) - 1;
  }

  add(constraint: object): number {
    return this.constraints.push(constraint) - 1;
  }

  between(lower: number, upper: number, terms: Terms): void {
    this.add({ linear: { ...expression(terms), domain: [lower, upper] } });
  }

  /** `later` is at least `gap` above `earlier`. */
  apart(earlier: number, later: number, gap: number): void {
    this.between(gap, LARGE, [
      [1, later],
      [-1, earlier],
    ]);
  }

  interval(start: number, size: number): number {
    const [from, to] = [0, size].map((offset) => expression([[1, start]], offset));
    return this.add({ interval: { start: from, end: to, size: { offset: size } } });
  }

  minimising(objective: object): object {
    const { variables, constraints, hints } = this;
    return { variables, constraints, objective, solutionHint: { vars: [...hints.keys()], values: hints } };
  }

  implies(a: number, b: number): void {
    this.add({ boolOr: { literals: [-a - 1, b] } });
  }
}
