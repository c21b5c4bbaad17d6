import { useEffect, useMemo, useState } from "preact/hooks";
import { WORKER_FAILED } from "../ask.ts";
import type { askedTasks } from "./asked-tasks.ts";
import type { Reply } from "./serve-tasks.ts";
import type { tasks } from "./tasks.ts";

type Tasks = typeof tasks & typeof askedTasks;
type TaskName = keyof Tasks;
export type Input<Name extends TaskName> = Parameters<Tasks[Name]>[0];
type Output<Name extends TaskName> = Awaited<ReturnType<Tasks[Name]>>;

const WORKERS: Record<TaskName, string> = {
  analyze: "analysis",
  chart: "analysis",
  layout: "analysis",
  normalize: "asked",
  solveOtherWay: "asked",
  readSchedule: "asked",
};

/** A worker that does one task at a time, and is started when it is first needed. */
class Runner {
  private worker?: Worker;
  private busy = false;

  run<Name extends TaskName>(name: Name, input: Input<Name>, done: (reply: Reply<Output<Name>>) => void) {
    this.worker ??= new Worker(`./${WORKERS[name]}.worker.js`);
    this.busy = true;
    this.worker.onmessage = ({ data }) => {
      this.busy = false;
      done(data);
    };
    this.worker.onerror = () => {
      this.close();
      done({ problems: [WORKER_FAILED] });
    };
    this.worker.postMessage({ name, input });
  }

  /** Most tasks never yield, so the only way to stop one is to end its worker. */
  cancel(): void {
    if (this.busy) this.close();
  }

  close(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.busy = false;
  }
}

/**
 * Runs a task off the main thread for each new `input`, and abandons the one before.
 * Gives the reply to the current input only, and passes it to `onReply` once.
 */
export function useTask<Name extends TaskName>(
  name: Name,
  input: Input<Name> | undefined,
  onReply?: (reply: Reply<Output<Name>>, input: Input<Name>) => void,
): Reply<Output<Name>> | undefined {
  const runner = useMemo(() => new Runner(), []);
  const [last, setLast] = useState<{ input: Input<Name>; reply: Reply<Output<Name>> } | undefined>(undefined);
  useEffect(() => () => runner.close(), []);
  useEffect(() => {
    if (input === undefined) return;
    runner.run(name, input, (reply) => {
      setLast({ input, reply });
      onReply?.(reply, input);
    });
    return () => runner.cancel();
  }, [input]);
  return last && last.input === input ? last.reply : undefined;
}
