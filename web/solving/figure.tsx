import type { JSX } from "preact";

interface Props {
  readonly label: string;
  readonly text?: string;
  readonly note?: string;
}

export function Figure({ label, text = "–", note }: Props): JSX.Element {
  return (
    <div>
      <dt>{label}</dt>
      <dd class="figure" title={text} data-figure={label}>
        {text}
      </dd>
      <dd class="note" title={note}>
        {note}
      </dd>
    </div>
  );
}

/** The headline's first figure, which is read out when it changes. */
export function Status({
  label = "Status",
  tone,
  text,
  note,
}: Partial<Props> & { tone: string }): JSX.Element {
  return (
    <div class="status">
      <dt>{label}</dt>
      <dd class={`figure ${tone}`} aria-live="polite" data-figure={label}>
        {text}
      </dd>
      <dd class="note wrap">{note}</dd>
    </div>
  );
}
