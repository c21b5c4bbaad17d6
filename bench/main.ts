/**
 * `tsx bench/main.ts [SUITE...]` measures the built package and prints Markdown. By default it runs every file in
 * suites/ but those that run on request.
 * The exit status is 1 if a target is missed or an answer is wrong, and 2 on bad usage.
 */
import { fork } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { availableParallelism, cpus, totalmem } from "node:os";
import type { Row } from "./suite.ts";

/**
 * These run only when named. `peers` installs a large package, takes long and redraws a picture in the docs. `release` needs
 * the git history, and installs and builds an earlier commit. The others need public sets: see sets/settings.ts.
 */
const ON_REQUEST = [
  "peers",
  "release",
  "psplib",
  "psplib-unbroken",
  "stg-unbroken",
  "workflows-unbroken",
  "cp-sat-pieces",
  "cp-sat-unbroken",
  "set-certificates",
];

const here = (path: string): URL => new URL(path, import.meta.url);
const printRow = (...cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);

function refuse(message: string): never {
  console.error(`bench: ${message}`);
  process.exit(2);
}

/** Prints a suite's table as its rows come, and tells whether it ended with every target met. */
async function runSuite(name: string): Promise<boolean> {
  console.log(`\n### ${name}\n`);
  printRow("Work", "Target", "Measured", "Result");
  printRow("---", "---", "---", "---");
  let allMet = true;
  const child = fork(here("child.ts"), [name]);
  child.on("message", (message: Row | string) => {
    // After its rows, a suite may send Markdown of its own.
    if (typeof message === "string") return console.log(`\n${message}`);
    const { work, target, measured, met } = message;
    printRow(work, target, measured, met ? "met" : "**missed**");
    allMet &&= met;
  });
  const [status, signal] = await once(child, "close");
  if (status !== 0)
    printRow("the rest of the suite", "ends", `ended with ${signal ?? `status ${status}`}`, "**failed**");
  return allMet && status === 0;
}

const suites = readdirSync(here("suites"))
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.slice(0, -".ts".length))
  .sort();
const chosen =
  process.argv.length > 2 ? process.argv.slice(2) : suites.filter((name) => !ON_REQUEST.includes(name));
for (const name of chosen) {
  if (!suites.includes(name)) refuse(`there is no suite "${name}"; the suites are ${suites.join(", ")}`);
}
if (!existsSync(here("../dist/index.js"))) refuse("the package is not built; run `npm run build`");

const hardware = `${cpus()[0]?.model.trim() ?? "unknown processor"}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
console.log(`${hardware}; Node ${process.versions.node} on ${process.platform} ${process.arch}.`);
for (const name of chosen) if (!(await runSuite(name))) process.exitCode = 1;
