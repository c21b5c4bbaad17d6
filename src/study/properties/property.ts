import type { Instance } from "../../model/instance.ts";

/** What a test says of one instance. */
export interface Finding {
  /** `found` and `cleared` are proved. A `candidate` is suspected, and `undecided` means that a limit ended the test. */
  readonly verdict: "found" | "candidate" | "cleared" | "undecided";
  /** Higher is nearer to a find. It guides climbing and picks records. */
  readonly score: number;
  /** The exact measure, in words. */
  readonly note?: string;
}

export interface TestLimits {
  /** Seconds for the whole test of one instance. */
  readonly timeLimit: number;
  readonly signal?: AbortSignal;
}

/** Something that an instance has or lacks, for a hunt to look for. */
export interface Property {
  readonly name: string;
  readonly summary: string;
  test(instance: Instance, limits: TestLimits): Promise<Finding>;
}
