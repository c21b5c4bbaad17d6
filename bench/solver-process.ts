import { type ChildProcess, fork } from "node:child_process";

/** Seconds past the limit at which a process is killed. */
export const GRACE = 2;
/** Seconds to load and warm up. */
const START_UP = 120;
const OUT_OF_MEMORY = /out of memory|bad_alloc|Cannot enlarge memory|Aborted\(OOM/i;

/** The child's next message, or nothing if it had to be killed or ran out of memory. Any other end is an error. */
function nextMessage<Message>(child: ChildProcess, seconds: number): Promise<Message | undefined> {
  return new Promise((resolve, reject) => {
    let errors = "";
    const timer = setTimeout(() => child.kill("SIGKILL"), 1000 * seconds);
    const onErrors = (text: Buffer): void => {
      errors += text;
    };
    const onClose = (status: number | null, signal: string | null): void => {
      clearTimeout(timer);
      if (child.killed || OUT_OF_MEMORY.test(errors)) resolve(undefined);
      else
        reject(new Error(`its process ended with ${signal ?? `status ${status}`}\n${errors.slice(-2000)}`));
    };
    child.stderr?.on("data", onErrors);
    child.once("close", onClose).once("message", (message) => {
      if (child.killed) return;
      clearTimeout(timer);
      child.off("close", onClose).stderr?.off("data", onErrors);
      resolve(message as Message);
    });
  });
}

/**
 * One solver in a process of its own, one task at a time. Its module warms up, says "ready", and answers each message.
 * The process stays warm until it has to be killed.
 */
export class SolverProcess<Task extends { readonly limit: number }, Reply> {
  private readonly start: () => ChildProcess;
  private child?: ChildProcess;

  constructor(module: URL, args: readonly string[]) {
    this.start = () => fork(module, args, { stdio: ["ignore", "ignore", "pipe", "ipc"] });
  }

  /** Nothing if the process overran the limit, or ran out of memory. */
  async answer(task: Task): Promise<Reply | undefined> {
    if (!this.child) {
      this.child = this.start();
      if (!(await nextMessage(this.child, START_UP)))
        throw new Error(`it did not start within ${START_UP} s`);
    }
    this.child.send(task);
    const reply = await nextMessage<Reply>(this.child, task.limit + GRACE);
    if (!reply) this.close();
    return reply;
  }

  close(): void {
    this.child?.kill("SIGKILL");
    this.child = undefined;
  }
}
