// Brings a checkout up to date: installs the locked dependencies if any is missing, and builds dist/ if the
// sources have changed. It prints only on standard error, and nothing when there is nothing to do.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const at = (...path) => join(root, ...path);
const read = (...path) => (existsSync(at(...path)) ? readFileSync(at(...path), "utf8") : undefined);
const filesIn = (folder) =>
  readdirSync(at(folder), { recursive: true })
    .filter((file) => statSync(at(folder, file)).isFile())
    .sort();

function run(doing, command) {
  console.error(`pmtn: ${doing}...`);
  const { status, stdout, stderr } = spawnSync(command, { cwd: root, shell: true, encoding: "utf8" });
  if (status === 0) return;
  console.error(`${stdout}${stderr}pmtn: ${doing} failed`);
  process.exit(1);
}

function isInstalled() {
  const { packages } = JSON.parse(read("package-lock.json"));
  return Object.keys({ ...packages[""].dependencies, ...packages[""].devDependencies }).every((name) => {
    const { version } = JSON.parse(read("node_modules", name, "package.json") ?? "{}");
    return version === packages[`node_modules/${name}`].version;
  });
}

function sourceHash() {
  const hash = createHash("sha256");
  for (const file of [
    "scripts/build.js",
    "scripts/build-web.js",
    "scripts/licenses.js",
    "tsconfig.json",
    "package-lock.json",
    ...["src", "web", "examples"].flatMap((folder) => filesIn(folder).map((name) => join(folder, name))),
  ]) {
    hash.update(`${file}\0${read(file)}\0`);
  }
  return hash.digest("hex");
}

if (!isInstalled()) {
  // An outer npm passes on its own flags, and `--global` or `--dry-run` would leave nothing here to build with.
  const here = "--prefix . --global=false --dry-run=false";
  run("installing dependencies", `npm install ${here} --include=dev --no-save --ignore-scripts --no-audit`);
}
const hash = sourceHash();
if (read("dist/.source-hash") !== hash) {
  run("building", `"${process.execPath}" scripts/build.js`);
  writeFileSync(at("dist/.source-hash"), hash);
}
