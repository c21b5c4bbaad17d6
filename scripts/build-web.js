// Builds the workbench as static files: `node scripts/build-web.js [OUT]`, by default to dist/web.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { licensesOf } from "./licenses.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const web = join(root, "web");
const outdir = resolve(process.argv[2] ?? join(root, "dist/web"));

const EXAMPLE_LOADERS = { ".csv": "text", ".dot": "text", "": "text" };

const files = readdirSync(web);
const shared = { absWorkingDir: root, outdir, bundle: true, minify: true, metafile: true, target: "es2023" };
const results = await Promise.all([
  // The page loads a format's reader only when a file needs it.
  build({
    ...shared,
    entryPoints: ["web/main.tsx"],
    format: "esm",
    splitting: true,
    loader: EXAMPLE_LOADERS,
  }),
  // A worker is one file, so that it starts after one request.
  build({
    ...shared,
    entryPoints: files.filter((file) => file.endsWith(".worker.ts")).map((file) => `web/${file}`),
    format: "iife",
    // The solver finds its threads by this address, but only where it is asked for threads, and the page never asks.
    define: { "import.meta.url": "self.location.href" },
  }),
]).catch((error) => {
  if (!error.errors) throw error;
  process.exit(1); // esbuild has printed them.
});

// The page names the chunks that it starts with, so that they load beside main.js and not after it.
const main = Object.values(results[0].metafile.outputs).find(
  ({ entryPoint }) => entryPoint === "web/main.tsx",
);
const preloads = main.imports
  .filter(({ kind }) => kind === "import-statement")
  .map(({ path }) => `  <link rel="modulepreload" href="./${basename(path)}" />\n  `);
const page = readFileSync(join(web, "index.html"), "utf8");
writeFileSync(join(outdir, "index.html"), page.replace("</head>", `${preloads.join("")}</head>`));
writeFileSync(join(outdir, "instance.json"), "null\n");
writeFileSync(join(outdir, "LICENSES.txt"), licensesOf("The workbench", results));
