import { quote } from "../model/input-error.ts";
import type { Instance } from "../model/instance.ts";
import { overlookedJobs } from "../model/late-jobs.ts";
import type { SolutionPiece } from "../model/solution.ts";

const NAMED_JOBS = 5;

export const LATENESS_ADVICE =
  "Only --objective max-lateness heeds due dates: its optimum meets them all if any schedule does.";

/** A user who gives due dates may take them for constraints, so a schedule that misses one comes with a note. */
export function noteLateJobs(instance: Instance, pieces: readonly SolutionPiece[]): void {
  const late = overlookedJobs(instance, pieces);
  if (late.length === 0) return;
  const names = late.slice(0, NAMED_JOBS).map(quote).join(", ");
  const others = late.length > NAMED_JOBS ? ` and ${late.length - NAMED_JOBS} more` : "";
  const fact =
    late.length === 1
      ? `job ${names} ends after its due date`
      : `jobs ${names}${others} end after their due dates`;
  process.stderr.write(`note: ${fact}. ${LATENESS_ADVICE}\n`);
}
