/** The links of project tools. The model has only finish-to-start, and a lag on one becomes a job that only waits. */
import type { JobInput } from "../model/instance.ts";
import { lagId } from "../model/lag.ts";
import { counted } from "../model/words.ts";
import type { ParseOptions } from "./options.ts";

export const LINK_KINDS = {
  FS: "finish-to-start",
  SS: "start-to-start",
  FF: "finish-to-finish",
  SF: "start-to-finish",
} as const;

export type LinkKind = keyof typeof LINK_KINDS;

/** Dropped links that a warning names. */
const MOST_LISTED = 100;

/**
 * The wait on the link from `from` to `to`. It comes after the jobs in `after`, which are several if `from` is a summary,
 * and the caller puts `to` after it. `taken` holds the ids in use, and gets the new one.
 */
export function lagJob(
  link: { readonly from: string; readonly to: string; readonly duration: string },
  taken: Set<string>,
  after: readonly string[] = [link.from],
): JobInput {
  const stem = lagId(link.from, link.to);
  let id = stem;
  for (let copy = 2; taken.has(id); copy++) id = `${stem} (${copy})`;
  taken.add(id);
  return { id, duration: link.duration, weight: "0", after, needs: {} };
}

/** What a link is, such as "a start-to-start link", if the model lacks it. */
export function lackingLink(kind: LinkKind, hasNegativeLag: boolean): string | undefined {
  if (kind !== "FS") return `a ${LINK_KINDS[kind]} link`;
  return hasNegativeLag ? "a link with a negative lag" : undefined;
}

/** `link` is the link as the file has it, and `what` is from `lackingLink`. */
export const linkRefusal = (link: string, what: string): string =>
  `${link} is ${what}, which the model lacks; change it, or drop all such links with --drop-links`;

/** Lists what `dropLinks` dropped. */
export function reportDropped(links: readonly string[], { onWarning }: ParseOptions): void {
  if (links.length === 0) return;
  const more = links.length > MOST_LISTED ? `; and ${links.length - MOST_LISTED} more` : "";
  onWarning?.(
    `dropped ${counted(links.length, "link")} that the model lacks, so the answer is for a looser plan: ${links.slice(0, MOST_LISTED).join("; ")}${more}`,
  );
}
