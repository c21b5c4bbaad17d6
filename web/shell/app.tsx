import "./shell.css";
import "../files/source.css";
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { Result } from "../solving/result.tsx";
import { instance, isPlanned, shown } from "../state.ts";
import { Editor } from "../table/editor.tsx";
import { Chart } from "../views/chart.tsx";
import { Comparison } from "../views/comparison.tsx";
import { Explanation } from "../views/explanation.tsx";
import { Graph } from "../views/graph.tsx";
import { Structure, structureTitle } from "../views/structure.tsx";
import { draft } from "../work/history.ts";
import { Gallery } from "./gallery.tsx";
import { Header } from "./header.tsx";
import { lazy } from "./lazy.tsx";
import { Notices } from "./notices.tsx";
import { Panel } from "./panel.tsx";

const SourceCard = lazy(async () => (await import("../files/source-card.tsx")).SourceCard);

const source = computed(() => draft.value?.source);
const isStale = computed(() => shown.value !== undefined && shown.value.instance !== instance.value);

export function App(): JSX.Element {
  return (
    <>
      <Header />
      <Notices />
      {source.value && <SourceCard source={source.value} />}
      <main class={isPlanned.value ? "workbench planned" : "workbench"}>
        <div class="inputs">
          <Gallery />
          <Editor />
        </div>
        <div class="outputs">
          <Result />
          <Panel title="Schedule" isTitled isStale={isStale.value}>
            <Chart />
            <Comparison />
          </Panel>
          <Panel title="Why it takes so long">
            <Explanation />
          </Panel>
          <Panel title="Precedence">
            <Graph />
          </Panel>
          <Panel title={structureTitle.value} isStale={isStale.value}>
            <Structure />
          </Panel>
        </div>
      </main>
    </>
  );
}
