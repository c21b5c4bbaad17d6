/** The statements of a DOT file, one at a time: a build's graph has millions of words, too many to hold as a tree. */
import { quote } from "../../model/input-error.ts";
import { LIMITS } from "../../model/limits.ts";
import { failAt } from "../text.ts";
import { END, type Token, Tokens } from "./tokens.ts";

export interface Attribute {
  readonly key: string;
  readonly value: string;
  readonly offset: number;
  readonly isHtml?: boolean;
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

const LONGEST_STATEMENT = 1_000_000;
const OWNERS: Partial<Record<string, "Graph" | "Node" | "Edge">> = {
  graph: "Graph",
  node: "Node",
  edge: "Edge",
};

export class Parser {
  /** The graph's own name. */
  readonly name: string | undefined;
  private readonly text: string;
  private readonly tokens: Tokens;
  private next: Token;
  private depth = 1;
  /** In the current statement of the graph itself. */
  private words = 0;

  constructor(text: string) {
    this.text = text;
    this.tokens = new Tokens(text);
    this.next = this.tokens.next();
    this.accept("strict");
    if (this.sees("graph"))
      this.fail("an undirected graph does not say which job comes first; write digraph and ->");
    if (!this.accept("digraph")) this.unexpected("; a file must start with digraph");
    this.name = this.accept("id")?.text;
    this.expect("{");
  }

  *statements(): Generator<Statement> {
    while (!this.closes()) {
      this.words = 0;
      yield this.statement();
    }
    while (this.accept(";")) this.words = 0;
    if (!this.sees(END)) this.fail("there is more after the end of the graph; a file holds one graph");
  }

  private closes(): boolean {
    while (this.sees(";")) this.take();
    return this.accept("}") !== undefined;
  }

  private statement(): Statement {
    const { kind, offset } = this.next;
    const of = OWNERS[kind];
    if (of) {
      const keyword = this.take();
      if (!this.sees("[")) this.unexpected(undefined, this.sees(END) ? this.next : keyword);
      return { type: "defaults", of, attributes: this.attributes() };
    }
    const first = this.accept("id");
    if (first && this.sees("=")) {
      const attributes = [this.valueOf(first)];
      if (this.sees(",")) this.fail("invalid DOT: a value with a comma goes in double quotes");
      return { type: "defaults", of: "Graph", attributes };
    }
    const groups = [first ? this.list(first) : this.subgraph()];
    while (this.accept("->")) groups.push(this.sees("id") ? this.list(this.take()) : this.subgraph());
    if (this.sees("--")) this.fail("-- does not say which job comes first; write ->");
    return { type: "chain", groups, attributes: this.attributes(), offset };
  }

  private list(first: Token): Token[] {
    const ids = [first];
    while (this.sees(",") || this.sees(":")) {
      const mark = this.take();
      if (!this.sees("id")) this.fail(`invalid DOT: expected a name after ${quote(mark.text)}`, mark);
      const id = this.take();
      // What follows a colon is a port, which only says where on a node an edge is drawn.
      if (mark.kind === ",") ids.push(id);
    }
    return ids;
  }

  private subgraph(): Subgraph {
    const name = this.accept("subgraph") && this.accept("id")?.text;
    const brace = this.expect("{");
    if (++this.depth > LIMITS.nesting)
      this.fail(`the nesting is deeper than the limit of ${LIMITS.nesting}`, brace);
    const body: Statement[] = [];
    while (!this.closes()) body.push(this.statement());
    this.depth--;
    return { name, body };
  }

  private attributes(): Attribute[] {
    const attributes: Attribute[] = [];
    while (this.accept("[")) {
      while (!this.accept("]")) {
        attributes.push(this.valueOf(this.expect("id")));
        if (this.sees(",") || this.sees(";")) this.take();
      }
    }
    return attributes;
  }

  private valueOf({ text: key, offset }: Token): Attribute {
    this.expect("=");
    if (this.sees("{")) this.unexpected("; a value with it goes in double quotes");
    const { text: value, isHtml } = this.expect("id");
    return { key, value, offset, isHtml };
  }

  private sees(kind: string): boolean {
    return this.next.kind === kind;
  }

  private take(): Token {
    const token = this.next;
    if (++this.words > LONGEST_STATEMENT)
      this.fail(`a statement or subgraph has more words than the limit of ${LONGEST_STATEMENT}`);
    this.next = this.tokens.next();
    return token;
  }

  private accept(kind: string): Token | undefined {
    return this.sees(kind) ? this.take() : undefined;
  }

  private expect(kind: string): Token {
    return this.accept(kind) ?? this.unexpected();
  }

  private unexpected(hint?: string, token = this.next): never {
    if (token.kind === END)
      this.fail("invalid DOT: the graph is not complete; the file may have been cut short");
    const isKeyword = token.kind === token.text.toLowerCase() && /^(?!id$)[a-z]/.test(token.kind);
    const advice = hint ?? (isKeyword ? "; as a name, a keyword goes in double quotes" : "");
    return this.fail(`invalid DOT: unexpected ${quote(token.text)}${advice}`, token);
  }

  private fail(message: string, { offset } = this.next): never {
    return failAt(this.text, offset, message);
  }
}
