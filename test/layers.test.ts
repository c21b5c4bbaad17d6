import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { describe, expect, test } from "vitest";

/** A module imports only from its own layer and those before it. */
const LAYERS = [
  "exact",
  "model",
  "checker",
  "theory",
  "solver",
  "study",
  "formats",
  "verify.ts",
  "render",
  "from-file",
  "index.ts",
  "parallel",
  "cli",
];
/** Everything else runs in a browser too. */
const NODE_LAYERS = ["parallel", "cli"];

const source = new URL("../src/", import.meta.url);
const files = readdirSync(source, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.replaceAll("\\", "/"));
const layerOf = (file: string) => file.split("/")[0];

function isAllowed(file: string, imported: string) {
  if (!imported.startsWith(".")) return !isBuiltin(imported) || NODE_LAYERS.includes(layerOf(file));
  return LAYERS.indexOf(layerOf(posix.join(posix.dirname(file), imported))) <= LAYERS.indexOf(layerOf(file));
}

const textOf = (file: string) => readFileSync(new URL(file, source), "utf8");
const IMPORT = /\b(?:from |import[ (])"([^"]+)"/g;
const TYPE_IMPORT = /^import type [^;]*;/gm;
const importsIn = (text: string) => [...text.matchAll(IMPORT)].map(([, imported]) => imported);
const importsOf = (file: string) => importsIn(textOf(file));
/** Leaves out the imports of types, which run no code. */
const runImportsOf = (file: string) => importsIn(textOf(file).replace(TYPE_IMPORT, ""));

const resolved = (file: string, imported: string) =>
  imported.startsWith(".") ? posix.join(posix.dirname(file), imported) : imported;

/** The files and packages that some files lead to, by one import or more. */
function reachedFrom(roots: string[], imports = importsOf) {
  const next = (file: string) =>
    files.includes(file) ? imports(file).map((each) => resolved(file, each)) : [];
  const reached = new Set(roots.flatMap(next));
  for (const file of reached) for (const other of next(file)) reached.add(other);
  return [...reached];
}

test("every module is in a known layer", () => {
  expect(files.filter((file) => !LAYERS.includes(layerOf(file)))).toEqual([]);
});

test("imports follow the order of the layers", () => {
  const imports = files.flatMap((file) => importsOf(file).map((imported) => ({ file, imported })));
  expect(imports.length).toBeGreaterThan(files.length);
  expect(imports.filter(({ file, imported }) => !isAllowed(file, imported))).toEqual([]);
});

test("no module leads back to itself, even by its types", () => {
  const imports = new Map(files.map((file) => [file, importsOf(file)]));
  expect(files.filter((file) => reachedFrom([file], (each) => imports.get(each)).includes(file))).toEqual([]);
});

test("the solvers' runtime knows no solver", () => {
  const reached = reachedFrom(files.filter((file) => file.startsWith("solver/runtime/")));
  expect(reached.filter((file) => /^solver\/(?!runtime\/)/.test(file))).toEqual([]);
});

describe("the certificate checker", () => {
  const checker = files.filter((file) => layerOf(file) === "checker");
  const NUMBERS = ["exact/rational.ts", "exact/integers.ts", "fraction.js"];
  const outside = (reached: string[]) => reached.filter((file) => layerOf(file) !== "checker").sort();

  const FLOATING_POINT = [
    /\b(toNumber|parseFloat|valueOf|toFixed|Float\d+Array|NaN)\b/g,
    /\bNumber(\.(?!isSafeInteger)|\([^()]*\)\s*[*/])/g,
    /\bMath\b(?!\.(min|max)\()/g,
    /(?<![\w.])(\d[\d_]*\.\d*|\.\d+|\d[\d_]*e[+-]?\d+)/gi,
  ];
  const floatsIn = (text: string) => {
    const code = text.replace(/\/\*[\s\S]*?\*\/|\/\/.*|"(?:\\.|[^"\\\n])*"/g, "");
    return FLOATING_POINT.flatMap((pattern) => code.match(pattern) ?? []);
  };

  test("runs no code but its own and that of exact numbers", () => {
    expect(outside(reachedFrom(checker, runImportsOf))).toEqual(NUMBERS.toSorted());
  });

  test("takes from the model only the types of an instance's plain data", () => {
    expect(outside(reachedFrom(checker))).toEqual([...NUMBERS, "model/instance.ts"].sort());
  });

  test("is joined by verify to the check of a schedule and a reader of lines, and to nothing of the solver", () => {
    const others = outside(reachedFrom(["verify.ts"])).filter(
      (file) => files.includes(file) && !["exact", "model"].includes(layerOf(file)),
    );
    expect(others).toEqual(["formats/json-lines.ts", "formats/text.ts"]);
  });

  test("uses no floating point", () => {
    expect(checker.flatMap((file) => floatsIn(textOf(file)).map((found) => `${file}: ${found}`))).toEqual([]);
  });

  test("would be caught if it did", () => {
    const floats = [
      "x * 0.5",
      "x < .5",
      "1e-9",
      "Number(x.n) / d",
      "Math.floor(x)",
      "x.valueOf()",
      "new Float64Array(n)",
    ];
    expect(floats.filter((code) => floatsIn(code).length === 0)).toEqual([]);
    expect(floatsIn("Math.min(k, m) + a[0].length + f(...b) // Lemma 2.1")).toEqual([]);
  });
});
