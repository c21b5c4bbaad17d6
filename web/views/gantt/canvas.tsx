import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Chart } from "../../../src/render/gantt/chart.ts";
import type { Stretch } from "../../../src/render/gantt/scale.ts";
import { structureOf } from "../../../src/render/gantt/structure.ts";
import { drawView, highlight, type View } from "../../../src/render/gantt/view.ts";
import type { Analysis } from "../../../src/theory/analysis-data.ts";
import { pointed } from "../../state.ts";
import { clamp, keyHandler, useWidth } from "../controls.tsx";
import { found } from "../finder.tsx";
import { type Point, useGestures } from "../gestures.ts";
import { frameOf } from "./frame.ts";
import { MAGNIFIED, painterOf, restyled } from "./paint.ts";
import { jobAt, type Span, spansIn, spansOf } from "./places.ts";
import type { Viewport } from "./viewport.ts";
import "./gantt.css";

/** The share of the window's height that a chart may take. */
const TALLEST = 0.75;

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
  const scroller = useRef<HTMLDivElement>(null);
  const [scrolled, setScrolled] = useState(0);
  const [range, width] = [viewport.range.value, useWidth(canvas) / MAGNIFIED];
  const structure = useMemo(() => analysis && structureOf(chart, analysis), [chart, analysis]);
  const band = useMemo(
    () => (width > 0 ? drawView(chart, { range, width, structure, compact, isPinned: true }) : undefined),
    [chart, range, width, structure, compact],
  );
  const lit = pointed.value === undefined ? -1 : chart.jobs.findIndex(({ id }) => id === pointed.value);
  const frame = useMemo(
    () => band && frameOf(band, (TALLEST * innerHeight) / MAGNIFIED, scrolled / MAGNIFIED),
    [band, scrolled],
  );
  const paint = useMemo(() => band && painterOf(band.scene, frame), [frame, restyled.value]);
  useLayoutEffect(() => {
    if (!canvas.current || !band) return;
    paint?.(canvas.current, lit < 0 ? undefined : highlight(band, lit));
    onView?.({ range, width });
  }, [paint, lit]);

  const point = (at: Point | undefined): void => {
    const job = at && band && frame && jobAt(band, frame.slices[0], at);
    pointed.value = job === undefined ? undefined : chart.jobs[job].id;
  };
  const { left = 0, room = 1 } = band?.plan ?? {};
  useGestures(canvas, {
    pan: (dx) => viewport.pan(-dx / MAGNIFIED / room),
    zoom: (factor, { x }) => viewport.zoom(factor, clamp((x / MAGNIFIED - left) / room, 0, 1)),
    isScrolled: chart.tasks !== undefined,
    hover: point,
    tap: point,
  });

  const reveal = ({ from, to, lane }: Span): void => {
    viewport.reveal(from, to);
    if (!band || !frame || !scroller.current) return;
    const [{ top, bottom }, { y, height }] = [frame.slices[0], band.laneBox(lane)];
    if (y < top || y + height > bottom) scroller.current.scrollTop += (y - (top + bottom) / 2) * MAGNIFIED;
  };
  useLayoutEffect(() => {
    const span = found.value && spansOf(chart).find(({ id }) => id === found.value?.id);
    if (!span) return;
    viewport.enlarge(span.to - span.from);
    reveal(span);
  }, [found.value, chart.lanes.length, band === undefined]);

  // Tasks lie along a diagonal, so a close view that scrolled straight down would soon show only empty rows.
  useLayoutEffect(() => {
    const spans = band && frame ? spansIn(band, frame.slices[0]) : [];
    const isSeen = ({ from, to }: Stretch): boolean => from <= range.from + range.size && to >= range.from;
    const middle = spans[spans.length >> 1];
    if (middle && !spans.some(isSeen)) viewport.reveal(middle.from, middle.to);
  }, [scrolled]);

  const step = (by: number) => (): void => {
    const jobs = spansOf(chart);
    const now = jobs.findIndex(({ id }) => id === pointed.peek());
    const firstInView = jobs.findIndex(({ from }) => from >= range.from);
    const next = jobs[clamp(now < 0 && Number.isFinite(by) ? firstInView : now + by, 0, jobs.length - 1)];
    if (!next) return;
    pointed.value = next.id;
    reveal(next);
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
    <div
      ref={scroller}
      class="gantt-scroller"
      style={{ height: pixels(frame?.height) }}
      onScroll={({ currentTarget }) => setScrolled(currentTarget.scrollTop)}
    >
      <div style={{ height: pixels(band?.scene.height) }}>
        {/* biome-ignore lint/a11y/noInteractiveElementToNoninteractiveRole: the role lets arrow keys past a screen reader */}
        <canvas
          ref={canvas}
          class="gantt"
          role="application"
          tabIndex={0}
          aria-label={`${label}. Arrow keys go from job to job, and pan with Shift. Plus and minus zoom, and 0 fits.`}
          data-testid={testId}
          data-jobs={chart.jobs.length}
          data-from={range.from}
          data-size={range.size}
          style={{ height: pixels(frame?.height) }}
          onKeyDown={onKeyDown}
          onBlur={() => point(undefined)}
        />
      </div>
    </div>
  );
}

const pixels = (height = 0): string => `${Math.round(height * MAGNIFIED)}px`;
