/**
 * The statements of a DOT file. The grammar is that of `@ts-graphviz/ast`, which is given a tidied text: it
 * refuses much that Graphviz accepts in strings, comments, lists and the ends of edges, so each id and each subgraph
 * reaches it as a stand-in, and a subgraph's body is parsed apart. Its tree takes over a hundred bytes for each
 * character, so it is given a few statements at a time.
 */
import {
  type AttributeASTNode,
  type ClusterStatementASTNode,
  type CommentASTNode,
  type LiteralASTNode,
  parse,
} from "@ts-graphviz/ast";
import { quote } from "../../model/input-error.ts";
import { LIMITS } from "../../model/limits.ts";
import { failAt } from "../text.ts";
import { type Token, tokensOf } from "./tokens.ts";

export interface Attribute {
  readonly key: string;
  readonly value: string;
  readonly offset: number;
}

export interface Subgraph {
  readonly name?: string;
  readonly body: Statement[];
}

/** Some nodes: a list `a, b`, or all those of a subgraph. */
export type Group = Token[] | Subgraph;

export type Statement =
  | { readonly type: "defaults"; readonly of: "Graph" | "Node" | "Edge"; readonly attributes: Attribute[] }
  /** A chain of groups, with an edge from each node of a group to each of the next. One group alone declares nodes. */
  | {
      readonly type: "chain";
      readonly groups: Group[];
      readonly attributes: Attribute[];
      readonly offset: number;
    };

/** A token, with the ids of a list `a, b` if it heads one, or with the subgraph that it stands for. */
interface Word extends Token {
  list?: Token[];
  readonly subgraph?: Subgraph;
}

/** An open subgraph, and the words around it so far. */
interface Opening {
  readonly name?: string;
  readonly offset: number;
  readonly outer: Word[];
}

const BATCH = 2_000;
const LONGEST_STATEMENT = 1_000_000;
/** The parser recurses along a chain. */
const LONGEST_CHAIN = 1_000;
const ENDS = new Set(["id", ";", "]", "}"]);
const STARTS = new Set(["id", "node", "edge", "graph", "subgraph"]);

export function* statementsOf(text: string): Generator<Statement> {
  let words: Word[] = [];
  /** For each open brace, the arrows in its current statement. */
  const arrows: number[] = [];
  const openings: Opening[] = [];
  let isInBrackets = false;
  let size = 0;
  const tokens = tokensOf(text);
  const idAfter = ({ text: mark, offset }: Token): Token => {
    const next = tokens.next().value;
    return next?.kind === "id"
      ? next
      : failAt(text, offset, `invalid DOT: expected a name after ${quote(mark)}`);
  };

  for (const token of tokens) {
    const { kind, offset } = token;
    const last = words.at(-1);
    const added = (word: string): Word => ({ kind: word, text: word, offset });
    const followsName = last?.kind === "id" && !last.subgraph && !isInBrackets;
    const followsHeading = followsName && !last.list && words.at(-2)?.kind === "subgraph";
    const startsStatement =
      !isInBrackets &&
      last &&
      ENDS.has(last.kind) &&
      (STARTS.has(kind) || last.kind === ";" || (kind === "{" && !followsHeading));
    if (startsStatement && arrows.length > 0) arrows[arrows.length - 1] = 0;
    if (startsStatement && arrows.length === 1 && size >= BATCH) {
      yield* parseGraph(text, [...words, added("}")]);
      [words, size] = [[added("digraph"), added("{")], 0];
    }
    if (++size > LONGEST_STATEMENT + BATCH) {
      failAt(text, offset, `a statement or subgraph has more words than the limit of ${LONGEST_STATEMENT}`);
    }

    if (kind === "graph" && arrows.length === 0 && last?.kind !== "}") {
      failAt(text, offset, "an undirected graph does not say which job comes first; write digraph and ->");
    } else if (kind === "--") failAt(text, offset, "-- does not say which job comes first; write ->");
    else if (arrows.length === 0 && last?.kind === "}") {
      if (kind !== ";")
        failAt(text, offset, "there is more after the end of the graph; a file holds one graph");
    } else if (kind === ":" && followsName) {
      // A port only says where on a node an edge is drawn.
      idAfter(token);
    } else if (kind === "," && followsName) {
      last.list ??= [last];
      last.list.push(idAfter(token));
    } else if (kind === "[" && last?.kind === "]") {
      words.pop();
      isInBrackets = true;
    } else if (kind === "{" && arrows.length > 0) {
      if (isInBrackets)
        failAt(text, offset, 'invalid DOT: unexpected "{"; a value with it goes in double quotes');
      if (arrows.push(0) > LIMITS.nesting)
        failAt(text, offset, `the nesting is deeper than the limit of ${LIMITS.nesting}`);
      const name = followsHeading ? words.pop()?.text : undefined;
      if (words.at(-1)?.kind === "subgraph") words.pop();
      openings.push({ name, offset, outer: words });
      words = [added("digraph"), token];
    } else if (kind === "}" && openings.length > 0) {
      const { name, offset: start, outer } = openings.pop() as Opening;
      const body = parseGraph(text, [...words, token]);
      arrows.pop();
      words = outer;
      words.push({ kind: "id", text: "{", offset: start, subgraph: { name, body } });
    } else {
      if (kind === "{") arrows.push(0);
      if (kind === "->" && arrows.length > 0 && ++arrows[arrows.length - 1] > LONGEST_CHAIN) {
        failAt(text, offset, `a chain has more arrows than the limit of ${LONGEST_CHAIN}; split it`);
      }
      if (kind === "}") arrows.pop();
      if (kind === "[" || kind === "]") isInBrackets = kind === "[";
      words.push(token);
    }
  }
  yield* parseGraph(text, words);
}

function parseGraph(text: string, words: readonly Word[]): Statement[] {
  const standIns = words.map(({ kind }, i) => (kind === "id" ? `_${i}` : kind));
  const wordAt = (offset: number): Word | undefined => {
    let end = 0;
    return words.find((_, i) => {
      end += standIns[i].length + 1;
      return end > offset + 1;
    });
  };
  const unexpected = (offset: number): never => {
    const word = wordAt(offset);
    if (!word)
      return failAt(
        text,
        text.trimEnd().length,
        "invalid DOT: the graph is not complete; the file may have been cut short",
      );
    return failAt(text, word.offset, `invalid DOT: unexpected ${quote(word.text)}${hintFor(word, words)}`);
  };
  // The parser takes a keyword for a name where one fits.
  const wordOf = ({ value, location }: LiteralASTNode): Word =>
    value[0] === "_" ? words[Number(value.slice(1))] : unexpected(location?.start.offset ?? 0);
  const chainOf = (ends: LiteralASTNode[], attributes: Attribute[]): Statement => {
    const heads = ends.map(wordOf);
    const groups = heads.map((word) => word.subgraph ?? word.list ?? [word]);
    return { type: "chain", groups, attributes, offset: heads[0].offset };
  };
  const textOf = (literal: LiteralASTNode): string => {
    const word = wordOf(literal);
    if (word.subgraph) return unexpected(literal.location?.start.offset ?? 0);
    return word.list
      ? failAt(text, word.offset, "invalid DOT: a value with a comma goes in double quotes")
      : word.text;
  };
  const attributesOf = (nodes: readonly (AttributeASTNode | CommentASTNode)[]): Attribute[] =>
    nodes
      .filter((node) => node.type === "Attribute")
      .map(({ key, value }) => ({ key: textOf(key), value: textOf(value), offset: wordOf(key).offset }));

  const statementOf = (node: ClusterStatementASTNode): Statement | [] => {
    switch (node.type) {
      case "Attribute":
        return { type: "defaults", of: "Graph", attributes: attributesOf([node]) };
      case "AttributeList":
        return { type: "defaults", of: node.kind, attributes: attributesOf(node.children) };
      case "Node":
        return chainOf([node.id], attributesOf(node.children));
      case "Edge": {
        const ends = node.targets.flatMap((end) => (end.type === "NodeRef" ? end.id : []));
        return chainOf(ends, attributesOf(node.children));
      }
      default:
        return [];
    }
  };

  let body: ClusterStatementASTNode[];
  try {
    body = parse(standIns.join(" "), { startRule: "Graph", maxASTNodes: 0, maxInputSize: 0 }).children;
  } catch (error) {
    const { cause } = error as { cause?: { location?: { start: { offset: number } } } };
    if (!cause?.location) throw error;
    return unexpected(cause.location.start.offset);
  }
  return body.flatMap(statementOf);
}

function hintFor(word: Word, words: readonly Word[]): string {
  const before = words.slice(0, words.indexOf(word));
  if (!before.some(({ kind }) => kind === "digraph")) return "; a file must start with digraph";
  return word.kind !== "id" && STARTS.has(word.kind) ? "; as a name, a keyword goes in double quotes" : "";
}
