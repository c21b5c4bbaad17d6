/** Each way in replaces the draft, as one step of undo. What cannot be read changes nothing. */
import { writeInstanceJson } from "../../src/formats/write-json.ts";
import { ask, messageOf } from "../ask.ts";
import type { Request } from "../read.worker.ts";
import { notify } from "../shell/notices.tsx";
import { instance } from "../state.ts";
import { type Draft, draftOf } from "../work/draft.ts";
import { commit, draft } from "../work/history.ts";
import { withoutFlags } from "./flags.ts";
import type { Reading } from "./read.ts";
import { ReadOptions } from "./read-options.tsx";
import type { Opening } from "./source.ts";

let reading: AbortController | undefined;

/** Gives up any reading that has not ended. */
function begin(name: string): AbortSignal {
  reading?.abort();
  reading = new AbortController();
  notify("open", { tone: "muted", title: `Reading ${name}…` });
  return reading.signal;
}

/** `kept` is what the new draft has besides. */
export async function open(opening: Opening, kept: Partial<Draft> = {}): Promise<void> {
  const { file, log, isPasted } = opening;
  const name = isPasted ? "what was pasted" : (log ?? file).name;
  const signal = begin(name);
  try {
    const request: Request = { kind: "read", opening };
    const { instance, run, finishDate, columns, warnings, as } = await ask<Reading>("read", request, signal);
    const opened = draftOf(file.name, instance, run);
    const source = { ...opening, choices: { ...opening.choices, as }, columns, warnings, jobs: opened.jobs };
    commit({ ...opened, fileFinishDate: finishDate, source, ...kept });
    notify("open");
  } catch (error) {
    if (signal.aborted) return;
    const messages = messageOf(error).split("\n");
    notify("open", {
      tone: "bad",
      title: `Could not open ${name}`,
      lines: messages.map(withoutFlags),
      controls: (
        <ReadOptions
          messages={messages}
          choices={opening.choices}
          onChoose={(choices) => open({ ...opening, choices }, kept)}
        />
      ),
    });
  }
}

export const openPasted = (text: string): Promise<void> =>
  open({ file: new File([text], "Pasted cells"), choices: {}, isPasted: true });

/** The open graph. Its own file knows which jobs had no duration, so that is used until the jobs are edited. */
function openGraph(): Opening | undefined {
  const [now, valid] = [draft.value, instance.value];
  if (!now || !valid || now.calendar) return undefined;
  const { machines, objective } = valid;
  if (now.source?.jobs === now.jobs && !now.people) {
    const { file, choices } = now.source;
    return { file, choices: { ...choices, machines, objective } };
  }
  return {
    file: new File([writeInstanceJson(valid)], now.name),
    choices: { as: "instance", format: "json" },
  };
}

export async function openLog(log: File): Promise<void> {
  const graph = openGraph();
  if (graph) return open({ ...graph, log }, { pauses: draft.value?.pauses });
  const lines = ["A log gives the durations of a graph's jobs. Open the graph first, and then the log."];
  notify("open", { tone: "bad", title: `Could not open ${log.name}`, lines });
}

export async function openFile(file: File): Promise<void> {
  const signal = begin(file.name);
  const request: Request = { kind: "is-log", file, graph: openGraph() };
  const isLog = await ask<boolean>("read", request, signal).catch(() => false);
  if (!signal.aborted) await (isLog ? openLog(file) : open({ file, choices: {} }));
}
