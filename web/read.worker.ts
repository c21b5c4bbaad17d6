/** Reads what the user opens, drops or pastes. */

import { parseSolution } from "../src/formats/parse.ts";
import type { Instance } from "../src/model/instance.ts";
import { partitionOf, scheduleData } from "../src/theory/partition.ts";
import { reply } from "./ask.ts";
import { isLog, read } from "./files/read.ts";
import type { Opening } from "./files/source.ts";

export type Request =
  | { kind: "read"; opening: Opening }
  | { kind: "is-log"; file: File; graph?: Opening }
  | { kind: "schedule"; instance: Instance; text: string };

self.onmessage = ({ data }: MessageEvent<Request>) =>
  reply(() => {
    if (data.kind === "read") return read(data.opening);
    if (data.kind === "is-log") return isLog(data.file, data.graph);
    return scheduleData(partitionOf(data.instance, parseSolution(data.text))).pieces;
  });
