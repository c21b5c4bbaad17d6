import { useMemo, useRef } from "preact/hooks";
import type { Chart } from "../../../src/render/gantt/chart.ts";
import { type ViewInput, viewChart } from "../../../src/render/gantt/view.ts";
import { useTask } from "../use-task.ts";

const MOST_PIECES_AT_ONCE = 500;

/** A small schedule's chart is made at once, and a large one's in the worker. The last stays until then, so that a view keeps its place. */
export function useChart(given: ViewInput): Chart | undefined {
  const { instance, pieces, axis, beside, until, rows, colourBy, marked } = given;
  const input = useMemo(() => given, [instance, pieces, axis, beside, until, rows, colourBy, marked]);
  const small = useMemo(() => (pieces.length <= MOST_PIECES_AT_ONCE ? viewChart(input) : undefined), [input]);
  const large = useTask("chart", small ? undefined : input);
  const last = useRef<Chart | undefined>(undefined);
  if (small || large) last.current = small ?? large?.result;
  return last.current;
}
