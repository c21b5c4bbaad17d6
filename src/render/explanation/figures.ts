/** The pictures of an explanation: the sweep's plot, and the real and the best schedule on one axis. */
import type { Instance } from "../../model/instance.ts";
import type { Explanation } from "../../study/explain/explanation.ts";
import { ganttScene } from "../gantt/layout.ts";
import { INK, LARGE, label, Scene } from "../gantt/scene.ts";
import { svgOf } from "../gantt/svg.ts";
import type { Phrases } from "./phrases.ts";
import { schedulesOf } from "./schedules.ts";
import { sweepScene } from "./sweep-plot.ts";

const CAPTION_HEIGHT = 30;

export interface Figure {
  readonly caption: string;
  readonly scene: Scene;
}

export function scheduleFigures(
  instance: Instance,
  explanation: Explanation,
  phrases: Phrases,
  width: number,
): Figure[] {
  return schedulesOf(instance, explanation, phrases).map(({ caption, instance, pieces, options }) => ({
    caption,
    scene: ganttScene(instance, pieces, { ...options, width }),
  }));
}

/** All of them in one picture, each under its caption. */
export function explanationSvg(
  instance: Instance,
  explanation: Explanation,
  phrases: Phrases,
  width = 720,
): string {
  const { sweep } = explanation;
  const figures = [
    ...scheduleFigures(instance, explanation, phrases, width),
    ...(sweep
      ? [{ caption: "More machines", scene: sweepScene(explanation, sweep, phrases.unit, width) }]
      : []),
  ];
  const all = new Scene(width);
  all.description = figures.map(({ caption }) => caption).join(". ");
  for (const { caption, scene } of figures) {
    all.labels.push(label(caption, 8, all.height + 0.6 * CAPTION_HEIGHT, "start", INK, LARGE));
    const top = all.height + CAPTION_HEIGHT;
    for (const shape of scene.shapes)
      all.draw(
        "points" in shape
          ? { ...shape, points: shape.points.map(([x, y]) => [x, y + top]) }
          : { ...shape, y: shape.y + top },
      );
    for (const text of scene.labels) all.labels.push({ ...text, y: text.y + top });
    all.height = top + scene.height;
  }
  return svgOf(all);
}
