/** Random texts in the whole DOT language. Names come from a small stock, so that statements meet. */
import fc from "fast-check";

export const NODE_KEYS = { duration: "Weight", release: "release", due: "due", weight: "objective_weight" };

const one = fc.constantFrom;
const joined = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((texts) => texts.join(""));
const some = (part: fc.Arbitrary<string>, minLength: number, maxLength: number, between = "") =>
  fc.array(part, { minLength, maxLength }).map((texts) => texts.join(between));
const maybe = (part: fc.Arbitrary<string>) => fc.oneof(one(""), part);

const space = one(
  " ",
  " ",
  " ",
  "\t",
  "\n",
  "\r\n",
  ' /* -> " } */ ',
  "/**/",
  " // x [\n",
  "\n# 1 {\n",
  " \ufeff ",
);
const gap = maybe(space);
const mark = (...texts: string[]) => joined(gap, one(...texts), gap);
const keyword = (word: string) => fc.mixedCase(one(word));

const ODD = [
  "é",
  "日",
  "😀",
  "\u00a0",
  "\u2003",
  "\u3000",
  "\u2028",
  "\u0085",
  "\u202e",
  "\u200b",
  "x\ufeff",
];
const bare = fc.oneof(
  one(
    "a",
    "b",
    "c",
    "d",
    "A",
    "_",
    "node1",
    "Edges",
    "strict_",
    "__proto__",
    "1",
    "01",
    "-1",
    "1.",
    "1.0",
    ".5",
    "-.5",
  ),
  some(one("a", ...ODD), 1, 2),
);
// Graphviz drops a line break that has only quotes or escapes beside it, so each has a letter.
const inQuotes = one(
  "a",
  "b",
  "1",
  " ",
  '\\"',
  "\\\\",
  "\\n",
  "\\\n",
  "x\n",
  "\t",
  "node",
  "->",
  "//",
  "/*",
  "#",
  "{",
  "]",
  "<",
  "+",
  ":",
  ",",
  "&amp;",
  ...ODD,
);
const quoted = joined(one('"'), some(inQuotes, 0, 2), one('"'));
const html = joined(
  one("<"),
  some(one("a", "b", "<b>a</b>", '"', "\\", "\n", "&lt;", "//", "é"), 0, 2),
  one(">"),
);
const string = fc.oneof(quoted, quoted, html);
const id = fc.oneof(bare, bare, string, joined(string, some(joined(mark("+"), string), 1, 2)));

const value = one("2", "3", "0.5", '"5/4"', '"1" + "0"', "<7>", '""');
const pair = (keys: string[]) =>
  fc.oneof(
    { weight: 3, arbitrary: joined(one(...keys, ...keys.map((key) => `"${key}"`)), mark("="), value) },
    { weight: 1, arbitrary: joined(one("label", "color", "comment"), mark("="), id) },
  );
const lists = (keys: string[]) =>
  some(joined(mark("["), some(joined(pair(keys), fc.oneof(space, mark(",", ";"))), 0, 3), one("]")), 1, 2);
const jobLists = lists(Object.values(NODE_KEYS));

const port = fc.oneof(one(""), one(""), joined(mark(":"), id, maybe(joined(mark(":"), one("n", "se", "_")))));
const nodes = joined(id, port, some(joined(mark(","), id, port), 0, 1));

function body(depth: number): fc.Arbitrary<string> {
  const heading = maybe(
    joined(keyword("subgraph"), maybe(joined(space, one("s", '"s"', "t", "cluster_0", "a")))),
  );
  const end = depth === 0 ? nodes : fc.oneof(nodes, nodes, joined(heading, gap, body(depth - 1)));
  const chain = joined(end, some(joined(mark("->"), end), 0, 2), maybe(jobLists));
  const statement = fc.oneof(
    { weight: 5, arbitrary: chain },
    { weight: 2, arbitrary: joined(one("node", "NODE", "Edge"), jobLists) },
    {
      weight: 1,
      arbitrary: fc.oneof(pair(["machines"]), joined(keyword("graph"), lists(["machines", "Weight"]))),
    },
  );
  return joined(mark("{"), some(joined(statement, fc.oneof(space, mark(";"))), 0, 2 + 2 * depth), one("}"));
}

export const dotText = joined(
  gap,
  maybe(joined(keyword("strict"), space)),
  keyword("digraph"),
  maybe(joined(space, id)),
  body(2),
  gap,
);
