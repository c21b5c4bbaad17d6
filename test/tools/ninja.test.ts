import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { readFile } from "../../src/formats/parse.ts";

function project(files: Record<string, string>) {
  const cwd = mkdtempSync(join(tmpdir(), "pmtn-build-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const run = (program: string, ...words: string[]) =>
    execFileSync(program, words, { cwd, encoding: "utf8" });
  const text = (name: string) => readFileSync(join(cwd, name), "utf8");
  const readBuild = () => readFile(run("ninja", "-t", "graph"), { run: text(".ninja_log") });
  return { run, text, readBuild };
}

const arcsOf = ({ instance }) =>
  Object.fromEntries(instance.jobs.map(({ id, after }) => [id, after.toSorted()]));

test("reads a real ninja build: clean, incremental and recompacted", async () => {
  const { run, readBuild } = project({
    "a.c": "",
    "b.c": "",
    "build.ninja": `rule make
  command = sleep 0.1 && touch $out
build api.h api.c: make
build headers: phony api.h
build a.o: make a.c || headers
build b.o: make b.c
build api.o: make api.c
build app: make a.o b.o | api.o
build all: phony app
`,
  });
  run("ninja", "-j2");
  const clean = await readBuild();
  expect(arcsOf(clean)).toEqual({
    "api.h": [],
    "a.o": ["api.h"],
    "b.o": [],
    "api.o": ["api.h"],
    app: ["a.o", "api.o", "b.o"],
  });
  expect(clean.run).toMatchObject({ missing: [], earlier: [], unknown: [] });
  expect(clean.instance.jobs.map(({ duration }) => duration)).not.toContain("0");

  run("rm", "b.o");
  run("ninja");
  const again = await readBuild();
  expect([...(again.run?.jobs.keys() ?? [])].sort()).toEqual(["app", "b.o"]);
  run("ninja", "-t", "recompact");
  const compact = await readBuild();
  expect([compact.instance, compact.run?.jobs]).toEqual([again.instance, again.run?.jobs]);
});

test.skipIf(spawnSync("cmake", ["--version"]).error)(
  "reads a CMake project's graph and its build",
  async () => {
    const { run, text, readBuild } = project({
      "lib.c": "int f(void) { return 0; }",
      "main.c": "int main(void) { return 0; }",
      "CMakeLists.txt": `cmake_minimum_required(VERSION 3.13)
project(shop C)
add_library(money STATIC lib.c)
add_library(shop::money ALIAS money)
add_library(api INTERFACE)
target_link_libraries(api INTERFACE money m)
add_executable(server main.c)
target_link_libraries(server api)
`,
    });
    run("cmake", "-G", "Ninja", "--graphviz=targets.dot", ".");
    for (const file of ["targets.dot", "targets.dot.server"])
      expect(arcsOf(await readFile(text(file), {}))).toEqual({ money: [], server: ["money"] });
    run("ninja");
    const build = await readBuild();
    expect(arcsOf(build).server).toEqual(["CMakeFiles/server.dir/main.c.o", "libmoney.a"]);
    expect(build.run).toMatchObject({ missing: [], earlier: [] });
  },
);
