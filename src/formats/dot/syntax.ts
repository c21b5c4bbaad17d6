/**
 * The statements of a DOT file. The grammar is that of `@ts-graphviz/ast`, which is given a tidied text: it
 * refuses much that Graphviz accepts in strings, comments and lists, so each id reaches it as a stand-in. Its
 * tree takes over a hundred bytes for each character, so it is given a few statements at a time.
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

export type Statement =
  | { readonly type: "defaults"; readonly of: "Graph" | "Node" | "Edge"; readonly attributes: Attribute[] }
  /** A chain of groups of nodes, with an edge from each node of a group to each of the next. One group alone declares nodes. */
  | { readonly type: "chain"; readonly groups: Token[][]; readonly attributes: Attribute[] }
  | { readonly type: "subgraph"; readonly name?: string; readonly body: Statement[] };

/** A token, with the ids of a list `a, b` if it heads one. */
interface Word extends Token {
  list?: Token[];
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
    const startsStatement =
      !isInBrackets &&
      last &&
      ENDS.has(last.kind) &&
      (STARTS.has(kind) || last.kind === ";" || (last.kind === "}" && kind === "{"));
    if (startsStatement && arrows.length > 0) arrows[arrows.length - 1] = 0;
    if (startsStatement && arrows.length === 1 && size >= BATCH) {
      const added = (word: string): Word => ({ kind: word, text: word, offset });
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
    } else if (kind === ";" && last?.kind === "}") {
      // The parser takes no semicolon after a subgraph.
    } else if (kind === ":" && last?.kind === "id" && !isInBrackets) {
      // A port only says where on a node an edge is drawn.
      idAfter(token);
    } else if (kind === "," && last?.kind === "id" && !isInBrackets) {
      last.list ??= [last];
      last.list.push(idAfter(token));
    } else if (kind === "[" && last?.kind === "]") {
      words.pop();
      isInBrackets = true;
    } else {
      if (kind === "{" && arrows.push(0) > LIMITS.nesting) {
        failAt(text, offset, `the nesting is deeper than the limit of ${LIMITS.nesting}`);
      }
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
  const idsOf = (literal: LiteralASTNode): Token[] => wordOf(literal).list ?? [wordOf(literal)];
  const textOf = (literal: LiteralASTNode): string => {
    const word = wordOf(literal);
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
        return { type: "chain", groups: [idsOf(node.id)], attributes: attributesOf(node.children) };
      case "Edge": {
        const groups = node.targets.map((end) =>
          (end.type === "NodeRef" ? [end] : end.children).flatMap(({ id }) => idsOf(id)),
        );
        return { type: "chain", groups, attributes: attributesOf(node.children) };
      }
      case "Subgraph":
        return {
          type: "subgraph",
          name: node.id && textOf(node.id),
          body: node.children.flatMap(statementOf),
        };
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
  const brace = before.findLastIndex(({ kind }) => kind === "{" || kind === "}");
  const previous = before[before.length - 1].kind;
  const isInEnd = before[brace]?.kind === "{" && before[brace - 1]?.kind === "->";
  if (
    isInEnd ||
    (word.kind === "->" && previous === "}") ||
    (word.kind === "subgraph" && previous === "->")
  ) {
    return "; an end of an edge must be a node or a plain group such as {a b}";
  }
  return word.kind !== "id" && STARTS.has(word.kind) ? "; as a name, a keyword goes in double quotes" : "";
}
