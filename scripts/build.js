// Builds dist/. The library is compiled a module at a time. The command is bundled, since finding and loading
// its modules one by one takes Node longer than most instances take to solve.
import { spawnSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { licensesOf } from "./licenses.js";

/** The packages that every run loads. Any other stays in node_modules until a command needs it. */
const BUNDLED = [
  "commander",
  "fastest-levenshtein",
  "fraction.js",
  "get-east-asian-width",
  "jsonc-parser",
  "papaparse",
];

const { dependencies, peerDependencies } = JSON.parse(readFileSync("package.json", "utf8"));

rmSync("dist", { recursive: true, force: true });
const compiler = spawnSync(process.execPath, ["node_modules/typescript/bin/tsc"], { stdio: "inherit" });
if (compiler.status !== 0) process.exit(1);
rmSync("dist/cli", { recursive: true });

// Every chunk lands in dist/cli/, so `import.meta.url` in the command's code is one folder below dist/.
const command = await build({
  entryPoints: { main: "src/cli/main.ts", thread: "src/parallel/thread.ts" },
  outdir: "dist/cli",
  bundle: true,
  splitting: true,
  metafile: true,
  format: "esm",
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  external: Object.keys({ ...dependencies, ...peerDependencies }).filter((name) => !BUNDLED.includes(name)),
  // CommonJS packages need a `require` to reach Node's own modules.
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module";\nconst require = requireFrom(import.meta.url);',
  },
});

writeFileSync("dist/cli/LICENSES.txt", licensesOf("The command", [command]));

const page = spawnSync(process.execPath, ["scripts/build-web.js"], { stdio: "inherit" });
if (page.status !== 0) process.exit(1);
