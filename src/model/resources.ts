/** What jobs hold while they run, as the algorithms see it. */
import { ONE, type Rational } from "../exact/rational.ts";

/** The id and the number of the resource that stands for the identical machines. */
export const MACHINES_ID = "machines";
export const MACHINES = 0;

export interface Absence {
  readonly start: Rational;
  readonly end: Rational;
  readonly amount: Rational;
  /** Whether the instance gave no amount, and so means all however much that is. */
  readonly isAll?: boolean;
}

export interface Resource {
  readonly id: string;
  readonly capacity: Rational;
  /** As the instance lists them. Where they overlap they add up, to at most the capacity. */
  readonly off: readonly Absence[];
}

export interface Need {
  /** A place in the list of resources. */
  readonly resource: number;
  /** Above 0, and at most the capacity. */
  readonly amount: Rational;
}

export interface Resources {
  /** The machines come first, whether the instance lists them or not. */
  readonly list: readonly Resource[];
  /** By job, in order of resource. A job of duration 0 holds nothing, whatever it needs. */
  readonly needs: readonly (readonly Need[])[];
}

/** What a job needs unless it says otherwise. */
export const ONE_MACHINE: readonly Need[] = [{ resource: MACHINES, amount: ONE }];

/** How many machines a job takes. */
export function machinesOf(resources: Resources | undefined, job: number): number {
  const [first] = resources?.needs[job] ?? ONE_MACHINE;
  return first?.resource === MACHINES ? Number(first.amount.n) : 0;
}
