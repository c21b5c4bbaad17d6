/** Where jobs are in a drawn chart. */
import type { Band } from "../../../src/render/gantt/band.ts";
import type { Chart } from "../../../src/render/gantt/chart.ts";
import type { Stretch } from "../../../src/render/gantt/scale.ts";
import { barAt } from "../../../src/render/gantt/view.ts";
import type { Point } from "../gestures.ts";
import type { Slice } from "./frame.ts";
import { MAGNIFIED } from "./paint.ts";

/** A task that has its own row is pointed at by its name too. */
export function jobAt(band: Band, rows: Slice, at: Point): number | undefined {
  const [x, y] = [at.x / MAGNIFIED, at.y / MAGNIFIED + rows.lift];
  if (y < rows.top || y > rows.bottom) return undefined;
  const { chart, places } = band.plan;
  const isOnName = chart.tasks && x < band.plan.left && y < band.bottom;
  if (!isOnName) return barAt(band, x, y)?.job;
  return chart.tasks.list[places.findLastIndex(({ top }) => band.top + top <= y)]?.job;
}

export interface Span {
  readonly id: string;
  readonly from: number;
  readonly to: number;
  readonly lane: number;
}

/** Each job from its start to its completion, as shares of the axis and in order of start. */
export function spansOf({ bars, jobs, ruler }: Chart): Span[] {
  const spans = new Map<number, Span>();
  for (const { job, from, to, lane } of bars)
    spans.set(job, {
      id: jobs[job].id,
      from: spans.get(job)?.from ?? from / ruler.length,
      to: to / ruler.length,
      lane,
    });
  return [...spans.values()];
}

/** The tasks whose rows are in a slice, as shares of the axis. */
export function spansIn(band: Band, { top, bottom }: Slice): Stretch[] {
  const { tasks, ruler } = band.plan.chart;
  return (tasks?.list ?? [])
    .filter(({ job }, lane) => job !== undefined && band.middle(lane) > top && band.middle(lane) < bottom)
    .map(({ from, to }) => ({ from: from / ruler.length, to: to / ruler.length }));
}
