import { signal } from "@preact/signals";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Analysis } from "../../../src/theory/analysis-data.ts";
import { pointed } from "../../state.ts";
import { clamp, keyHandler, useWidth } from "../controls.tsx";
import { type Point, useGestures } from "../gestures.ts";
import { useTask } from "../use-task.ts";
import { Frame } from "./frame.ts";
import { paint } from "./paint.ts";
import { type Scene, type SceneInput, sceneOf } from "./scene.ts";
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

/** A small schedule's scene is made at once, and a large one's in the worker. */
export function useScene({ instance, pieces, axis, beside }: SceneInput): Scene | undefined {
  const input = useMemo(() => ({ instance, pieces, axis, beside }), [instance, pieces, axis, beside]);
  const small = useMemo(() => (pieces.length <= MOST_PIECES_AT_ONCE ? sceneOf(input) : undefined), [input]);
  const large = useTask("scene", small ? undefined : input);
  return small ?? large?.result;
}

interface Props {
  readonly scene: Scene;
  readonly viewport: Viewport;
  readonly label: string;
  readonly testId: string;
  readonly analysis?: Analysis;
  readonly compact?: boolean;
}

export function GanttCanvas({ scene, viewport, label, testId, analysis, compact = false }: Props) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const frame = new Frame(scene, viewport.range.value, useWidth(canvas), compact);
  const lit = pointed.value === undefined ? undefined : scene.jobs.get(pointed.value);
  const styling = restyled.value;
  useLayoutEffect(() => {
    if (canvas.current && frame.width > 0) paint(canvas.current, frame, lit, analysis);
  }, [scene, frame.range, frame.width, lit, analysis, styling]);

  const point = (at: Point | undefined): void => {
    pointed.value = at && frame.barAt(at)?.piece.job;
  };
  const room = frame.right - frame.left;
  useGestures(canvas, {
    pan: (dx) => viewport.pan(-dx / room),
    zoom: (factor, { x }) => viewport.zoom(factor, clamp((x - frame.left) / room, 0, 1)),
    hover: point,
    tap: point,
  });

  const step = (by: number) => (): void => {
    const jobs = [...scene.jobs.values()];
    const now = jobs.findIndex(({ job }) => job.id === pointed.peek());
    const firstInView = jobs.findIndex(({ bars }) => bars[0].from >= frame.range.from);
    const next = jobs[clamp(now < 0 && Number.isFinite(by) ? firstInView : now + by, 0, jobs.length - 1)];
    if (!next) return;
    pointed.value = next.job.id;
    viewport.reveal(next.bars[0].from, next.bars[next.bars.length - 1].to);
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
      data-from={frame.range.from}
      data-size={frame.range.size}
      style={{ height: `${frame.height}px` }}
      onKeyDown={onKeyDown}
      onBlur={() => point(undefined)}
    />
  );
}
