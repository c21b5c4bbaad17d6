/** The pictures of an explanation: the sweep's plot, and the real and the best schedule on one axis. */
import { exact, formatRational, max } from "../../exact/rational.ts";
import type { Instance } from "../../model/instance.ts";
import type { SolutionPiece } from "../../model/solution.ts";
import { validateInstance } from "../../model/validate.ts";
import { counted } from "../../model/words.ts";
import type { Explanation } from "../../study/explain/explanation.ts";
import { ganttScene } from "../gantt/layout.ts";
import { INK, LARGE, label, Scene } from "../gantt/scene.ts";
import { svgOf } from "../gantt/svg.ts";
import type { Phrases } from "./phrases.ts";
import { usesMachines } from "./sentences.ts";
import { sweepScene } from "./sweep-plot.ts";

const CAPTION_HEIGHT = 30;

export interface Figure {
  readonly caption: string;
  readonly scene: Scene;
}

/** With a run that says when its jobs ran, both are on the run's machines. */
export function scheduleFigures(
  instance: Instance,
  explanation: Explanation,
  phrases: Phrases,
  width: number,
): Figure[] {
  const run = explanation.run?.pieces.length ? explanation.run : undefined;
  const { machines } = run ?? explanation;
  const { value, lowerBound, pieces = explanation.pieces } = run?.best ?? explanation;
  const real = run?.pieces ?? [];
  // A run may have overlapped more jobs than the machines that it names.
  const lanes = real.reduce(
    (most, piece) => Math.max(most, piece.machine, ...(piece.machines ?? [])),
    machines,
  );
  const until = formatRational(real.reduce((last, { end }) => max(last, exact(end)), exact(value)));
  const on = (count: number): Instance =>
    count === instance.machines ? instance : validateInstance({ ...instance, machines: count });
  const draw = (shown: Instance, all: readonly SolutionPiece[]): Scene =>
    ganttScene(shown, all, {
      width,
      until,
      rows: "resources",
      marked: explanation.criticalPath,
      markedAs: "critical path",
    });

  const where = usesMachines(explanation) ? ` on ${counted(machines, "machine")}` : "";
  const best = {
    caption: `The best ${value === lowerBound ? "possible" : "found"}${where}: ${phrases.time(value)}`,
    scene: draw(on(machines), pieces),
  };
  return run
    ? [{ caption: `The real run${where}: ${phrases.time(run.value)}`, scene: draw(on(lanes), real) }, best]
    : [best];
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
