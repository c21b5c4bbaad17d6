import { parseRational } from "../../exact/rational.ts";
import type { FieldReader } from "../../model/fields.ts";
import { quote } from "../../model/input-error.ts";
import { LIMITS } from "../../model/limits.ts";
import { exceeds, tooMany } from "../task-graph.ts";
import { ESCAPED, JOB_GROUP, JOB_NAME, OBJECTIVE_WEIGHT } from "./names.ts";
import type { Attribute, Statement, Subgraph } from "./syntax.ts";
import type { Token } from "./tokens.ts";

/** The field that each attribute of a node gives, by its name in lower case. */
export const FIELDS = new Map([
  ["weight", "duration"],
  ["size", "duration"],
  ["duration", "duration"],
  ["release", "release"],
  ["due", "due"],
  [OBJECTIVE_WEIGHT, "weight"],
  [JOB_NAME, "name"],
  [JOB_GROUP, "group"],
  ["needs", "needs"],
  [ESCAPED, ESCAPED],
]);
const SETTINGS = /^(?:machines|objective|resources|off|calendar_(?:start|workdays|holidays)|rankdir)$/i;
const COSTS = /^(?:weight|size|cost)$/i;
const EDGE_KEYS = /^(?:weight|size|cost|dir|style|label)$/i;
/** Graphviz's own attributes of a node that can hold a number. Any other number may be data. */
const DRAWING =
  /^(?:x?label|(?:fill|font)?color|fontsize|(?:pen)?width|height|margin|peripheries|sides|skew|distortion|orientation|gradientangle|group|id|tooltip|comment|fixedsize|regular|samplepoints|sortv|layer|pin|z)$/;
/** Those of them that give a name, or tell which tool wrote the graph. */
const TELLING = new Set(["label", "shape", "fontsize", "fontname", "fixedsize", "width"]);
const MOST_KEYS = 32;

/** Attributes that matter here, each under its exact key. A list is never changed, so nodes share their defaults. */
type Attributes = readonly Attribute[];

export interface Node {
  readonly name: string;
  /** Counts the nodes before it. */
  readonly number: number;
  readonly offset: number;
  /** Those that give a job's fields. */
  attributes: Attributes;
  drawing: Attributes;
  /** The label of an edge to it. */
  edgeLabel?: string;
  /** Each predecessor, and where its edge is. */
  readonly arcs: Map<Node, number>;
}

/** A graph or a subgraph: the defaults set in it, which it still has if it is opened again by name. */
interface Scope {
  Node: Attributes;
  Edge: Attributes;
  drawing: Attributes;
  /** Its subgraphs. One with no name is its own key. */
  readonly inner: Map<string | Subgraph, Scope>;
  /** The nodes that are named in it, and not only in its subgraphs. */
  readonly nodes: Set<Node>;
}

const newScope = (): Scope => ({ Node: [], Edge: [], drawing: [], inner: new Map(), nodes: new Set() });

const telling = (attributes: Attributes): Attributes => attributes.filter(({ key }) => TELLING.has(key));

function membersOf(scope: Scope, members = new Set<Node>()): Set<Node> {
  for (const node of scope.nodes) members.add(node);
  for (const inner of scope.inner.values()) membersOf(inner, members);
  return members;
}

/** Follows the statements as Graphviz does: a node takes the defaults in force where it is first named. */
export class Graph {
  private readonly root = newScope();
  readonly nodes = new Map<string, Node>();
  /** Each under its exact key. */
  readonly settings = new Map<string, Attribute>();
  /** The names of nodes' attributes that hold a number and are not read. */
  readonly unread = new Set<string>();
  /** The unquoted names that may not be what their writer meant. */
  readonly doubts = { space: new Set<string>(), hyphen: new Set<string>() };
  /** Subgraphs followed by attributes of a job, which Graphviz gives to no node. */
  idleLists = 0;
  costlyArcs = 0;
  hiddenArcs = 0;
  private edges = 0;
  private readonly faults: FieldReader;

  constructor(faults: FieldReader) {
    this.faults = faults;
  }

  read(statements: Iterable<Statement>, scope = this.root, outer = newScope()): void {
    const inForce = {
      ...scope,
      Node: this.merge(outer.Node, scope.Node),
      Edge: this.merge(outer.Edge, scope.Edge),
      drawing: this.merge(outer.drawing, scope.drawing),
    };
    for (const statement of statements) {
      if (statement.type === "chain") {
        const ends = statement.groups.map((group) =>
          Array.isArray(group)
            ? group.map((id) => this.nodeOf(id, scope, inForce))
            : this.enter(group, scope, inForce),
        );
        if (ends.length > 1) {
          const groups = ends.map((end) => (Array.isArray(end) ? end : [...membersOf(end)]));
          const attributes = this.merge(inForce.Edge, this.kept("Edge", statement.attributes));
          this.addEdges(groups, attributes, statement.offset);
        } else if (Array.isArray(ends[0])) {
          const own = this.merge([], this.kept("Node", statement.attributes));
          const drawing = telling(statement.attributes);
          for (const node of ends[0]) {
            node.attributes = this.merge(node.attributes, own);
            node.drawing = this.merge(node.drawing, drawing);
          }
        } else if (statement.attributes.some(({ key }) => FIELDS.has(key.toLowerCase()))) this.idleLists++;
      } else if (statement.of !== "Graph") {
        const given = this.kept(statement.of, statement.attributes);
        const drawing = statement.of === "Node" ? telling(statement.attributes) : [];
        for (const each of [scope, inForce]) {
          each[statement.of] = this.merge(each[statement.of], given);
          each.drawing = this.merge(each.drawing, drawing);
        }
      } else if (scope === this.root) {
        for (const attribute of statement.attributes) {
          if (SETTINGS.test(attribute.key)) this.settings.set(attribute.key, attribute);
        }
      }
    }
  }

  private enter(subgraph: Subgraph, scope: Scope, inForce: Scope): Scope {
    const key = subgraph.name ?? subgraph;
    const inner = scope.inner.get(key) ?? newScope();
    if (scope !== this.root || key !== subgraph) scope.inner.set(key, inner);
    this.read(subgraph.body, inner, inForce);
    return inner;
  }

  private nodeOf({ text: name, offset, doubt }: Token, scope: Scope, inForce: Scope): Node {
    if (doubt) this.doubts[doubt].add(name);
    let node = this.nodes.get(name);
    if (!node) {
      const { Node: attributes, drawing } = inForce;
      node = {
        name,
        number: this.nodes.size,
        offset,
        attributes,
        drawing,
        edgeLabel: undefined,
        arcs: new Map(),
      };
      if (this.nodes.set(name, node).size > LIMITS.jobs) this.faults.fail([offset], tooMany("jobs"));
    }
    if (scope !== this.root) scope.nodes.add(node);
    return node;
  }

  private addEdges(groups: readonly Node[][], attributes: Attributes, offset: number): void {
    const direction = attributes.find(
      ({ key, value }) => key === "dir" && value !== "" && value !== "forward",
    );
    if (direction) {
      const message = `dir=${quote(direction.value)} leaves in doubt which job comes first; drop it, and write the earlier job before ->`;
      this.faults.fault([offset], message);
    }
    const isCostly = attributes.some(({ key, value }) => COSTS.test(key) && exceeds(value, 0));
    const isHidden = attributes.some(({ key, value }) => key === "style" && value.includes("invis"));
    const label = attributes.find(({ key }) => key === "label")?.value;
    for (let i = 1; i < groups.length; i++) {
      this.edges += groups[i - 1].length * groups[i].length;
      if (this.edges > LIMITS.arcs) this.faults.fail([offset], tooMany("arcs"));
      for (const head of groups[i]) {
        head.edgeLabel ??= label;
        for (const tail of groups[i - 1]) {
          if (head.arcs.has(tail)) continue;
          head.arcs.set(tail, offset);
          if (isCostly) this.costlyArcs++;
          if (isHidden) this.hiddenArcs++;
        }
      }
    }
  }

  private kept(owner: "Node" | "Edge", attributes: Attributes): Attributes {
    return attributes.filter(({ key, value }) => {
      if (owner === "Edge") return EDGE_KEYS.test(key);
      if (FIELDS.has(key.toLowerCase())) return true;
      if (!DRAWING.test(key) && parseRational(value, LIMITS.digits) !== "malformed") this.unread.add(key);
      return false;
    });
  }

  private merge(earlier: Attributes, later: Attributes): Attributes {
    if (later.length === 0) return earlier;
    if (earlier.length === 0 && later.length === 1) return later;
    const merged = earlier.slice();
    for (const attribute of later) {
      const at = merged.findIndex(({ key }) => key === attribute.key);
      merged[at < 0 ? merged.length : at] = attribute;
      if (merged.length > MOST_KEYS)
        this.faults.fail([later[0].offset], "the same attributes are spelt in too many ways");
    }
    return merged;
  }
}
