import type { Instance } from "../../src/model/instance.ts";
import type { Solution } from "../../src/model/solution.ts";
import type { Progress } from "../../src/solver/options.ts";
import type { Answer } from "./answer.ts";

export interface Question {
  readonly instance: Instance;
  readonly timeLimit: number;
  readonly pauses: boolean;
  /** Present for a plan. */
  readonly plan?: { readonly finishDate?: string };
}

export type Request =
  | ({ kind: "solve" } & Question)
  | { kind: "gain"; instance: Instance; solution: Solution }
  | { kind: "stop" }
  | ({ kind: "verify" } & Required<Answer>);

export type Report =
  | { kind: "progress"; progress: Progress }
  | { kind: "early"; solution: Solution }
  | { kind: "done"; solution: Solution; certificate?: Blob; seconds: number }
  | { kind: "failed"; message: string };
