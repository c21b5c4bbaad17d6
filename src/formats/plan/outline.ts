/** A plan's tasks under their summaries, as the rows of a project tool. */
import { type PlanTask, type Span, spanOf } from "./dated-plan.ts";

export type OutlineRow = Span & {
  /** 1 for the outermost. */
  readonly level: number;
} & ({ readonly task: PlanTask } | { readonly task?: undefined; readonly summary: string });

/** The order is kept, except that a summary gathers its tasks where the first of them stands. */
export function outlineOf(tasks: readonly PlanTask[], level = 1): OutlineRow[] {
  const parts = new Map<string | PlanTask, PlanTask[]>();
  for (const task of tasks) {
    const key = task.job.group?.[level - 1] ?? task;
    if (!parts.get(key)?.push(task)) parts.set(key, [task]);
  }
  return [...parts].flatMap(([key, members]): OutlineRow[] =>
    typeof key === "string"
      ? [{ ...spanOf(members), level, summary: key }, ...outlineOf(members, level + 1)]
      : [{ ...spanOf(members), level, task: key }],
  );
}
