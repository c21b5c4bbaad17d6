import { signal } from "@preact/signals";
import type { Instance } from "../../src/model/instance.ts";
import type { Solution } from "../../src/model/solution.ts";
import type { PlanSummary } from "../../src/study/plan/summary.ts";

export interface Answer {
  readonly instance: Instance;
  /** A plan's has the fields of its summary too. */
  readonly solution: Solution & Partial<PlanSummary>;
  /** Absent for an early schedule, and where the proof outgrew what a page should hold. */
  readonly certificate?: Blob;
}

export const latest = signal<Answer | undefined>();
