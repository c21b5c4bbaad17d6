/** Builds a commit of this repository's history, with the dependencies that it locked, and keeps it for later runs. */
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
/** No build needs these, and tools that search the checkout would take them for its own. */
const LEFT_OUT = ["test", "docs", "bench", "biome.json", "vitest.config.ts"];

const git = (...args: string[]): string => execFileSync("git", args, { cwd: ROOT, encoding: "utf8" }).trim();

function commitNamed(name: string): string {
  try {
    return git("rev-parse", "--verify", "--quiet", "--end-of-options", `${name}^{commit}`);
  } catch {
    console.error(`bench: this clone has no commit "${name}"; fetch its whole history, or set BENCH_RELEASE`);
    process.exit(2);
  }
}

/** The folder that holds the built commit. */
export function buildCommit(name: string): string {
  const commit = commitNamed(name);
  const folder = join(ROOT, "bench/release/cache", commit);
  // The build writes this file last, so an interrupted one starts again.
  if (existsSync(join(folder, "dist/.source-hash"))) return folder;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  git("archive", "-o", join(folder, "source.tar"), commit, "--", ...LEFT_OUT.map((path) => `:!${path}`));
  execFileSync("tar", ["-xf", "source.tar"], { cwd: folder });
  rmSync(join(folder, "source.tar"));
  execFileSync(process.execPath, ["scripts/ensure-built.js"], { cwd: folder, stdio: "inherit" });
  return folder;
}
