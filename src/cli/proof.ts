/** What `--certificate` and `--verify` do in any command that has them. */
import { availableParallelism } from "node:os";
import { escapeControls } from "../model/input-error.ts";
import type { UnverifiedSolution } from "../model/solution.ts";
import type { SolveOptions } from "../solver/options.ts";
import { EXIT } from "./exit-status.ts";
import { type KeptFiles, PendingFile } from "./output-file.ts";

export interface ProofFlags {
  readonly threads?: number;
  readonly certificate?: string;
  readonly verify?: boolean;
}

/** Tries the certificate's destination, which must be none of `kept`. `commit` puts it in place once the solve is over. */
export function prepareProof(
  { threads = availableParallelism(), certificate, verify }: ProofFlags,
  kept: KeptFiles,
): { options: Pick<SolveOptions, "threads" | "verify" | "onCertificate">; commit: () => void } {
  const draft = certificate === undefined ? undefined : new PendingFile(certificate, kept);
  if (draft) discardOnExit(draft);
  return {
    options: { threads, verify, onCertificate: draft && ((text) => draft.write(text)) },
    commit: () => draft?.commit(),
  };
}

export function reportRefusal({ kind, reason }: UnverifiedSolution["refusal"], lost: "bound" | "gain"): void {
  const cause =
    kind === "rejected"
      ? "this is a bug in pmtn: the checker rejected the solver's proof"
      : "the proof is too large to check; a higher --memory-limit may help";
  process.stderr.write(`error: ${cause}\nerror: ${escapeControls(reason)}\n`);
  process.stderr.write(`The schedule is feasible, but no ${lost} is claimed.\n`);
  process.exitCode = kind === "rejected" ? EXIT.bug : EXIT.checkFailed;
}

/** A draft may be large, so it is not left behind by an error or by a signal that ends the process. */
function discardOnExit(draft: PendingFile): void {
  process.once("exit", () => draft.discard());
  for (const signal of ["SIGTERM", "SIGHUP"]) {
    process.once(signal, () => {
      draft.discard();
      process.kill(process.pid, signal);
    });
  }
}
