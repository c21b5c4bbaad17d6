/** The worker's end of `useTask`. */
import { failureOf } from "../ask.ts";

export type Reply<T> = { result: T; problems?: undefined } | { result?: undefined; problems: string[] };

export function serveTasks(tasks: Record<string, (input: never) => unknown>): void {
  self.onmessage = async ({ data }: MessageEvent<{ name: string; input: never }>) => {
    try {
      postMessage({ result: await tasks[data.name](data.input) });
    } catch (error) {
      postMessage({ problems: failureOf(error).split("\n") });
    }
  };
}
