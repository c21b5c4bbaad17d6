import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { messageOf } from "../ask.ts";
import { notify } from "../shell/notices.tsx";
import { ownShown } from "../solving/solver.ts";
import { instance } from "../state.ts";
import { draft } from "../work/history.ts";
import { fragmentOf, type Shared } from "./link.ts";

const LOOPBACK = ["localhost", "127.0.0.1", "[::1]"];

async function share(shared: Shared): Promise<void> {
  try {
    const link = new URL(await fragmentOf(shared), location.href).href;
    // The clipboard may be absent or refused, and the link is shown either way.
    const isCopied = await navigator.clipboard?.writeText(link).then(
      () => true,
      () => false,
    );
    const reach = LOOPBACK.includes(location.hostname)
      ? "This address works only on this computer; the part from # on opens in any copy of the workbench."
      : "Nothing is uploaded.";
    notify("share", {
      tone: "good",
      title: isCopied ? "Link copied" : "Copy this link",
      lines: [`The link holds the whole instance${shared.pieces ? " and your schedule" : ""}. ${reach}`],
      controls: (
        <input
          class="link"
          readOnly
          aria-label="Link"
          value={link}
          onFocus={(event) => event.currentTarget.select()}
        />
      ),
    });
  } catch (error) {
    notify("share", { tone: "bad", title: "Could not make a link", lines: [messageOf(error)] });
  }
}

export function Share(): JSX.Element {
  const current = instance.value;
  useEffect(() => () => notify("share"), [current]);
  return (
    <button
      type="button"
      disabled={!current}
      onClick={() =>
        current && share({ instance: current, pauses: draft.value?.pauses, pieces: ownShown.value?.pieces })
      }
    >
      Share
    </button>
  );
}
