/** Reads a file of any supported format. */
import type { ReadOptions } from "../src/formats/options.ts";
import { type Reading as FileReading, readFile } from "../src/formats/parse.ts";
import { InputError } from "../src/model/input-error.ts";
import { LIMITS } from "../src/model/limits.ts";
import { reply } from "./ask.ts";

export interface Reading extends FileReading {
  readonly warnings: readonly string[];
}

/** Each edit validates the whole draft on the page's own thread, which would stall beyond this. */
const MOST_JOBS = 50_000;

async function read(file: Blob, options: ReadOptions): Promise<Reading> {
  if (file.size > LIMITS.fileBytes)
    throw new InputError(`the file is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB`);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new InputError("the file cannot be read; it may be a folder, or have changed since it was chosen");
  });
  const warnings: string[] = [];
  const reading = await readFile(new Uint8Array(bytes), {
    ...options,
    onWarning: (text) => warnings.push(text),
  });
  const { instance } = reading;
  if (instance.jobs.length > MOST_JOBS)
    throw new InputError(
      `there are ${instance.jobs.length} jobs, and the workbench opens up to ${MOST_JOBS}; pmtn solve takes more`,
    );
  return { ...reading, warnings };
}

self.onmessage = ({ data }: MessageEvent<{ file: Blob; options: ReadOptions }>) =>
  reply(() => read(data.file, data.options));
