import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { EXAMPLES, type Example, exampleDraft } from "../work/examples.ts";
import { commit, draft } from "../work/history.ts";
import { notify, tellOfMissingCode } from "./notices.tsx";

function open(example: Example, size?: number): void {
  notify("open");
  if (example.make) commit(exampleDraft(example, size));
  else
    import("../work/file-examples.ts").then(
      ({ openFileExample }) => openFileExample(example),
      tellOfMissingCode,
    );
}

export function Gallery(): JSX.Element {
  const current = draft.value?.example;
  const chosen = EXAMPLES.find(({ id }) => id === current?.id);
  const [dragged, setDragged] = useState<number>();
  const size = dragged ?? current?.size;
  return (
    <section class="card gallery" aria-labelledby="examples">
      <header>
        <h2 id="examples">Examples</h2>
        <span class="muted">
          {current?.isEdited ? `${chosen?.title}, edited` : "or paste a spreadsheet's cells"}
        </span>
      </header>
      <div class="choices">
        {EXAMPLES.map((example) => (
          <button
            key={example.id}
            type="button"
            aria-pressed={example === chosen && !current?.isEdited}
            onClick={() => open(example)}
          >
            {example.title}
          </button>
        ))}
      </div>
      {chosen && <p class="muted">{chosen.about}</p>}
      {chosen?.size && (
        <div class="size">
          <label for="size">{chosen.size.label}</label>
          <input
            key={chosen.id}
            id="size"
            type="range"
            min={chosen.size.least}
            max={chosen.size.most}
            step={chosen.size.step}
            value={size}
            onInput={({ currentTarget }) => setDragged(currentTarget.valueAsNumber)}
            onPointerUp={() => dragged === current?.size && setDragged(undefined)}
            onChange={({ currentTarget }) => {
              setDragged(undefined);
              open(chosen, currentTarget.valueAsNumber);
            }}
          />
          <span aria-hidden="true">{size}</span>
        </div>
      )}
    </section>
  );
}
