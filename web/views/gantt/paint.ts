import { signal } from "@preact/signals";
import {
  ALERT,
  type Box,
  baseOf,
  FAINT,
  GROUND,
  HATCH_WEIGHT,
  HIGHLIGHT,
  hatchOf,
  INK,
  type Label,
  type Line,
  MUTED,
  type Scene,
  SHADE,
  STRIP,
  TINT,
  VEIL,
  WHITE,
} from "../../../src/render/gantt/scene.ts";
import { FONTS } from "../../../src/render/markup.ts";
import { type Frame, type Slice, wholeFrame } from "./frame.ts";

/** CSS pixels to a pixel of a scene, whose text is sized for paper. */
export const MAGNIFIED = 8 / 7;

/** The scene's colours that follow the page's theme. Those of jobs stay as they are. */
const THEMED = {
  surface: WHITE,
  text: INK,
  muted: MUTED,
  faint: FAINT,
  ground: GROUND,
  strip: STRIP,
  shade: SHADE,
  tint: TINT,
  accent: HIGHLIGHT,
  veil: VEIL,
  alert: ALERT,
};
/** How far a line or a label may reach past its place. */
const OVERHANG = 12;
const ALIGNMENTS = { start: "left", middle: "center", end: "right" } as const;

/** Counts changes of theme and of pixel density, which a canvas does not follow by itself. */
export const restyled = signal(0);
const restyle = (): void => void restyled.value++;
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", restyle);
new MutationObserver(restyle).observe(document.documentElement, { attributes: true });
(function watchDensity(): void {
  restyle();
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", watchDensity, {
    once: true,
  });
})();

/**
 * Gives the function that paints a scene on a canvas, with perhaps another over it. A scene that is painted twice is
 * being pointed at, so from then on it is copied.
 */
export function painterOf(
  scene: Scene,
  frame: Frame = wholeFrame(scene.height),
): (canvas: HTMLCanvasElement, overlay?: Scene) => void {
  let isPainted = false;
  let copy: OffscreenCanvas | undefined;
  return (canvas, overlay) => {
    const ratio = window.devicePixelRatio * MAGNIFIED;
    const [width, height] = [Math.round(scene.width * ratio), Math.round(frame.height * ratio)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const painter = new Painter(canvas, ratio);
    if (copy) painter.image(copy);
    else for (const slice of frame.slices) painter.scene(scene, slice);
    if (isPainted && !copy) {
      copy = new OffscreenCanvas(width, height);
      copy.getContext("2d")?.drawImage(canvas, 0, 0);
    }
    isPainted = true;
    if (overlay) for (const slice of frame.slices) painter.scene(overlay, slice);
  };
}

/** It works in the device's pixels, and puts upright edges on their borders to keep them sharp. */
class Painter {
  private readonly pen: CanvasRenderingContext2D;
  private readonly ratio: number;
  private readonly theme: ReadonlyMap<string, string>;
  private font = "";

  constructor(canvas: HTMLCanvasElement, ratio: number) {
    const style = getComputedStyle(canvas);
    this.pen = canvas.getContext("2d") as CanvasRenderingContext2D;
    this.ratio = ratio;
    // These properties are registered as colours, so they come resolved for the current theme.
    this.theme = new Map(
      Object.entries(THEMED).map(([name, colour]) => [colour, style.getPropertyValue(`--chart-${name}`)]),
    );
    this.pen.reset();
  }

  image(image: OffscreenCanvas): void {
    this.pen.drawImage(image, 0, 0);
  }

  scene({ shapes, labels }: Scene, { top, bottom, lift }: Slice): void {
    const { pen, ratio } = this;
    const [from, to] = [top - OVERHANG, bottom + OVERHANG];
    pen.save();
    pen.translate(0, -Math.round(lift * ratio));
    pen.beginPath();
    pen.rect(0, Math.round(top * ratio), pen.canvas.width, Math.round((bottom - top) * ratio));
    pen.clip();
    for (const shape of shapes) {
      if ("points" in shape) {
        if (shape.points.some(([, y]) => y < to) && shape.points.some(([, y]) => y > from)) this.line(shape);
      } else if (shape.y < to && shape.y + shape.height > from) this.box(shape);
    }
    for (const label of labels) if (label.y > from && label.y < to) this.label(label);
    pen.restore();
    this.font = "";
  }

  private box(box: Box): void {
    const { pen, ratio } = this;
    const [x, y] = [Math.round(box.x * ratio), Math.round(box.y * ratio)];
    const width = Math.max(1, Math.round((box.x + box.width) * ratio) - x);
    const height = Math.max(1, Math.round((box.y + box.height) * ratio) - y);
    if (box.fill) {
      pen.fillStyle = this.themed(box.fill);
      pen.fillRect(x, y, width, height);
    }
    if (box.stroke) {
      // The edge of a job's colour stays dark in either theme. A heavier one is a mark, which must be seen.
      const isEdge = box.fill && (box.weight ?? 1) <= 1;
      const inset = this.useStroke(isEdge ? box.stroke : this.themed(box.stroke), box.weight);
      pen.strokeRect(x + inset, y + inset, width, height);
    }
    if (box.hatch) {
      pen.beginPath();
      for (const [from, to] of hatchOf(box)) {
        pen.moveTo(from[0] * ratio, from[1] * ratio);
        pen.lineTo(to[0] * ratio, to[1] * ratio);
      }
      pen.strokeStyle = this.themed(box.hatch);
      pen.lineWidth = HATCH_WEIGHT * ratio;
      pen.stroke();
    }
  }

  private line({ points, fill, stroke, weight, dotted }: Line): void {
    const { pen, ratio } = this;
    const inset = stroke ? this.useStroke(this.themed(stroke), weight) : 0;
    pen.beginPath();
    for (const [x, y] of points) pen.lineTo(Math.round(x * ratio) + inset, Math.round(y * ratio) + inset);
    if (fill) {
      pen.closePath();
      pen.fillStyle = this.themed(fill);
      pen.fill();
    }
    if (dotted) pen.setLineDash([pen.lineWidth, 3 * pen.lineWidth]);
    if (stroke) pen.stroke();
    if (dotted) pen.setLineDash([]);
  }

  private label(label: Label): void {
    const { pen, ratio } = this;
    const [x, y] = baseOf(label);
    const font = `${label.bold ? "bold " : ""}${label.size * ratio}px ${FONTS}`;
    if (font !== this.font) pen.font = font;
    this.font = font;
    pen.textAlign = ALIGNMENTS[label.anchor];
    // White text lies on a dark fill, which no theme changes.
    pen.fillStyle = label.colour === WHITE ? WHITE : this.themed(label.colour);
    if (label.turned) {
      pen.save();
      pen.transform(0, -1, 1, 0, x * ratio, y * ratio);
      pen.fillText(label.text, 0, 0);
      pen.restore();
    } else pen.fillText(label.text, x * ratio, y * ratio);
  }

  private themed(colour: string): string {
    return this.theme.get(colour) ?? colour;
  }

  /** Returns the shift that puts the line on whole pixels. */
  private useStroke(colour: string, weight = 1): number {
    const width = Math.max(1, Math.round(weight * this.ratio));
    this.pen.strokeStyle = colour;
    this.pen.lineWidth = width;
    return (width % 2) / 2;
  }
}
