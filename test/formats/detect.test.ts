import { expect, test } from "vitest";
import { formatOf } from "../../src/formats/detect.ts";
import { parseInstance } from "../../src/index.ts";

test.each([
  ['/* made by hand */ strict digraph "a plan" {', "plan.csv", "dot"],
  ["# daggen\ndigraph{", undefined, "dot"],
  ["graph,duration\na,1", undefined, "csv"],
  ["[Draft] plan\nid\na", "plan.csv", "csv"],
  ['{ "jobs": [] }', "plan.csv", "json"],
  ["  2\r\n 0 0 0\r\n 1 4 1 0", "plan", "stg"],
  ["<adag>", undefined, "dax"],
  ["digraf {", "PLAN.GV", "dot"],
])("%j in %s is %s", (text, name, format) => expect(formatOf(text, name)).toBe(format));

test("parseInstance names the function that reads the rest", () => {
  expect(() => parseInstance("digraph { a }")).toThrow(/readInstance/);
});
