/** Messages above the workbench. Each topic holds one, which stays until it is dismissed or replaced. */
import { signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";

type Topic = "open" | "share" | "download" | "storage";

interface Notice {
  readonly tone: "muted" | "good" | "warn" | "bad";
  readonly title: string;
  readonly lines?: readonly string[];
  readonly controls?: ComponentChildren;
}

const notices = signal<Partial<Record<Topic, Notice>>>({});

/** With no notice, clears the topic. */
export function notify(topic: Topic, notice?: Notice): void {
  if (notice !== notices.peek()[topic]) notices.value = { ...notices.peek(), [topic]: notice };
}

export const tellOfMissingCode = (): void =>
  notify("open", { tone: "bad", title: "A part of the page did not load. Reload to try again." });

export function Notices(): JSX.Element {
  return (
    <section class="notices" aria-label="Messages" aria-live="polite">
      {Object.entries(notices.value).map(
        ([topic, notice]) =>
          notice && (
            <div
              key={topic}
              class={`card notice ${notice.tone}`}
              role={notice.tone === "bad" ? "alert" : undefined}
            >
              <div>
                <strong>{notice.title}</strong>
                {notice.lines?.map((line) => (
                  <p key={line}>{line}</p>
                ))}
                {notice.controls}
              </div>
              <button type="button" class="quiet" aria-label="Dismiss" onClick={() => notify(topic as Topic)}>
                ×
              </button>
            </div>
          ),
      )}
    </section>
  );
}
