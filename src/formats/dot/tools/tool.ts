import type { Arrows } from "../../options.ts";
import type { Node } from "../graph.ts";

/** What a node stands for. */
export interface Part {
  readonly id: string;
  readonly name?: string;
  /** The id to take if another part has the same. By default the node's name. */
  readonly spareId?: string;
  /** It does no work, like a file or a channel, and only passes on the order. */
  readonly isJunction?: boolean;
}

export interface Drawing {
  readonly name: string | undefined;
  readonly rankdir: string | undefined;
  readonly nodes: readonly Node[];
}

/** A program that writes graphs. Its look must be sure, for a plain graph taken for its own would be misread. */
export interface Tool {
  readonly name: string;
  readonly arrows: Arrows;
  /** Its nodes that are no jobs, for a message. */
  readonly junctions?: string;
  /** Where it records a run, for a message. */
  readonly record?: string;
  wrote(drawing: Drawing): boolean;
  /** For each node. A node with no parts is left out with its edges. */
  partsOf(nodes: readonly Node[], warn: (message: string) => void): Part[][];
}
