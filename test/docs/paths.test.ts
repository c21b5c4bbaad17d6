/** Every file or folder of the project that the docs name must exist, and so must every page that the source names. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../cli/pmtn.ts";
import { PAGES, tokensOf } from "./pages.ts";

const TOP_FOLDERS = ["src", "test", "web", "bench", "scripts", "docs", "examples", "corpus", ".ci"];
/** Made by a benchmark, and absent from a fresh clone. */
const GENERATED = "bench/peers/cache/";

/** All that is in a folder. The name of a folder ends in a slash. */
const pathsIn = (folder: string): string[] =>
  folder === GENERATED
    ? [folder]
    : readdirSync(join(ROOT, folder), { withFileTypes: true })
        .flatMap((entry) => (entry.isDirectory() ? pathsIn(`${folder}${entry.name}/`) : folder + entry.name))
        .concat(folder);

const PATHS = [...TOP_FOLDERS.flatMap((folder) => pathsIn(`${folder}/`)), GENERATED];

const isFromRoot = (word: string) => TOP_FOLDERS.some((folder) => word.startsWith(`${folder}/`));
const isPath = (word: string) =>
  /^[\w.*-]+(\/[\w.*-]+)*\/?$/.test(word) && (isFromRoot(word) || /(\w\.tsx?|\/)$/.test(word));

/** A path that names no top folder may start in any folder. `*` and `NAME` stand for any name. */
function exists(path: string) {
  const pattern = path.replaceAll(".", "\\.").replace(/\*|NAME/g, "[^/]+");
  const matches = new RegExp(`${isFromRoot(path) ? "^" : "/"}${pattern}/?$`);
  return existsSync(join(ROOT, path)) || PATHS.some((known) => matches.test(known));
}

const missingFrom = (text: string) => text.split(/\s+/).filter((word) => isPath(word) && !exists(word));

test.each(PAGES)("the paths that %s names exist", (page) => {
  expect(tokensOf(page, "codespan").flatMap(({ text }) => missingFrom(text))).toEqual([]);
});

test.each(["src/search/steps.ts", "closing/", "no-such-file.ts", "src/steps.ts", "test/records"])(
  "%s would be caught",
  (path) => expect(missingFrom(`npm test -- ${path}`)).toEqual([path]),
);

test("the pages that the source names exist", () => {
  const named = PATHS.filter((path) => /^(src|web|bench|scripts)\/.*\.tsx?$/.test(path)).flatMap(
    (path) => readFileSync(join(ROOT, path), "utf8").match(/docs\/[\w/-]+\.md/g) ?? [],
  );
  expect(named.length).toBeGreaterThan(0);
  expect(named.filter((page) => !PAGES.includes(page))).toEqual([]);
});
