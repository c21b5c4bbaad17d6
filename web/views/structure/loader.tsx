import { useRef, useState } from "preact/hooks";
import { validateInstance } from "../../../src/model/validate.ts";
import { instance } from "../../state.ts";
import { Problems } from "../controls.tsx";
import { type Input, useTask } from "../use-task.ts";
import { EXAMPLES } from "./examples.ts";
import { begin, beginWithDraft } from "./trail.ts";

/** Takes a user's schedule for the draft, from a file or from text, or opens an example. */
export function Loader({ hasSamples }: { hasSamples: boolean }) {
  const picker = useRef<HTMLInputElement>(null);
  const [pasting, setPasting] = useState(false);
  const [text, setText] = useState("");
  const [asked, setAsked] = useState<Input<"readSchedule"> | undefined>(undefined);
  const request = asked?.instance === instance.value ? asked : undefined;
  const reply = useTask("readSchedule", request, ({ result }, { instance, source }) => {
    if (!result) return;
    const title = `Your schedule${typeof source === "string" ? "" : `: ${source.name}`}`;
    begin(instance, { title, pieces: result.pieces, explanation: result.warnings.join(" ") });
    setPasting(false);
  });
  const load = (source?: File | string): void =>
    setAsked(instance.value && source ? { instance: instance.value, source } : undefined);
  return (
    <>
      <div class="view-bar">
        <button type="button" disabled={!instance.value} onClick={() => picker.current?.click()}>
          Load a schedule…
        </button>
        <input
          ref={picker}
          type="file"
          hidden
          data-testid="schedule-file"
          onChange={({ currentTarget }) => {
            load(currentTarget.files?.[0]);
            currentTarget.value = "";
          }}
        />
        <button
          type="button"
          disabled={!instance.value}
          aria-expanded={pasting}
          onClick={() => setPasting(!pasting)}
        >
          Paste one
        </button>
        {hasSamples && (
          <select
            aria-label="Try a sample schedule"
            onChange={({ currentTarget }) => {
              const example = EXAMPLES[currentTarget.selectedIndex - 1];
              currentTarget.selectedIndex = 0;
              if (!example) return;
              load(undefined);
              const explanation = "This sample has replaced your jobs. Undo brings them back.";
              beginWithDraft(validateInstance(example.instance), {
                title: example.name,
                pieces: example.pieces,
                explanation,
              });
            }}
          >
            <option>Try a sample…</option>
            {EXAMPLES.map(({ name }) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        )}
        {request && !reply && <span class="view-note">Reading…</span>}
      </div>
      {pasting && (
        <div class="structure-paste">
          <textarea
            aria-label="A schedule as JSON or CSV"
            placeholder={"job,machine,start,end\na,1,0,1/2"}
            rows={5}
            spellcheck={false}
            value={text}
            onInput={(event) => setText(event.currentTarget.value)}
          />
          <button type="button" disabled={!text.trim()} onClick={() => load(text)}>
            Analyse it
          </button>
        </div>
      )}
      {reply?.problems && <Problems title="That schedule was not loaded." problems={reply.problems} />}
    </>
  );
}
