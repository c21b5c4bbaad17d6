/** Opens the server's instance, else a shared link, else the saved work, else an example. Undo leads back to saved work. */
import { batch } from "@preact/signals";
import type { Instance } from "../../src/model/instance.ts";
import type { SolutionPiece } from "../../src/model/solution.ts";
import { ask, messageOf } from "../ask.ts";
import { contentOf, LINK_PREFIX } from "../files/link.ts";
import type { Reading } from "../files/read.ts";
import type { Request } from "../read.worker.ts";
import { notify } from "../shell/notices.tsx";
import { beginOnceSolved } from "../views/structure/trail.ts";
import { type Draft, draftOf } from "./draft.ts";
import { EXAMPLES, exampleDraft } from "./examples.ts";
import { commit, draft } from "./history.ts";
import { keepSaved, savedDrafts } from "./saved.ts";
import { recall, remember } from "./storage.ts";

export async function openWork(): Promise<void> {
  const saved = savedDrafts();
  const fragment = takeFragment();
  const served = await servedDraft(saved.length > 0);
  const shared = fragment && !served ? await sharedWork(fragment) : undefined;
  const first = served ?? shared?.draft ?? (saved.length > 0 ? undefined : exampleDraft(EXAMPLES[0]));
  batch(() => {
    for (const step of saved) commit(step);
    if (first) commit(first);
  });
  if (shared) showSchedule(shared);
  if (shared && saved.length > 0) tellOfUndo();
  if (served && fragment) {
    const controls = (
      <button type="button" onClick={() => openLink(fragment)}>
        Open the link's instance
      </button>
    );
    notify("open", {
      tone: "warn",
      title: `This is ${served.name}, and the link holds an instance too`,
      controls,
    });
  }
  keepSaved();
  addEventListener("hashchange", () => openLink(takeFragment()));
}

/** The link leaves the address, so that a reload keeps the edits made since. */
function takeFragment(): string | undefined {
  const { hash, pathname, search } = location;
  if (!hash.startsWith(LINK_PREFIX)) return undefined;
  history.replaceState(null, "", pathname + search);
  return hash;
}

/** A tab that is reloaded keeps its edits, so it takes the same instance from the server only once. */
async function servedDraft(hasSaved: boolean): Promise<Draft | undefined> {
  try {
    const text = await (await fetch("./instance.json", { cache: "no-store" })).text();
    const served: { name: string; instance: Instance } | null = JSON.parse(text);
    const mark = fingerprint(text);
    if (!served || (hasSaved && recall("sessionStorage", "served") === mark)) return undefined;
    remember("sessionStorage", "served", mark);
    return draftOf(served.name, served.instance);
  } catch {
    // A static host may answer with a page of its own.
    return undefined;
  }
}

/** FNV-1a, with the length. */
function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return `${text.length}:${hash}`;
}

interface SharedWork {
  readonly draft: Draft;
  readonly pieces?: readonly SolutionPiece[];
}

async function sharedWork(fragment: string): Promise<SharedWork | undefined> {
  try {
    const { pauses, schedule, ...content } = await contentOf(fragment);
    const file = new File([content.instance], "link");
    const { instance } = await ask<Reading>("read", {
      kind: "read",
      opening: { file, choices: { as: "instance", format: "json" } },
    } satisfies Request);
    const request: Request | undefined = schedule && {
      kind: "schedule",
      instance,
      text: await schedule.text(),
    };
    const pieces = request && (await ask<SolutionPiece[]>("read", request));
    return { draft: { ...draftOf("Shared instance", instance), pauses }, pieces };
  } catch (error) {
    notify("open", { tone: "bad", title: "Could not open the link", lines: messageOf(error).split("\n") });
    return undefined;
  }
}

function showSchedule({ pieces }: SharedWork): void {
  if (pieces) beginOnceSolved({ title: "Your schedule: from the link", pieces });
}

async function openLink(fragment: string | undefined): Promise<void> {
  const shared = fragment && (await sharedWork(fragment));
  if (!shared) return;
  commit(shared.draft);
  showSchedule(shared);
  tellOfUndo();
}

function tellOfUndo(): void {
  notify("open", {
    tone: "good",
    title: "Opened a shared instance",
    lines: ["Undo brings back your earlier work."],
  });
  const opened = draft.peek();
  const stop = draft.subscribe((now) => {
    if (now === opened) return;
    notify("open");
    stop();
  });
}
