import { signal } from "@preact/signals";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Chart } from "../../../src/render/gantt/chart.ts";
import { structureOf } from "../../../src/render/gantt/structure.ts";
import {
  barAt,
  drawView,
  highlight,
  type View,
  type ViewInput,
  viewChart,
} from "../../../src/render/gantt/view.ts";
import type { Analysis } from "../../../src/theory/analysis-data.ts";
import { pointed } from "../../state.ts";
import { clamp, keyHandler, useWidth } from "../controls.tsx";
import { type Point, useGestures } from "../gestures.ts";
import { useTask } from "../use-task.ts";
import { MAGNIFIED, painterOf } from "./paint.ts";
import type { Viewport } from "./viewport.ts";
import "./gantt.css";

/** Counts changes of theme and of pixel density, which a canvas does not follow by itself. */
const restyled = signal(0);
const restyle = (): void => void restyled.value++;
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", restyle);
new MutationObserver(restyle).observe(document.documentElement, { attributes: true });
(function watchDensity(): void {
  restyle();
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", watchDensity, {
    once: true,
  });
})();

const MOST_PIECES_AT_ONCE = 2000;

/** A small schedule's chart is made at once, and a large one's in the worker. */
export function useChart({
  instance,
  pieces,
  axis,
  beside,
  rows,
  colourBy,
  marked,
}: ViewInput): Chart | undefined {
  const input = useMemo(
    () => ({ instance, pieces, axis, beside, rows, colourBy, marked }),
    [instance, pieces, axis, beside, rows, colourBy, marked],
  );
  const small = useMemo(() => (pieces.length <= MOST_PIECES_AT_ONCE ? viewChart(input) : undefined), [input]);
  const large = useTask("chart", small ? undefined : input);
  return small ?? large?.result;
}

interface Props {
  readonly chart: Chart;
  readonly viewport: Viewport;
  readonly label: string;
  readonly testId: string;
  readonly analysis?: Analysis;
  readonly compact?: boolean;
  /** Is told of each view that is drawn. */
  readonly onView?: (view: View) => void;
}

export function GanttCanvas({ chart, viewport, label, testId, analysis, compact, onView }: Props) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [range, width] = [viewport.range.value, useWidth(canvas) / MAGNIFIED];
  const structure = useMemo(() => analysis && structureOf(chart, analysis), [chart, analysis]);
  const band = useMemo(
    () => (width > 0 ? drawView(chart, { range, width, structure, compact }) : undefined),
    [chart, range, width, structure, compact],
  );
  const lit = pointed.value === undefined ? -1 : chart.jobs.findIndex(({ id }) => id === pointed.value);
  const paint = useMemo(() => band && painterOf(band.scene), [band, restyled.value]);
  useLayoutEffect(() => {
    if (!canvas.current || !band) return;
    paint?.(canvas.current, lit < 0 ? undefined : highlight(band, lit));
    onView?.({ range, width });
  }, [paint, lit]);

  const point = (at: Point | undefined): void => {
    const bar = at && band && barAt(band, at.x / MAGNIFIED, at.y / MAGNIFIED);
    pointed.value = bar && chart.jobs[bar.job].id;
  };
  const { left = 0, room = 1 } = band?.plan ?? {};
  useGestures(canvas, {
    pan: (dx) => viewport.pan(-dx / MAGNIFIED / room),
    zoom: (factor, { x }) => viewport.zoom(factor, clamp((x / MAGNIFIED - left) / room, 0, 1)),
    hover: point,
    tap: point,
  });

  const step = (by: number) => (): void => {
    const jobs = spansOf(chart);
    const now = jobs.findIndex(({ id }) => id === pointed.peek());
    const firstInView = jobs.findIndex(({ from }) => from >= range.from);
    const next = jobs[clamp(now < 0 && Number.isFinite(by) ? firstInView : now + by, 0, jobs.length - 1)];
    if (!next) return;
    pointed.value = next.id;
    viewport.reveal(next.from, next.to);
  };
  const onKeyDown = keyHandler(viewport, {
    ArrowRight: step(1),
    ArrowLeft: step(-1),
    Home: step(-Infinity),
    End: step(Infinity),
    "Shift+ArrowRight": () => viewport.pan(0.2),
    "Shift+ArrowLeft": () => viewport.pan(-0.2),
    Escape: () => point(undefined),
  });

  return (
    // biome-ignore lint/a11y/noInteractiveElementToNoninteractiveRole: the role lets arrow keys past a screen reader
    <canvas
      ref={canvas}
      class="gantt"
      role="application"
      tabIndex={0}
      aria-label={`${label}. Arrow keys go from job to job, and pan with Shift. Plus and minus zoom, and 0 fits.`}
      data-testid={testId}
      data-from={range.from}
      data-size={range.size}
      style={{ height: `${Math.round((band?.scene.height ?? 0) * MAGNIFIED)}px` }}
      onKeyDown={onKeyDown}
      onBlur={() => point(undefined)}
    />
  );
}

/** Each job from its start to its completion, as shares of the axis and in order of start. */
function spansOf({ bars, jobs, ruler }: Chart): { id: string; from: number; to: number }[] {
  const spans = new Map<number, { id: string; from: number; to: number }>();
  for (const { job, from, to } of bars)
    spans.set(job, {
      id: jobs[job].id,
      from: spans.get(job)?.from ?? from / ruler.length,
      to: to / ruler.length,
    });
  return [...spans.values()];
}
