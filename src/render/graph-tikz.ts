import type { Instance } from "../model/instance.ts";
import { FAINT, INK, type Line, label, type Point as Pair, Scene, segment } from "./gantt/scene.ts";
import { mathNames, tikzOf } from "./gantt/tikz.ts";
import type { Stroke } from "./graph-bands.ts";
import type { Point } from "./graph-layout.ts";
import { ARC_COLOUR, cornersOf, type GraphOptions, graphPicture, SWATCH } from "./graph-picture.ts";
import { DETAIL_SIZE, NAME_SIZE } from "./graph-texts.ts";

const HEAD = { length: 8, half: 3 };
/** Where a corner is sampled. At the size of print, that is a curve. */
const STEPS = [0, 1 / 6, 2 / 6, 3 / 6, 4 / 6, 5 / 6, 1];

/** The precedence graph, as a LaTeX document that holds one TikZ picture. */
export function graphTikz(
  instance: Instance,
  options: GraphOptions & { readonly math?: boolean } = {},
): string {
  const picture = graphPicture(instance, options);
  const { width, height, description, texts, colours } = picture;
  const scene = Object.assign(new Scene(width), { height, description });
  for (const y of picture.borders) scene.draw(segment(0, y, width, y, { stroke: ARC_COLOUR, dotted: true }));
  for (const stroke of picture.strokes)
    scene.draw(...arcShapes(stroke, picture.isDense ? FAINT : ARC_COLOUR));
  // The layout has kept the labels apart.
  const { labels } = scene;
  picture.nodes.forEach(({ x, y, width, height }, job) => {
    const [{ name, detail }, { fill, text }] = [texts[job], colours[job]];
    scene.draw({ x: x - width / 2, y: y - height / 2, width, height, fill, stroke: INK, weight: 0.6 });
    labels.push(label(name, x, y - (detail ? 7.5 : 0), "middle", text, NAME_SIZE));
    if (detail) labels.push(label(detail, x, y + 8.5, "middle", text, DETAIL_SIZE));
  });
  for (const { text, x, y, swatch } of picture.captions) {
    if (swatch) scene.draw({ ...swatch, ...SWATCH, stroke: INK, weight: 0.6 });
    labels.push(label(text, x, y, "start", ARC_COLOUR, DETAIL_SIZE));
  }
  return tikzOf(scene, mathNames(instance, options));
}

function arcShapes({ points, hasHead }: Stroke, colour: string): Line[] {
  const [first, [before, tip]] = [points[0], points.slice(-2)];
  const bends = cornersOf(points).flatMap(([a, b, c]) =>
    STEPS.map((t) => between(between(a, b, t), between(b, c, t), t)),
  );
  const line = { points: [first, ...bends, tip].map(({ x, y }): Pair => [x, y]), stroke: colour };
  const length = Math.hypot(tip.x - before.x, tip.y - before.y);
  if (!hasHead || length === 0) return [line];
  const [dx, dy] = [(tip.x - before.x) / length, (tip.y - before.y) / length];
  const barb = (side: number): Pair => [
    tip.x - dx * HEAD.length - side * dy * HEAD.half,
    tip.y - dy * HEAD.length + side * dx * HEAD.half,
  ];
  return [line, { points: [[tip.x, tip.y], barb(1), barb(-1)], fill: colour }];
}

const between = (a: Point, b: Point, t: number): Point => ({
  x: a.x + t * (b.x - a.x),
  y: a.y + t * (b.y - a.y),
});
