import { escapeControls } from "../../../src/model/input-error.ts";
import { jobColour } from "../../../src/render/palette.ts";
import type { Analysis } from "../../../src/theory/analysis-data.ts";
import type { Frame } from "./frame.ts";
import type { Bar, SceneJob } from "./scene.ts";
import { ticksOf } from "./ticks.ts";

const COLOURS = ["surface", "border", "text", "muted", "accent", "warn"] as const;
const RELEASE_MARK = 4;

/** Draws one frame of a chart. Bars out of view cost one comparison each. */
export function paint(canvas: HTMLCanvasElement, frame: Frame, lit?: SceneJob, analysis?: Analysis): void {
  const { scene, left, right, top, bottom, barHeight } = frame;
  const ratio = window.devicePixelRatio;
  const [width, height] = [Math.round(frame.width * ratio), Math.round(frame.height * ratio)];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  const style = getComputedStyle(canvas);
  // These properties are registered as colours, so they come resolved for the current theme.
  const theme = Object.fromEntries(COLOURS.map((name) => [name, style.getPropertyValue(`--chart-${name}`)]));
  const snap = (value: number): number => Math.round(value * ratio) / ratio;
  const fill = (colour: string, x0: number, y0: number, x1: number, y1: number, alpha = 1): void => {
    pen.fillStyle = colour;
    pen.globalAlpha = alpha;
    pen.fillRect(
      snap(x0),
      snap(y0),
      Math.max(1 / ratio, snap(x1) - snap(x0)),
      Math.max(1 / ratio, snap(y1) - snap(y0)),
    );
    pen.globalAlpha = 1;
  };
  const write = (text: string, x: number, y: number, colour: string): void => {
    pen.fillStyle = colour;
    pen.fillText(text, x, y);
  };

  pen.reset();
  pen.scale(ratio, ratio);
  pen.font = `12px ${style.fontFamily}`;
  pen.textAlign = "center";
  pen.textBaseline = "middle";
  paintIdle();
  paintAxis();
  pen.beginPath();
  // Marks at either end of the axis reach a little beyond it.
  pen.rect(left - RELEASE_MARK, 0, right - left + 2 * RELEASE_MARK, frame.height);
  pen.clip();
  if (analysis) paintBlocks(analysis);
  for (const bar of scene.bars) if (frame.shows(bar.from, bar.to)) paintBar(bar);
  if (analysis) paintPatterns(analysis);
  paintReleases();
  if (lit) paintLit(lit);

  function paintAxis(): void {
    const stride = Math.ceil(14 / frame.pitch);
    for (let lane = 0; lane < scene.machines.length; lane += stride) {
      write(`M${scene.machines[lane]}`, left / 2 - 3, frame.y(lane) + barHeight / 2, theme.muted);
    }
    fill(theme.muted, left, bottom, right, bottom + 1, 0.6);
    let free = 0;
    for (const { time, at } of ticksOf(scene, frame.range, (right - left) / 56)) {
      const [x, half] = [frame.x(at), pen.measureText(time).width / 2];
      const middle = Math.min(Math.max(x, half), frame.width - half);
      const fits = middle - half >= free;
      fill(theme.muted, x, bottom, x + 1, bottom + (fits ? 6 : 3), 0.6);
      if (!fits) continue;
      write(time, middle, bottom + 16, theme.muted);
      free = middle + half + 10;
    }
  }

  /** Hatches every lane. What the bars leave uncovered is idle time. */
  function paintIdle(): void {
    pen.beginPath();
    for (let x = left - (bottom - top); x < right; x += 7) {
      pen.moveTo(x, bottom);
      pen.lineTo(x + bottom - top, top);
    }
    pen.strokeStyle = theme.border;
    pen.stroke();
    for (let lane = 0; lane < scene.machines.length; lane++) {
      fill(theme.surface, left, frame.y(lane) + barHeight, right + 1, frame.y(lane + 1));
    }
    fill(theme.surface, 0, top - 1, left, bottom + 1);
    fill(theme.surface, right, top - 1, frame.width, bottom + 1);
  }

  function paintBlocks({ abnormalityPoint }: Analysis): void {
    for (let block = 1; block < scene.events.length; block++) {
      const [from, to] = [scene.events[block - 1].at, scene.events[block].at];
      if (!frame.shows(from, to)) continue;
      const [x0, x1] = frame.stretch(from, to);
      const abnormal = block === abnormalityPoint;
      if (abnormal) fill(theme.warn, x0, 0, Math.max(x1, x0 + 2), bottom, 0.2);
      else if (x1 - x0 >= 4) fill(theme.muted, x0, 0, x1 - 1, 18, block % 2 ? 0.13 : 0.06);
      else fill(theme.muted, x0, 0, x1, 18, 0.09);
      if (x1 - x0 >= 8 && frame.shows(to)) fill(theme.muted, x1 - 1, 18, x1, bottom, 0.3);
      const label = abnormal && x1 - x0 > 90 ? `${block}, abnormal` : `${block}`;
      if (x1 - x0 > 7 * label.length + 4)
        write(label, (x0 + x1) / 2, 10, abnormal ? theme.text : theme.muted);
    }
  }

  function paintBar(bar: Bar): void {
    const [x0, x1] = frame.stretch(bar.from, bar.to);
    const y = frame.y(bar.lane);
    const colour = jobColour(bar.number);
    const instant = bar.piece.start === bar.piece.end;
    if (x1 - x0 > 4) fill(theme.surface, x1 - 1, y, x1, y + barHeight);
    if (instant) fill(theme.text, x0 - 1, y - 3, x0 + 1, y + barHeight + 3);
    else fill(colour.fill, x0, y, x1 - x0 > 4 ? x1 - 1 : x1, y + barHeight);
    if (x1 - x0 < 14 || barHeight < 12) return;
    write(
      shortened(pen, escapeControls(bar.piece.job), x1 - x0 - 6),
      (x0 + x1) / 2,
      y + barHeight / 2 + 1,
      colour.text,
    );
  }

  function paintPatterns({ aConfigurations, alternatingChains }: Analysis): void {
    const lastBar = (job: string): Bar => scene.jobs.get(job)?.bars.at(-1) as Bar;
    for (const { jobs, almost } of alternatingChains) {
      const points = jobs.map(lastBar).map((bar) => [frame.x(bar.to), frame.y(bar.lane) + barHeight * 0.8]);
      if (points.length < 2 || points[points.length - 1][0] - points[0][0] < 6 * points.length) continue;
      pen.beginPath();
      for (const [x, y] of points) pen.lineTo(x, y);
      pen.strokeStyle = theme.surface;
      pen.lineWidth = 3;
      pen.lineJoin = "round";
      pen.stroke();
      pen.setLineDash(almost ? [4, 3] : []);
      pen.strokeStyle = theme.text;
      pen.lineWidth = 1.25;
      pen.stroke();
      pen.setLineDash([]);
      for (const [x, y] of points) paintDisc(x, y, 3);
    }
    pen.font = `bold 10px ${style.fontFamily}`;
    let free = 0;
    for (const bar of aConfigurations.map(({ a }) => lastBar(a)).sort((a, b) => a.to - b.to)) {
      const [x, y] = [frame.x(bar.to), frame.y(bar.lane) + 9];
      if (!frame.shows(bar.to) || x < free) continue;
      paintDisc(x, y, 7);
      write("A", x, y + 0.5, theme.surface);
      free = x + 16;
    }
    pen.font = `12px ${style.fontFamily}`;
  }

  function paintDisc(x: number, y: number, radius: number): void {
    pen.beginPath();
    pen.arc(x, y, radius, 0, 2 * Math.PI);
    pen.fillStyle = theme.text;
    pen.fill();
  }

  /** Marks that would run together become small ticks. */
  function paintReleases(): void {
    const xs = scene.releases.map((at) => frame.x(at));
    for (const [i, at] of scene.releases.entries()) {
      const room = Math.min(xs[i] - (xs[i - 1] ?? -Infinity), (xs[i + 1] ?? Infinity) - xs[i]);
      if (room > 2 * RELEASE_MARK) paintRelease(at, theme.muted);
      else if (frame.shows(at)) fill(theme.muted, xs[i], top - 7, xs[i] + 1, top - 2);
    }
  }

  function paintRelease(at: number, colour: string): void {
    if (!frame.shows(at)) return;
    const x = frame.x(at);
    pen.beginPath();
    pen.moveTo(x, top - 2);
    pen.lineTo(x - RELEASE_MARK, top - 9);
    pen.lineTo(x + RELEASE_MARK, top - 9);
    pen.fillStyle = colour;
    pen.fill();
  }

  function paintLit({ bars, release }: SceneJob): void {
    fill(theme.surface, left, top, right + 1, bottom, 0.55);
    fill(theme.accent, frame.x(release), top - 2, frame.x(release) + 1, bottom);
    paintRelease(release, theme.accent);
    pen.strokeStyle = theme.text;
    pen.lineWidth = 2;
    for (const bar of bars.filter(({ from, to }) => frame.shows(from, to))) {
      paintBar(bar);
      const [x0, x1] = frame.stretch(bar.from, bar.to).map(snap);
      pen.strokeRect(x0 + 1, snap(frame.y(bar.lane)), Math.max(0, x1 - x0 - 2), snap(barHeight));
    }
  }
}

/** The text, cut to fit if at least three of its characters then remain. */
function shortened(pen: CanvasRenderingContext2D, text: string, room: number): string {
  const { width } = pen.measureText(text);
  if (width <= room) return text;
  const characters = [...text];
  for (let count = Math.floor((characters.length * room) / width); count >= 3; count--) {
    const cut = `${characters.slice(0, count).join("")}…`;
    if (pen.measureText(cut).width <= room) return cut;
  }
  return "";
}
