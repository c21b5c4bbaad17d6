/** Writes the exports. The page starts it on a download, so the renderers load only then. */
import { writeSolutionCsv } from "../src/formats/solution-csv.ts";
import { writeInstance } from "../src/formats/write.ts";
import { writeJson } from "../src/formats/write-json.ts";
import { type PlanFormat, writePlan } from "../src/formats/write-plan.ts";
import { InputError } from "../src/model/input-error.ts";
import type { SolutionInput } from "../src/model/solution.ts";
import { explanationHtml } from "../src/render/explanation/report.ts";
import { ganttSvg, ganttTikz, type Snapshot, snapshotSvg, snapshotTikz } from "../src/render/gantt/index.ts";
import { graphSvg } from "../src/render/graph-svg.ts";
import { reportHtml } from "../src/render/report.ts";
import { traceJson } from "../src/render/trace.ts";
import { reply } from "./ask.ts";
import type { Answer } from "./explain.worker.ts";
import type { Shown } from "./state.ts";

/** `solution` has a status and a bound only if the schedule is the solver's own answer. `view` is how the chart is shown. */
export type Material = Omit<Shown, "title"> & {
  readonly solution: SolutionInput;
  readonly view?: Omit<Snapshot, "instance" | "pieces">;
  readonly explained?: Pick<Answer, "instance" | "explanation" | "setting">;
};

const asPlan =
  (format: PlanFormat) =>
  ({ instance, pieces }: Material) =>
    writePlan(instance, { pieces }, format);

const WRITERS = {
  "instance.json": ({ instance }) => writeInstance(instance, "json"),
  "instance.csv": ({ instance }) => writeInstance(instance, "csv"),
  "instance.dot": ({ instance }) => writeInstance(instance, "dot"),
  "graph.svg": ({ instance, view }) => graphSvg(instance, { colourBy: view?.colourBy }),
  "solution.json": ({ solution }) => writeJson(solution),
  "solution.csv": writeSolutionCsv,
  "chart.svg": ({ instance, pieces, view }) =>
    view ? snapshotSvg({ instance, pieces, ...view }) : ganttSvg(instance, pieces),
  "chart.tex": ({ instance, pieces, view }) =>
    view ? snapshotTikz({ instance, pieces, ...view }) : ganttTikz(instance, pieces),
  "report.html": ({ instance, solution, pieces, analysis, view }) =>
    reportHtml(
      instance,
      { ...solution, pieces },
      { analysis, axis: view?.axis, rows: view?.rows, colourBy: view?.colourBy, marked: view?.marked },
    ),
  "explanation.html": ({ explained }) => {
    if (!explained) throw new InputError("there is no explanation yet");
    return explanationHtml(explained.instance, explained.explanation, explained.setting);
  },
  "trace.json": ({ instance, pieces }) => traceJson(instance, pieces),
  "plan.csv": asPlan("csv"),
  "plan.xlsx": asPlan("xlsx"),
  "plan.mmd": asPlan("mermaid"),
  "plan.xml": asPlan("msproject"),
} satisfies Record<string, (material: Material) => string | Promise<string | Uint8Array>>;

export type Written = keyof typeof WRITERS;

self.onmessage = ({ data }: MessageEvent<{ kind: Written; material: Material }>) =>
  reply(async () => new Blob([(await WRITERS[data.kind](data.material)) as BlobPart]));
