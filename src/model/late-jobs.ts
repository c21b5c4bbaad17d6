import type { Instance } from "./instance.ts";
import type { SolutionPiece } from "./solution.ts";

/** The jobs that end after their due dates under an objective that takes no account of those, in the instance's order. */
export function overlookedJobs({ objective, jobs }: Instance, pieces: readonly SolutionPiece[]): string[] {
  if (objective === "max-lateness") return [];
  const dues = new Map(jobs.flatMap(({ id, due }) => (due === undefined ? [] : [[id, due]])));
  const late = new Set<string>();
  for (const { job, end } of pieces) {
    const due = dues.get(job);
    if (due !== undefined && isAbove(end, due)) late.add(job);
  }
  return [...dues.keys()].filter((id) => late.has(id));
}

/** Compares two fractions as pmtn writes them. Reading them as rationals would reduce them, which is slow for long ones. */
function isAbove(a: string, b: string): boolean {
  const [[p, q = 1n], [r, s = 1n]] = [a, b].map((text) => text.split("/").map(BigInt));
  return p * s > r * q;
}
