import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { ParseOptions } from "../../src/formats/options.ts";
import { ask, messageOf } from "../ask.ts";
import type { Reading } from "../read.worker.ts";
import { notify } from "../shell/notices.tsx";
import { draftOf } from "../work/draft.ts";
import { commit } from "../work/history.ts";
import { ReadOptions, withoutFlags } from "./read-options.tsx";

let reading: AbortController | undefined;

/** Replaces the draft, as one step of undo. A file that cannot be read changes nothing. */
async function openFile(file: File, options: ParseOptions = {}): Promise<void> {
  reading?.abort();
  reading = new AbortController();
  const { signal } = reading;
  const tell = (tone: "warn" | "bad", title: string, messages: readonly string[]): void =>
    notify("open", {
      tone,
      title,
      lines: messages.map(withoutFlags),
      controls: (
        <ReadOptions messages={messages} options={options} onChoose={(chosen) => openFile(file, chosen)} />
      ),
    });
  notify("open", { tone: "muted", title: `Reading ${file.name}…` });
  try {
    const { instance, run, warnings } = await ask<Reading>(
      "read",
      { file, options: { ...options, name: file.name } },
      signal,
    );
    commit(draftOf(file.name, instance, run));
    if (warnings.length > 0) tell("warn", `Opened ${file.name}, with warnings`, warnings);
    else notify("open");
  } catch (error) {
    if (!signal.aborted) tell("bad", `Could not open ${file.name}`, messageOf(error).split("\n"));
  }
}

/** The button that opens a file. While it is on the page, a file may be dropped anywhere too. */
export function OpenFile(): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const [isOver, setOver] = useState(false);

  useEffect(() => {
    const mounted = new AbortController();
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      // A view may take a file for itself, as a schedule.
      const isOurs = !event.defaultPrevented;
      event.preventDefault();
      setOver(
        isOurs && (event.type === "dragover" || (event.type === "dragleave" && event.relatedTarget !== null)),
      );
      if (event.type !== "drop" || !isOurs) return;
      const { files } = event.dataTransfer;
      if (files.length === 1) openFile(files[0]);
      else notify("open", { tone: "bad", title: "Drop one file at a time" });
    };
    for (const type of ["dragover", "dragleave", "drop"] as const)
      addEventListener(type, onDrag, { signal: mounted.signal });
    return () => mounted.abort();
  }, []);

  return (
    <>
      <button type="button" onClick={() => picker.current?.click()}>
        Open…
      </button>
      <input
        ref={picker}
        type="file"
        hidden
        aria-label="Instance file"
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) openFile(file);
          currentTarget.value = "";
        }}
      />
      {isOver && (
        <div class="drop">
          <strong>Drop a file to open it</strong>
          JSON, CSV, TSV, xlsx, DOT, STG, WfFormat, DAX, PSPLIB, Patterson or MS Project XML
        </div>
      )}
    </>
  );
}
