import { ask, messageOf } from "../ask.ts";
import type { Material, Written } from "../export.worker.ts";
import { notify } from "../shell/notices.tsx";
import { answer, currentShown } from "../solving/solver.ts";
import { instance, solved } from "../state.ts";
import { explained } from "../views/explanation/state.ts";
import { onScreen } from "../views/gantt/on-screen.ts";
import { draft } from "../work/history.ts";

/** Each is the end of its file's name. */
export type Export = Written | "chart.png" | "certificate.jsonl";

/** Pixels. Browsers draw nothing on a canvas with a much longer side. */
const LONGEST_SIDE = 16_000;

/** Saves an export of the draft as it is now, or of the schedule that the chart shows for it. */
export async function download(kind: Export): Promise<void> {
  const stem = (draft.value?.name ?? "")
    .replace(/\.\w+$/, "")
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .slice(0, 60);
  const name = `${stem || "pmtn"}-${kind}`;
  const slow = setTimeout(() => notify("download", { tone: "muted", title: `Writing ${name}…` }), 500);
  try {
    const href = URL.createObjectURL(await contentOf(kind));
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    notify("download");
  } catch (error) {
    notify("download", { tone: "bad", title: `Could not write ${name}`, lines: [messageOf(error)] });
  } finally {
    clearTimeout(slow);
  }
}

async function contentOf(kind: Export): Promise<Blob> {
  if (kind === "chart.png") return pngOf(await contentOf("chart.svg"));
  if (kind === "certificate.jsonl") {
    if (!answer.value?.certificate) throw new Error("there is no certificate yet");
    return answer.value.certificate;
  }
  if (!instance.value) throw new Error("the instance has errors");
  const { pieces = [], analysis } = currentShown.value ?? {};
  const solution = solved.value?.solution.pieces === pieces ? solved.value.solution : { pieces };
  const material: Material = {
    instance: instance.value,
    pieces,
    analysis,
    solution,
    view: onScreen.value,
    explained: explained.value,
  };
  return ask<Blob>("export", { kind, material });
}

/** A worker cannot draw an SVG, so the page does. */
async function pngOf(svg: Blob): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = Math.min(2, LONGEST_SIDE / Math.max(image.width, image.height));
  const canvas = new OffscreenCanvas(Math.ceil(scale * image.width), Math.ceil(scale * image.height));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
