import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { marked, type Token } from "marked";
import { ROOT } from "../cli/pmtn.ts";

export const PAGES = [
  ...readdirSync(ROOT).filter((name) => name.endsWith(".md")),
  ...readdirSync(join(ROOT, "docs"), { recursive: true, encoding: "utf8" }).flatMap((name) =>
    name.endsWith(".md") ? [`docs/${name}`] : [],
  ),
  "corpus/README.md",
];

/** All of a page's tokens of some types, in order, however deep they lie. */
export function tokensOf(page: string, ...types: string[]) {
  const found: Token[] = [];
  marked.walkTokens(marked.lexer(readFileSync(join(ROOT, page), "utf8")), (token) => {
    if (types.includes(token.type)) found.push(token);
  });
  return found;
}

export const blocksOf = (page: string, ...languages: string[]): string[] =>
  tokensOf(page, "code").flatMap(({ lang, text }) => (languages.includes(lang) ? [text] : []));

/**
 * A page's shell examples, with the output that each shows. In a `console` block, commands follow `$ ` and the rest is
 * output. A `text` block is the output of the `sh` block before it in the same section, if there is one.
 */
export function sessionsOf(page: string) {
  const sessions: { commands: string[]; shown: string }[] = [];
  let open: (typeof sessions)[number] | undefined;
  for (const { type, lang, text } of tokensOf(page, "code", "heading")) {
    const lines = text.replaceAll("\\\n", "").split("\n");
    if (type === "heading") open = undefined;
    else if (lang === "text" && open) open.shown += `\n\n${text}`;
    else if (lang === "sh") {
      open = { commands: lines.filter(Boolean), shown: "" };
      sessions.push(open);
    } else if (lang === "console") {
      sessions.push({
        commands: lines.flatMap((line) => (line.startsWith("$ ") ? [line.slice(2)] : [])),
        shown: lines.map((line) => (line.startsWith("$ ") ? "" : line)).join("\n"),
      });
    }
  }
  return sessions;
}
