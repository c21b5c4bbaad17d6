/** Builds the library with changes to its source, in memory. The files on disk stay as they are. */
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { type BuildOptions, build } from "esbuild";
import type { solve } from "../../src/index.ts";
import type { Change } from "./bugs.ts";

const pathOf = (file: string): string => fileURLToPath(new URL(`../../src/${file}`, import.meta.url));

/** A file's text with the changes to it. Throws unless each has exactly one place. */
export function changed(file: string, changes: readonly Change[]): string {
  return changes.reduce(
    (source, { text, replacement }) => {
      const parts = source.split(text);
      if (parts.length !== 2) throw new Error(`src/${file} has ${parts.length - 1} places for: ${text}`);
      return parts.join(replacement);
    },
    readFileSync(pathOf(file), "utf8").replaceAll("\r\n", "\n"),
  );
}

/** One bundle holds the solver and the checker, so a change to code that they shared would reach both. */
export async function bundleWith(
  entry: string,
  changes: readonly Change[],
  options: BuildOptions = {},
): Promise<string> {
  const { outputFiles } = await build({
    ...options,
    entryPoints: [pathOf(entry)],
    bundle: true,
    write: false,
    format: "esm",
    plugins: [
      {
        name: "plant",
        setup: ({ onLoad }) =>
          onLoad({ filter: /\.ts$/ }, ({ path }) => {
            const own = changes.filter(({ file }) => pathOf(file) === path);
            return own.length > 0 ? { contents: changed(own[0].file, own), loader: "ts" } : undefined;
          }),
      },
    ],
  });
  return outputFiles[0].text;
}

export async function solverWith(changes: readonly Change[]): Promise<typeof solve> {
  const code = await bundleWith("solver/solve.ts", changes);
  return (await import(`data:text/javascript;base64,${Buffer.from(code).toString("base64")}`)).solve;
}
