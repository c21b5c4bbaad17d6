import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import Slugger from "github-slugger";
import { expect, test } from "vitest";
import { ROOT } from "../cli/pmtn.ts";
import { PAGES, tokensOf } from "./pages.ts";

const plain = ({ tokens, text, type }) => (type === "html" ? "" : (tokens?.map(plain).join("") ?? text));

function anchorsOf(page: string) {
  const slugger = new Slugger();
  return tokensOf(page, "heading").map((heading) => slugger.slug(plain(heading)));
}

const linksOf = (page: string) =>
  tokensOf(page, "link", "image")
    .filter(({ href }) => !/^[a-z]+:/.test(href))
    .map(({ href }) => {
      const [path, anchor] = decodeURIComponent(href).split("#");
      return { file: path ? posix.join(posix.dirname(page), path) : page, anchor };
    });

test.each(PAGES)("the links of %s resolve", (page) => {
  const broken = linksOf(page).filter(
    ({ file, anchor }) => !existsSync(join(ROOT, file)) || (anchor && !anchorsOf(file).includes(anchor)),
  );
  expect(broken).toEqual([]);
});

test("the README links every page of the docs", () => {
  const linked = linksOf("README.md").map(({ file }) => file);
  expect(PAGES.filter((page) => page.startsWith("docs/") && !linked.includes(page))).toEqual([]);
});
