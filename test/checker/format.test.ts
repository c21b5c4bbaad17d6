/** Version 1 is a promise: the certificates in the manual and in fixtures/ must stay readable, and are never written afresh. */
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { formatRational } from "../../src/exact/rational.ts";
import { problemOf } from "../../src/model/validate.ts";
import { solve } from "../../src/solver/solve.ts";
import { parseLines, replay } from "./replay.ts";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");

async function expectOptimumProved(instance, text) {
  const lines = parseLines(text);
  const { preemptive } = lines[0];
  const { claim, refusal } = replay({ ...problemOf(instance), preemptive }, lines);
  expect(refusal).toBeUndefined();
  expect(formatRational(claim)).toBe((await solve(instance, { preemption: preemptive })).value);
}

test("the examples of docs/how-it-works/certificates.md prove their optima", async () => {
  const examples = [
    ...read("../../docs/how-it-works/certificates.md").matchAll(
      /```json\n([^`]*)```\s*```jsonl\n([^`]*)```/g,
    ),
  ];
  expect(examples).toHaveLength(2);
  for (const [, instance, text] of examples) await expectOptimumProved(JSON.parse(instance), text);
});

/** A fixture's first line is its instance, and the rest is the certificate. */
test.each(readdirSync(new URL("fixtures", import.meta.url)))("%s proves its optimum", (name) => {
  const [instance, ...lines] = read(`fixtures/${name}`).split("\n");
  return expectOptimumProved(JSON.parse(instance), lines.join("\n"));
});
