/** Runs the examples of the docs against the built package, each page in a folder of its own. */
import { execFile, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { INSTANCE_FORMATS } from "../../src/formats/options.ts";
import { check, parseSolution, readInstance } from "../../src/index.ts";
import { MAIN, pmtn, ROOT } from "../cli/pmtn.ts";
import { workbookOf } from "../formats/workbooks.ts";
import { blocksOf, PAGES, sessionsOf, tokensOf } from "./pages.ts";

/** The only commands that are not run. Each shows as a skipped test, and commands.test.ts still checks its flags. */
const SKIPPED: Record<string, RegExp> = {
  "installs, tests or benchmarks": /^(npm (?!start)|npx (?!pmtn)|\.ci\/run)/,
  "serves until it is stopped": /(pmtn|--) ui\b(?!.*--export)/,
  "needs Redis": /redis|PMTN_QUEUE/,
  "is a long hunt": /pmtn hunt .*--jobs (\d+\.\.)?([6-9]|\d\d)/,
  ...(spawnSync("jq", ["--version"]).error && { "needs jq": /\| jq / }),
};
const whySkipped = (command: string) => Object.keys(SKIPPED).find((reason) => SKIPPED[reason].test(command));

/** TypeScript that does not import the package shows pmtn's own source, and is no program for a user. */
const isProgram = (code: string) => /from "pmtn[/"]/.test(code);
const CONTRIBUTORS_PAGES = ["docs/how-it-works/architecture.md"];

/** `pmtn`, `npx pmtn` and `npm start --` are all the built command. */
const SHELL = `set -eo pipefail
pmtn() { "$NODE" "$MAIN" "$@"; }
npx() { "$@"; }
npm() { while [ "$1" != -- ]; do shift; done; shift; pmtn "$@"; }
`;
const env = { PATH: process.env.PATH, NODE: process.execPath, MAIN, SLURM_ARRAY_TASK_ID: "1" };

const project = mkdtempSync(join(tmpdir(), "pmtn-docs-"));
afterAll(() => rmSync(project, { recursive: true }));

async function run(cwd: string, program: string, ...args: string[]) {
  const {
    stdout,
    stderr,
    code = 0,
  } = await promisify(execFile)(program, args, { cwd, env }).catch((error) => error);
  expect(code, `${stderr}${stdout}`).toBe(0);
  return stdout;
}

/** A folder with the examples, and the files that the docs take a user to have. */
function userFolder() {
  const folder = mkdtempSync(join(project, "page-"));
  cpSync(join(ROOT, "examples"), join(folder, "examples"), { recursive: true });
  const [table] = blocksOf("README.md", "csv");
  const [json] = blocksOf("docs/reference/formats.md", "json");
  const files = {
    "jobs.csv": table,
    "plan.xlsx": workbookOf({ Plan: table.split("\n").map((row) => row.split(",")) }),
    "jobs.json": json,
    "instances.jsonl": `${JSON.stringify(JSON.parse(json))}\n`.repeat(2),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** A page may leave out whole lines, but each paragraph that it shows must be there to the letter, and in order. */
function expectShown(output: string, shown: string) {
  let rest = `\n${output}`;
  for (const paragraph of shown
    .split(/\n{2,}/)
    .map((text) => text.replace(/^\n|\n$/g, ""))
    .filter(Boolean)) {
    expect(rest).toContain(`\n${paragraph}\n`);
    rest = rest.slice(rest.indexOf(`\n${paragraph}\n`) + 1 + paragraph.length);
  }
}

describe.each(PAGES.filter((page) => sessionsOf(page).length > 0))("the shell examples of %s", (page) => {
  let folder: string;
  for (const { commands, shown } of sessionsOf(page)) {
    for (const command of commands.filter(whySkipped)) test.skip(`${whySkipped(command)}: ${command}`);
    const script = commands.filter((command) => !whySkipped(command));
    if (script.length === 0) continue;
    test(script[0], async () => {
      folder ??= userFolder();
      expectShown(await run(folder, "bash", "--norc", "-c", SHELL + script.join("\n")), shown);
    });
  }
});

describe("the TypeScript examples", () => {
  const programs = [
    ...PAGES.flatMap((page) =>
      blocksOf(page, "ts")
        .filter((code) => isProgram(code) || !CONTRIBUTORS_PAGES.includes(page))
        .map((code, i) => ({ name: `${page.replace(/\W/g, "-")}-${i + 1}`, code })),
    ),
    { name: "consumer", code: readFileSync(join(ROOT, ".ci/consumer.ts"), "utf8") },
  ];

  beforeAll(async () => {
    mkdirSync(join(project, "node_modules"));
    symlinkSync(ROOT, join(project, "node_modules/pmtn"));
    symlinkSync(join(ROOT, "node_modules/@types"), join(project, "node_modules/@types"));
    writeFileSync(join(project, "package.json"), '{ "type": "module" }');
    for (const { name, code } of programs) writeFileSync(join(project, `${name}.ts`), code);
    const flags = "--strict --declaration --module nodenext --target es2022 --types node".split(" ");
    const compiler = join(ROOT, "node_modules/typescript/bin/tsc");
    await run(project, process.execPath, compiler, ...flags, ...programs.map(({ name }) => `${name}.ts`));
  }, 60_000);

  test.each(programs)("$name type-checks, and prints what its comments say", async ({ name, code }) => {
    const shown = code.match(/(?<=console\.log\(.*\); \/\/ ).*/g) ?? [];
    expectShown(await run(userFolder(), process.execPath, join(project, `${name}.js`)), shown.join("\n\n"));
  });
});

describe("the files that the docs show", () => {
  const isSolution = (text: string) => /"pieces"|^Job;/.test(text);
  const samples = blocksOf("docs/reference/formats.md", ...INSTANCE_FORMATS);

  test.each(samples.filter((text) => !isSolution(text)))(
    "instance %# is read with no format given",
    async (text) => {
      expect((await readInstance(text)).jobs.length).toBeGreaterThan(1);
    },
  );

  test.each(samples.filter(isSolution))("solution %# is valid for the first instance", async (text) => {
    expect(check(await readInstance(samples[0]), parseSolution(text))).toMatchObject({
      valid: true,
      value: "13/2",
    });
  });

  test("batch gives the lines shown", () => {
    const [input, output] = blocksOf("docs/guides/batch.md", "json");
    expect(pmtn(["batch", "-", "--threads", "1"], input).stdout).toBe(`${output}\n`);
  });
});

test("no fenced block escapes these tests by its language", () => {
  const known = ["sh", "console", "text", "ts", "jsonl", "mermaid", ...INSTANCE_FORMATS];
  const blocks = PAGES.flatMap((page) =>
    tokensOf(page, "code")
      .filter(({ codeBlockStyle }) => codeBlockStyle !== "indented")
      .map(({ lang }) => ({ page, lang })),
  );
  expect(blocks.filter(({ lang }) => !known.includes(lang))).toEqual([]);
});
