/** Both ends of a question to a worker that is started for it, and ended with its answer. */
import { InputError } from "../src/model/input-error.ts";

type Reply<Result> = { result: Result } | { error: string } | { news: string };

export const WORKER_FAILED =
  "a background task failed; it may have run out of memory, or its script did not load";

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : `${error}`);

/** Bad input explains itself. Anything else is a fault of pmtn's. */
export const failureOf = (error: unknown): string =>
  error instanceof InputError ? error.message : `internal error: ${messageOf(error)}`;

/** `onNews` hears what the worker `tell`s before it answers. */
export function ask<Result>(
  name: string,
  question: unknown,
  signal?: AbortSignal,
  onNews?: (news: string) => void,
): Promise<Result> {
  const worker = new Worker(`./${name}.worker.js`);
  return new Promise<Result>((resolve, reject) => {
    signal?.addEventListener("abort", () => reject(signal.reason));
    worker.onmessage = ({ data }: MessageEvent<Reply<Result>>) => {
      if ("news" in data) onNews?.(data.news);
      else if ("error" in data) reject(new Error(data.error));
      else resolve(data.result);
    };
    worker.onerror = () => reject(new Error(WORKER_FAILED));
    worker.postMessage(question);
  }).finally(() => worker.terminate());
}

export const tell = (news: string): void => postMessage({ news });

export async function reply(work: () => unknown): Promise<void> {
  try {
    postMessage({ result: await work() });
  } catch (error) {
    postMessage({ error: failureOf(error) });
  }
}
