import { Graph, layout } from "@dagrejs/dagre";
import type { Instance } from "../model/instance.ts";
import { reverseArcs } from "../model/precedence.ts";
import type { Problem } from "../model/problem.ts";
import { problemOf } from "../model/validate.ts";
import { countArcs, neededArcs } from "./graph-arcs.ts";
import { DETAIL_SIZE, NAME_SIZE, nodeTexts } from "./graph-texts.ts";
import { widthOf } from "./terminal/text.ts";

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Its `x` and `y` are its centre. */
export interface GraphNode extends Point {
  readonly id: string;
  readonly width: number;
  readonly height: number;
}

/** Its points run from the border of one node to the border of the other. */
export interface GraphEdge {
  readonly from: string;
  readonly to: string;
  readonly points: readonly Point[];
}

/** Arcs point to the right, and the nodes are in the order of the jobs. */
export interface GraphLayout {
  readonly width: number;
  readonly height: number;
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
  /** How many arcs are left out because others imply them. */
  readonly implied: number;
}

type Placed = Omit<GraphLayout, "implied">;

/** Of the font's size. A wide sans-serif averages less. */
const COLUMN_WIDTH = 0.64;
const HEIGHT = 40;
const ROW_GAP = 14;
const COLUMN_GAP = 44;
const MARGIN = 12;

/** Dagre makes a node wherever an arc meets a layer, and its time grows faster than their number. */
const MOST_DAGRE_NODES = 400;
const SWEEPS = 4;

/**
 * Places the precedence graph in layers: by dagre if it is small, and otherwise with straight arcs. Arcs that others imply
 * are left out. An editor must show them, so with `mostArcs` they are left out only if there would be more than that.
 */
export function layoutGraph(instance: Instance, mostArcs?: number): GraphLayout {
  const whole = problemOf(instance);
  const count = countArcs(whole.predecessors);
  const predecessors =
    mostArcs !== undefined && count <= mostArcs ? whole.predecessors : neededArcs(whole, mostArcs);
  const problem = { ...whole, predecessors, successors: reverseArcs(predecessors) };
  const widths = nodeTexts(instance).map(({ name, detail }) => {
    const text = COLUMN_WIDTH * Math.max(NAME_SIZE * widthOf(name), DETAIL_SIZE * widthOf(detail));
    return Math.max(48, 2 * Math.ceil(text / 2) + 20);
  });
  const arcs = problem.predecessors.flatMap((before, to) => before.map((from) => [from, to]));
  const layer = layersOf(problem);
  const size = arcs.reduce((count, [from, to]) => count + layer[to] - layer[from], widths.length);
  const placed =
    arcs.length > 0 && size <= MOST_DAGRE_NODES
      ? byDagre(problem, widths, arcs)
      : byColumns(problem, widths, arcs, layer);
  return { ...placed, implied: count - arcs.length };
}

/** A job goes as early as it can, and then as late as it can if that shortens more arcs than it stretches. */
function layersOf({ order, predecessors, successors }: Problem): number[] {
  const layer = order.map(() => 0);
  for (const job of order) for (const to of successors[job]) layer[to] = Math.max(layer[to], layer[job] + 1);
  for (const job of order.toReversed()) {
    if (successors[job].length > predecessors[job].length)
      layer[job] = successors[job].reduce((least, to) => Math.min(least, layer[to]), Infinity) - 1;
  }
  return layer;
}

function byDagre({ ids, predecessors, successors }: Problem, widths: number[], arcs: number[][]): Placed {
  const widestFan = Math.max(...[...predecessors, ...successors].map((jobs) => jobs.length));
  // Dagre keeps its nodes as an object's keys, so it gets numbers and never an id such as `__proto__`.
  const graph = new Graph();
  graph.setGraph({
    rankdir: "LR",
    nodesep: ROW_GAP,
    edgesep: ROW_GAP / 2,
    ranksep: Math.min(Math.max(COLUMN_GAP, 10 * widestFan), 4 * COLUMN_GAP),
    marginx: MARGIN,
    marginy: MARGIN,
  });
  for (const [job, width] of widths.entries()) graph.setNode(`${job}`, { width, height: HEIGHT });
  for (const [from, to] of arcs) graph.setEdge(`${from}`, `${to}`, {});
  layout(graph);

  const nodes = ids.map((id, job): GraphNode => {
    const { x, y } = graph.node(`${job}`);
    return { id, x, y, width: widths[job], height: HEIGHT };
  });
  const edges = arcs.map(([from, to]) =>
    edgeOf(nodes[from], nodes[to], graph.edge(`${from}`, `${to}`).points.slice(1, -1)),
  );
  return framed(nodes, edges);
}

/** Sorts each layer by the mean height of its jobs' neighbours. A tall layer is folded into several columns. */
function byColumns(problem: Problem, widths: number[], arcs: number[][], layer: number[]): Placed {
  const layers: number[][] = [];
  for (const [job, i] of layer.entries()) {
    layers[i] ??= [];
    layers[i].push(job);
  }
  const filled = layers.filter(Boolean);
  const place = layer.map(() => 0);
  for (let sweep = 0; sweep <= SWEEPS; sweep++) {
    const isForward = sweep % 2 === 0;
    const neighbours = isForward ? problem.predecessors : problem.successors;
    for (const jobs of isForward ? filled : filled.toReversed()) {
      for (const job of jobs.filter((each) => neighbours[each].length > 0))
        place[job] = neighbours[job].reduce((sum, other) => sum + place[other], 0) / neighbours[job].length;
      jobs.sort((a, b) => place[a] - place[b]);
      for (const [row, job] of jobs.entries()) place[job] = (row + 0.5) / jobs.length;
    }
  }

  const mostRows = Math.ceil(Math.sqrt(widths.length) * (arcs.length > 0 ? 3 : 1));
  const tallest = filled.reduce((most, jobs) => Math.max(most, Math.min(mostRows, jobs.length)), 0);
  const nodes = new Array<GraphNode>(widths.length);
  let left = MARGIN;
  for (const jobs of filled) {
    const columns = Math.ceil(jobs.length / mostRows);
    const rows = Math.ceil(jobs.length / columns);
    const width = jobs.reduce((most, job) => Math.max(most, widths[job]), 0);
    for (const [i, job] of jobs.entries()) {
      const row = ((Math.floor(i / columns) + 0.5) * tallest) / rows;
      const x = left + (i % columns) * (width + ROW_GAP) + width / 2;
      const y = MARGIN + row * (HEIGHT + ROW_GAP) - ROW_GAP / 2;
      nodes[job] = { id: problem.ids[job], x, y, width, height: HEIGHT };
    }
    // Steep arcs need room to be told apart.
    left += columns * (width + ROW_GAP) + COLUMN_GAP + 3 * tallest;
  }
  return framed(
    nodes,
    arcs.map(([from, to]) => edgeOf(nodes[from], nodes[to], [])),
  );
}

/** An arc leaves by the right side and enters by the left, each a little towards where it is heading. */
function edgeOf(from: GraphNode, to: GraphNode, bends: readonly Point[]): GraphEdge {
  const port = ({ x, y, width }: GraphNode, side: number, towards: Point): Point => ({
    x: x + (side * width) / 2,
    y: y + (HEIGHT / 3) * Math.tanh((towards.y - y) / (2 * HEIGHT)),
  });
  const points = [port(from, 1, bends[0] ?? to), ...bends, port(to, -1, bends.at(-1) ?? from)];
  return { from: from.id, to: to.id, points };
}

function framed(nodes: GraphNode[], edges: GraphEdge[]): Placed {
  const corners = nodes.map(({ x, y, width }) => ({ x: x + width / 2, y: y + HEIGHT / 2 }));
  const points = corners.concat(edges.flatMap((edge) => edge.points));
  const extent = (axis: keyof Point): number =>
    Math.ceil(points.reduce((most, point) => Math.max(most, point[axis]), MARGIN) + MARGIN);
  return { width: extent("x"), height: extent("y"), nodes, edges };
}
