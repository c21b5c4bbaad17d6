import type { LabelBound } from "./label-bound.ts";
import type { Memory } from "./memory.ts";
import type { Rules } from "./rules.ts";
import type { Space } from "./space.ts";

/** What the passes over one problem share. */
export interface Workspace {
  readonly space: Space;
  readonly bounds: LabelBound;
  readonly memory: Memory;
  readonly rules: Rules;
  /** The work so far, in the units of an `Improver`. */
  effort: number;
}
