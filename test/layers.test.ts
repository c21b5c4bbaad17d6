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
const importsOf = (file: string) =>
  [...textOf(file).matchAll(/\b(?:from |import[ (])"([^"]+)"/g)].map(([, imported]) => imported);

/** The files and packages that some files need, with themselves. */
function closureOf(roots: string[]) {
  const reached = new Set(roots);
  for (const file of reached) {
    for (const imported of files.includes(file) ? importsOf(file) : [])
      reached.add(imported.startsWith(".") ? posix.join(posix.dirname(file), imported) : imported);
  }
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

describe("the certificate checker", () => {
  const checker = files.filter((file) => layerOf(file) === "checker");
  const NUMBERS = ["exact/rational.ts", "exact/integers.ts", "fraction.js"];
  const isTrusted = (file: string) => NUMBERS.includes(file) || ["checker", "model"].includes(layerOf(file));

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

  test("needs only itself, exact numbers and the model", () => {
    expect(closureOf(checker)).toEqual(expect.arrayContaining(["checker/checker.ts", "fraction.js"]));
    expect(closureOf(checker).filter((file) => !isTrusted(file))).toEqual([]);
  });

  test("is joined by verify to the check of a schedule and a reader of lines, and to nothing of the solver", () => {
    const others = closureOf(["verify.ts"]).filter((file) => files.includes(file) && !isTrusted(file));
    expect(others.sort()).toEqual(["formats/json-lines.ts", "formats/text.ts", "verify.ts"]);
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
