/** Wraps a long, low graph into bands, one below the other, like lines of text. */
import type { GraphLayout, GraphNode, Point } from "./graph-layout.ts";

/** An arc, or the part of it in one band. */
export interface Stroke {
  readonly points: readonly Point[];
  readonly hasHead: boolean;
}

export interface Banded {
  readonly width: number;
  readonly height: number;
  readonly nodes: readonly GraphNode[];
  readonly strokes: readonly Stroke[];
  /** The heights at which one band ends and the next begins. */
  readonly borders: readonly number[];
}

const NARROWEST_BAND = 2000;
/** A graph that would fill fewer bands than this reads better in one. */
const FEWEST_BANDS = 3;
/** The least gap between two columns of jobs that a cut may go through. */
const GAP = 30;

export function banded({ width, height, nodes, edges }: GraphLayout): Banded {
  const starts = bandStarts(nodes, Math.max(NARROWEST_BAND, Math.sqrt(1.5 * width * height)));
  const bandAt = (x: number): number => starts.findLastIndex((start) => start <= x);
  const cuts = edges.reduce(
    (sum, { points }) => sum + bandAt(points[points.length - 1].x) - bandAt(points[0].x),
    0,
  );
  // Arcs that cross many bands could not be followed.
  if (starts.length < FEWEST_BANDS || cuts > edges.length)
    return {
      width,
      height,
      nodes,
      strokes: edges.map(({ points }) => ({ points, hasHead: true })),
      borders: [],
    };

  const moved = ({ x, y }: Point, band: number): Point => ({ x: x - starts[band], y: y + band * height });
  const strokes = edges.flatMap(({ points }) => {
    let band = bandAt(points[0].x);
    const parts = [[moved(points[0], band)]];
    for (let i = 1; i < points.length; i++) {
      const [from, to] = [points[i - 1], points[i]];
      for (; to.x >= starts[band + 1]; band++) {
        const x = starts[band + 1];
        const cut = { x, y: from.y + ((to.y - from.y) * (x - from.x)) / (to.x - from.x) };
        parts[parts.length - 1].push(moved(cut, band));
        parts.push([moved(cut, band + 1)]);
      }
      parts[parts.length - 1].push(moved(to, band));
    }
    return parts.map((part, i) => ({ points: part, hasHead: i === parts.length - 1 }));
  });
  return {
    width: Math.ceil(Math.max(...starts.map((start, band) => (starts[band + 1] ?? width) - start))),
    height: starts.length * height,
    nodes: nodes.map((node) => ({ ...node, ...moved(node, bandAt(node.x)) })),
    strokes,
    borders: starts.slice(1).map((_, band) => (band + 1) * height),
  };
}

/** Each band ends in the first gap between columns that makes it at least `width` wide. */
function bandStarts(nodes: readonly GraphNode[], width: number): number[] {
  const spans = nodes.map(({ x, width }) => [x - width / 2, x + width / 2]).sort(([a], [b]) => a - b);
  const starts = [0];
  let reached = 0;
  for (const [left, right] of spans) {
    if (left - reached >= GAP && reached - starts[starts.length - 1] >= width)
      starts.push((reached + left) / 2);
    reached = Math.max(reached, right);
  }
  return starts;
}
