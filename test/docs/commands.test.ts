/** Every command that the docs or the help name must exist, with its flags, whether or not examples.test.ts runs it. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { builtInProperty } from "../../src/study/properties/index.ts";
import { commandsOf } from "../cli/commands.ts";
import { ROOT } from "../cli/pmtn.ts";
import { PAGES, sessionsOf, tokensOf } from "./pages.ts";

const { scripts } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const flagsOf = (command) => command.options.flatMap(({ short, long }) => (short ? [short, long] : [long]));

/** The words of each command of a pipeline. A shell variable stands for 1. */
const pipelineOf = (line: string) =>
  line
    .split(/ \|\|? /)
    .map((part) =>
      (part.replace(/\s(?:#|\d?[<>]).*/, "").match(/"[^"]*"|'[^']*'|\S+/g) ?? []).map((word) =>
        word.replace(/^["']|["']$/g, "").replace(/\$\w+/g, "1"),
      ),
    );

/** Parses a command line as pmtn does, and runs nothing. */
function parse(args: string[]) {
  const commands = commandsOf();
  for (const command of commands.values()) {
    command.configureOutput({ writeOut() {}, writeErr() {}, outputError() {} });
    if (command.commands.length === 0) command.action(() => {});
  }
  commands.get("pmtn hunt").action((name, { k }) => void builtInProperty(name, k));
  try {
    commands.get("pmtn").parse(args, { from: "user" });
  } catch (error) {
    if (error.exitCode !== 0) throw error;
  }
}

/** Running text may name a command without its arguments, or with capitals in their place. */
function parseMention(args: string[]) {
  const commands = commandsOf();
  const isPattern = (word: string) => /^\[?[A-Z]{3,}/.test(word);
  if (args.length === 0 || isPattern(args[0])) return;
  if (
    !args[0].startsWith("-") &&
    (args.some(isPattern) || args.slice(1).every((word) => word.startsWith("-")))
  ) {
    const command = commands.get(`pmtn ${args[0]} ${args[1]}`) ?? commands.get(`pmtn ${args[0]}`);
    expect(command, args[0]).toBeDefined();
    for (const flag of args.filter((word) => /^--?\w/.test(word)))
      expect([...flagsOf(command), "--help"]).toContain(flag);
  } else parse(args);
}

function checkLine(line: string, parseArgs = parse) {
  for (const words of pipelineOf(line)) {
    const [program, ...args] = words[0] === "npx" ? words.slice(1) : words;
    const passed = args.includes("--") ? args.slice(args.indexOf("--") + 1) : [];
    if (program === "pmtn") parseArgs(args);
    else if (program === "npm" && args[0] === "start") parseArgs(passed);
    else if (program === "npm" && args[0] === "run") {
      expect(scripts).toHaveProperty([args[1]]);
      for (const suite of args[1] === "bench" ? passed.filter((word) => /^[a-z]/.test(word)) : [])
        expect(existsSync(join(ROOT, `bench/suites/${suite}.ts`)), suite).toBe(true);
    }
  }
}

const spansOf = (page: string) => tokensOf(page, "codespan").map(({ text }) => text);

test.each(PAGES)("the commands of %s exist, with their flags", (page) => {
  for (const line of sessionsOf(page).flatMap(({ commands }) => commands))
    expect(() => checkLine(line), line).not.toThrow();
  for (const span of spansOf(page)) expect(() => checkLine(span, parseMention), span).not.toThrow();
  const known = [...commandsOf().values()].flatMap(flagsOf);
  const named = spansOf(page).flatMap((span) =>
    span.startsWith("--") ? (span.match(/--[a-z][\w-]*/g) ?? []) : [],
  );
  expect(named.filter((flag) => ![...known, "--help"].includes(flag))).toEqual([]);
});

test.each([...commandsOf()])("the help of %s has examples that parse", (_, command) => {
  let help = "";
  command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
  const examples = help.split("\nExamples:\n")[1].match(/(?<=^ {2})pmtn .*/gm);
  expect(examples.length).toBeGreaterThan(0);
  for (const line of examples) expect(() => checkLine(line), line).not.toThrow();
});

test("every flag is in the docs", () => {
  const words = new Set(PAGES.flatMap(spansOf).flatMap((span) => span.match(/--[\w-]+/g) ?? []));
  const flags = [...commandsOf().values()].flatMap(({ options }) => options.map(({ long }) => long));
  expect(flags.filter((flag) => !words.has(flag))).toEqual([]);
});

test.each([
  "pmtn sovle a",
  "pmtn solve a --gpa 1%",
  "pmtn hunt fine-step --jobs 4",
  "npm run bench -- none",
  "npm run none",
])("%s would be caught", (line) => {
  expect(() => checkLine(line)).toThrow();
  expect(() => checkLine(line, parseMention)).toThrow();
});
