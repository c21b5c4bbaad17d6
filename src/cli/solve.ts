import { writeJson } from "../formats/write-json.ts";
import { escapeControls } from "../model/input-error.ts";
import type { UnverifiedSolution } from "../model/solution.ts";
import { problemOf } from "../model/validate.ts";
import { terminalSolution } from "../render/terminal/solution.ts";
import { solve } from "../solver/solve.ts";
import { noteLateJobs } from "./due-dates.ts";
import { EXIT } from "./exit-status.ts";
import { type InputFlags, loadBoth, loadInstance } from "./input.ts";
import { PendingFile, tryEach } from "./output-file.ts";
import { type OutputFlags, prepareSolutionFile } from "./solution-file.ts";
import { type LimitFlags, supervised } from "./supervise.ts";
import { terminalOf } from "./terminal.ts";

interface SolveFlags extends InputFlags, LimitFlags, OutputFlags {
  readonly start?: string;
  readonly gap?: number;
  readonly preemption: boolean;
  readonly certificate?: string;
  readonly verify?: boolean;
  readonly json?: boolean;
}

export async function runSolve(file: string, flags: SolveFlags): Promise<void> {
  const save = await prepareSolutionFile(flags, { input: file });
  const certificate =
    flags.certificate === undefined
      ? undefined
      : new PendingFile(flags.certificate, { input: file, "--start": flags.start, "--output": flags.output });
  const { instance, solution: start } =
    flags.start === undefined
      ? { instance: await loadInstance(file, flags), solution: undefined }
      : await loadBoth(file, flags.start, flags);
  const { gap, preemption, verify } = flags;

  if (certificate) discardOnExit(certificate);
  const onCertificate = certificate && ((text: string): void => certificate.write(text));
  const solution = await supervised(instance, flags, (options) =>
    solve(instance, { ...options, start, gap, preemption, onCertificate, verify }),
  );
  if (solution.verified === false) reportRefusal(solution.refusal);

  try {
    tryEach(
      () => save?.(instance, solution),
      () => certificate?.commit(),
    );
  } finally {
    process.stdout.write(
      flags.json
        ? writeJson(solution)
        : terminalSolution(problemOf(instance), solution, terminalOf(process.stdout)),
    );
    noteLateJobs(instance, solution.pieces);
  }
}

function reportRefusal({ kind, reason }: UnverifiedSolution["refusal"]): void {
  const cause =
    kind === "rejected"
      ? "this is a bug in pmtn: the checker rejected the solver's proof"
      : "the proof is too large to check; a higher --memory-limit may help";
  process.stderr.write(`error: ${cause}\nerror: ${escapeControls(reason)}\n`);
  process.stderr.write("The schedule is feasible, but no bound is claimed.\n");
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
