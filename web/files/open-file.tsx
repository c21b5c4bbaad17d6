import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { notify, tellOfMissingCode } from "../shell/notices.tsx";

type Ways = typeof import("./open.tsx");

/** The code that opens files loads with the first of them. */
const opening = (use: (ways: Ways) => unknown): void =>
  void import("./open.tsx").then(use, tellOfMissingCode);

function onPaste({ target, clipboardData }: ClipboardEvent): void {
  const field = "textarea, input:not([type=checkbox], [type=radio], [type=range])";
  if (target instanceof Element && target.closest(field)) return;
  // A spreadsheet offers a picture of its cells too, so text comes first.
  const [text, file] = [clipboardData?.getData("text/plain") ?? "", clipboardData?.files[0]];
  opening((ways) => (file && !text ? ways.openFile(file) : ways.openPasted(text)));
}

interface PickerProps {
  readonly text: string;
  readonly label: string;
  readonly onPick: (file: File) => void;
}

function Picker({ text, label, onPick }: PickerProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" onClick={() => input.current?.click()}>
        {text}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        aria-label={label}
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) onPick(file);
          currentTarget.value = "";
        }}
      />
    </>
  );
}

export const RunButton = (): JSX.Element => (
  <Picker
    text="Add a run's log…"
    label="Log of a run"
    onPick={(file) => opening((ways) => ways.openLog(file))}
  />
);

const openFile = (file: File): void => opening((ways) => ways.openFile(file));

/** The button that opens a file. While it is on the page, a file may be dropped anywhere too, and cells pasted. */
export function OpenFile(): JSX.Element {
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
    addEventListener("paste", onPaste, { signal: mounted.signal });
    return () => mounted.abort();
  }, []);

  return (
    <>
      <Picker text="Open…" label="Instance file" onPick={openFile} />
      {isOver && (
        <div class="drop">
          <strong>Drop a file to open it</strong>
          JSON, CSV, TSV, xlsx, DOT, STG, WfFormat, DAX, PSPLIB, Patterson, MS Project XML, or the log of a
          run
        </div>
      )}
    </>
  );
}
