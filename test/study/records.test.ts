import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseInstance, parseSolution, verify } from "../../src/index.ts";
import { builtInProperty } from "../../src/study/properties/index.ts";

const folder = new URL("../../examples/records/", import.meta.url);
const read = (name) => readFileSync(new URL(name, folder));
const names = readdirSync(folder).flatMap((file) => /^([^.]+)\.json$/.exec(file)?.[1] ?? []);

test.each(names)("the record %s is certified optimal", async (name) => {
  const [instance, solution] = [
    parseInstance(read(`${name}.json`)),
    parseSolution(read(`${name}.solution.json`)),
  ];
  expect(await verify(instance, solution, read(`${name}.certificate.jsonl`))).toMatchObject({
    valid: true,
    provedOptimal: true,
  });
});

test.each([
  ["quarters-7", "fine-step", 2],
  ["eighths-10", "fine-step", 3],
  ["sixteenths-13", "fine-step", 4],
  ["two-preemptions-29", "forced-preemptions", 2],
  ["no-ideal-7", "no-ideal", undefined],
])("the record %s has the property %s", async (name, property, k) => {
  const finding = await builtInProperty(property, k).test(parseInstance(read(`${name}.json`)), {
    timeLimit: Infinity,
  });
  expect(finding.verdict).toBe("found");
});
