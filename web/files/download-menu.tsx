import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { answer, currentShown } from "../solving/solver.ts";
import { instance } from "../state.ts";
import { download, type Export } from "./download.ts";

interface Group {
  readonly title: string;
  readonly applies?: () => unknown;
  readonly isReady: () => unknown;
  readonly items: Record<string, Export>;
}

const GROUPS: readonly Group[] = [
  {
    title: "Plan",
    applies: () => instance.value?.calendar,
    isReady: () => currentShown.value,
    items: { CSV: "plan.csv", Excel: "plan.xlsx", Mermaid: "plan.mmd", "MS Project": "plan.xml" },
  },
  {
    title: "Instance",
    isReady: () => instance.value,
    items: { JSON: "instance.json", CSV: "instance.csv", DOT: "instance.dot", "Graph SVG": "graph.svg" },
  },
  {
    title: "Solution",
    isReady: () => currentShown.value,
    items: {
      JSON: "solution.json",
      CSV: "solution.csv",
      "HTML report": "report.html",
      "Perfetto trace": "trace.json",
    },
  },
  {
    title: "Chart",
    isReady: () => currentShown.value,
    items: { SVG: "chart.svg", PNG: "chart.png", TikZ: "chart.tex" },
  },
  { title: "Proof", isReady: () => answer.value?.certificate, items: { Certificate: "certificate.jsonl" } },
];

export function DownloadMenu(): JSX.Element {
  const menu = useRef<HTMLDivElement>(null);
  return (
    <>
      <button type="button" popovertarget="downloads">
        Download
      </button>
      <div id="downloads" class="card menu" popover="auto" ref={menu}>
        {GROUPS.filter(({ applies }) => !applies || applies()).map(({ title, isReady, items }) => (
          <fieldset key={title} class="toolbar" disabled={!isReady()}>
            <legend>{title}</legend>
            {Object.entries(items).map(([label, kind]) => (
              <button
                key={kind}
                type="button"
                onClick={() => {
                  menu.current?.hidePopover();
                  download(kind);
                }}
              >
                {label}
              </button>
            ))}
          </fieldset>
        ))}
      </div>
    </>
  );
}
