import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exact } from "../../src/exact/rational.ts";
import { pmtn, scratchFolder } from "../cli/pmtn.ts";

/** The pool holds the real run to one command at a time, and the graph does not show it. */
const BUILD = `pool narrow
  depth = 1
rule make
  command = sleep $seconds && touch $out
  pool = narrow
build parser.c parser.h: make
  seconds = 0.3
build parser.o: make parser.c
  seconds = 0.3
build main.o: make || parser.h
  seconds = 0.02
build util.o: make
  seconds = 0.02
build app: make parser.o main.o util.o
  seconds = 0.02
build all: phony app
`;

test("a real ninja build is explained from its graph and its log", () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "build.ninja"), BUILD);
  execFileSync("ninja", [], { cwd });
  writeFileSync(join(cwd, "build.dot"), execFileSync("ninja", ["-t", "graph"], { cwd }));
  const { status, stdout } = pmtn([
    "explain",
    join(cwd, "build.dot"),
    "--run",
    join(cwd, ".ninja_log"),
    "--sweep",
    "1..3",
    "--verify",
    "--json",
  ]);
  const { run, sweep, work, criticalPath, criticalPathLength, ...explanation } = JSON.parse(stdout);

  expect(status).toBe(0);
  expect(explanation).toMatchObject({
    machines: 1,
    value: work,
    verified: true,
    setBy: { resources: ["machines"] },
  });
  expect(run).toMatchObject({ machines: 1, best: { value: work } });
  expect(run.violation).toBeUndefined();
  expect(exact(work).gte("0.66") && exact(run.value).gte(work)).toBe(true);
  expect([criticalPath[0], criticalPath.includes("app")]).toEqual(["parser.c", true]);
  expect(sweep.at(-1)).toEqual({ machines: 3, value: criticalPathLength, lowerBound: criticalPathLength });
});
