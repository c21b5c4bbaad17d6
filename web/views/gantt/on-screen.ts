import { signal } from "@preact/signals";
import type { Snapshot } from "../../../src/render/gantt/index.ts";

/** How the main chart is shown, so that a download can be the same. It is absent while there is no chart. */
export const onScreen = signal<Omit<Snapshot, "instance" | "pieces"> | undefined>();
