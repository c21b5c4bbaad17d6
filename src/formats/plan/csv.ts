import { escapeCell, numberCell } from "../cells.ts";
import { csvText } from "../csv-text.ts";
import type { DatedPlan } from "./dated-plan.ts";
import { type CellKind, planTable } from "./table.ts";

const WRITERS: Record<CellKind, (value: string) => string> = {
  name: escapeCell,
  number: numberCell,
  text: String,
  date: String,
};

export function planCsv(plan: DatedPlan): string {
  const columns = planTable(plan);
  const rows = columns[0].cells.map((_, row) =>
    columns.map(({ kind, cells }) => cells[row] && WRITERS[kind](cells[row])),
  );
  return csvText([columns.map(({ heading }) => heading), ...rows]);
}
