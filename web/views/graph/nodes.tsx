import type { GraphNode } from "../../../src/render/graph-layout.ts";
import { DETAIL_SIZE, NAME_SIZE, type NodeText } from "../../../src/render/graph-texts.ts";
import { type Colour, restColour } from "../../../src/render/palette.ts";
import { colours } from "../look.ts";

/** For a job that an edit has removed, until the graph is laid out again. */
const GONE = restColour(false);
const colourOf = ({ id }: GraphNode): Colour => colours.value.get(id) ?? GONE;

export const boxOf = ({ x, y, width, height }: GraphNode, margin: number) => ({
  x: x - width / 2 - margin,
  y: y - height / 2 - margin,
  width: width + 2 * margin,
  height: height + 2 * margin,
  rx: 6 + margin,
});

/** One path for each colour, which is far quicker to make than an element for each job. */
export function Boxes({ nodes }: { nodes: readonly GraphNode[] }) {
  const paths = new Map<string, string>();
  for (const node of nodes) {
    // Set in a little, so that a rounded box hides its corners.
    const [{ x, y, width, height }, { fill }] = [boxOf(node, -2), colourOf(node)];
    paths.set(fill, `${paths.get(fill) ?? ""}M${x} ${y}h${width}v${height}h${-width}z`);
  }
  return (
    <>
      {[...paths].map(([fill, d]) => (
        <path key={fill} fill={fill} d={d} />
      ))}
    </>
  );
}

interface Props {
  readonly nodes: readonly GraphNode[];
  readonly texts: readonly NodeText[];
  readonly only?: (node: GraphNode) => boolean;
}

export function Nodes({ nodes, texts, only = () => true }: Props) {
  return (
    <>
      {nodes.flatMap((node, job) => (only(node) ? <Node key={node.id} node={node} text={texts[job]} /> : []))}
    </>
  );
}

function Node({ node, text: { name, detail } }: { node: GraphNode; text: NodeText }) {
  const colour = colourOf(node);
  return (
    <g class="node" data-node={node.id} fill={colour.text}>
      <rect {...boxOf(node, 0)} fill={colour.fill} />
      <text x={node.x} y={node.y + (detail ? -2 : 4)} font-size={NAME_SIZE}>
        {name}
      </text>
      {detail && (
        <text x={node.x} y={node.y + 13} font-size={DETAIL_SIZE}>
          {detail}
        </text>
      )}
    </g>
  );
}
