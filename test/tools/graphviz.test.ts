import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readDot } from "../../src/formats/dot.ts";
import { writeInstance } from "../../src/index.ts";
import { awkward } from "../render/awkward-names.ts";
import { dotText, NODE_KEYS } from "./dot-texts.ts";

const [FIELD, RECORD] = ["\x1f", "\x1e"];
const print = (...values: string[]) => `printf("${values.map(() => "%s").join(FIELD)}${RECORD}", ${values});`;
const attribute = (of: string, key: string) => `isAttr($G, "${of}", "${key}") ? aget($, "${key}") : ""`;
const PROGRAM = `
  BEG_G { ${print('"graph"', attribute("G", "machines"))} }
  N { ${print('"node"', "$.name", ...Object.values(NODE_KEYS).map((key) => attribute("N", key)))} }
  E { ${print('"edge"', "$.tail.name", "$.head.name")} }`;

/** The nodes in their order, and each arc once. */
function byGraphviz(text: string) {
  const { stdout, stderr, error } = spawnSync("gvpr", [PROGRAM], { input: text, encoding: "utf8" });
  if (error) throw new Error(`these tests need Graphviz's gvpr on the PATH: ${error.message}`);
  expect(stderr).toBe("");
  const records = stdout.split(RECORD).map((record) => record.split(FIELD));
  const all = (kind: string) => records.filter(([first]) => first === kind).map((record) => record.slice(1));
  const arcs = new Set(all("edge").map((ends) => ends.join(FIELD)));
  return { machines: all("graph")[0][0], nodes: all("node"), arcs: [...arcs].sort() };
}

/** The same before validation, so that cycles and empty names are compared too. */
function byPmtn(text: string) {
  const { machines = "", jobs } = readDot(text).data as {
    machines?: string;
    jobs: { id: string; after: string[] }[];
  };
  return {
    machines,
    nodes: jobs.map((job) => [job.id, ...Object.keys(NODE_KEYS).map((field) => job[field] ?? "")]),
    arcs: jobs.flatMap(({ id, after }) => after.map((other) => other + FIELD + id)).sort(),
  };
}

test("we read the nodes, arcs and attributes that Graphviz reads", () => {
  let arcs = 0;
  fc.assert(
    fc.property(dotText, (text) => {
      const theirs = byGraphviz(text);
      expect(byPmtn(text)).toEqual(theirs);
      arcs += theirs.arcs.length;
    }),
    { numRuns: 1000 },
  );
  expect(arcs).toBeGreaterThan(3000);
});

test("Graphviz finds every job and arc in what we write, and draws it with no complaint", () => {
  const input = writeInstance(awkward, "dot");
  const { nodes, arcs } = byGraphviz(input);
  expect(nodes).toHaveLength(awkward.jobs.length);
  expect(arcs).toHaveLength(awkward.jobs.flatMap(({ after }) => after).length);
  expect(spawnSync("dot", ["-Tcanon"], { input, encoding: "utf8" })).toMatchObject({ status: 0, stderr: "" });
});
