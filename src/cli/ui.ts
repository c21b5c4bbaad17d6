import { spawn } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { escapeControls, InputError } from "../model/input-error.ts";
import { makeFolder } from "../parallel/make-folder.ts";
import { type InputFlags, loadInstance, STANDARD_INPUT } from "./input.ts";
import { interruptSignal } from "./interrupt.ts";
import { PendingFile } from "./output-file.ts";
import { asInputError } from "./system-error.ts";
import { type RunningSite, readSite, type Site, serveSite } from "./ui-server.ts";

interface UiFlags extends InputFlags {
  readonly port?: number;
  readonly open?: boolean;
  readonly export?: string;
}

/** A browser keeps a page's saved work by its port, so the port should be the same each time. */
const USUAL_PORT = 7686;
const PAGE = fileURLToPath(new URL("../web", import.meta.url));

export async function runUi(file: string | undefined, flags: UiFlags): Promise<void> {
  const { port, open, export: folder, ...inputFlags } = flags;
  const [stray] = Object.keys(inputFlags);
  if (file === undefined && stray) throw new InputError(`--${stray} needs a file to apply to`);
  const chosen =
    file === undefined
      ? undefined
      : {
          name: file === STANDARD_INPUT ? "standard input" : basename(file),
          instance: await loadInstance(file, inputFlags),
        };
  const site = readSite(PAGE, chosen);
  if (folder !== undefined) return exportSite(site, folder, file);

  const server = await listen(site, port);
  interruptSignal().addEventListener("abort", () => void server.close());
  process.stdout.write(`The workbench is at ${server.url}\nPress Ctrl-C to stop.\n`);
  if (open) openBrowser(server.url);
}

async function listen(site: Site, port: number | undefined): Promise<RunningSite> {
  try {
    return await serveSite(site, port ?? USUAL_PORT);
  } catch (error) {
    if (port === undefined) {
      process.stderr.write(`warning: port ${USUAL_PORT} is not free, so another is used\n`);
      return listen(site, 0);
    }
    if ((error as NodeJS.ErrnoException).code === "EADDRINUSE")
      throw new InputError(
        `port ${port} is in use: choose another with --port, or any free one with --port 0`,
      );
    throw asInputError(error, `cannot listen on port ${port}`);
  }
}

/** Names such as index.html are common, so a folder in which any is taken must hold an earlier export. */
function exportSite(site: Site, folder: string, input: string | undefined): void {
  const doing = `cannot write to ${folder}`;
  try {
    const present = existsSync(folder) ? readdirSync(folder) : [];
    const taken = present.find((name) => site.has(name));
    if (taken && !isWorkbench(folder))
      throw new InputError(`${doing}: it holds ${taken}, which is not from an earlier export`);
    makeFolder(folder);
  } catch (error) {
    throw asInputError(error, doing);
  }
  const drafts = [...site].map(([name, body]) => ({
    body,
    draft: new PendingFile(join(folder, name), { input }),
  }));
  for (const { body, draft } of drafts) draft.commit(body);
  process.stdout.write(`Wrote the workbench to ${escapeControls(folder)}. Any static host can serve it.\n`);
}

function isWorkbench(folder: string): boolean {
  const notice = join(folder, "LICENSES.txt");
  return existsSync(notice) && readFileSync(notice, "utf8").startsWith("The workbench includes");
}

function openBrowser(url: string): void {
  const openers: Record<string, string[]> = { darwin: ["open"], win32: ["cmd", "/c", "start", ""] };
  const [command, ...args] = openers[process.platform] ?? ["xdg-open"];
  const warn = (): void =>
    void process.stderr.write("warning: cannot open a browser; go to the address above\n");
  spawn(command, [...args, url], { stdio: "ignore", detached: true })
    .on("error", warn)
    .on("exit", (status) => status && warn())
    .unref();
}
