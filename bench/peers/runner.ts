import { type ChildProcess, fork } from "node:child_process";
import { check } from "pmtn";
import type { Family } from "./families.ts";
import { caseName, type Result } from "./results.ts";
import type { Answer, SolverName, Task } from "./solver.ts";

/** Seconds past the limit at which a process is killed. */
const GRACE = 2;
/** Seconds to load and warm up. */
const START_UP = 120;
const OUT_OF_MEMORY = /out of memory|bad_alloc|Cannot enlarge memory|Aborted\(OOM/i;

type Timed = { readonly result: Answer; readonly seconds: number };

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

/** One solver in a process of its own, one run at a time. The process stays warm until it has to be killed. */
export class Runner {
  private readonly solver: SolverName;
  private child?: ChildProcess;

  constructor(solver: SolverName) {
    this.solver = solver;
  }

  /** The result's value is that of the solver's schedule, by `check`. An infeasible schedule throws. */
  async run(
    { slots, formulation, make, name }: Family,
    jobs: number,
    seed: number,
    limit: number,
  ): Promise<Result> {
    const { solver } = this;
    const key = { family: name, jobs, seed, solver };
    const instance = make({ jobs, seed });
    const timed = await this.answer({ instance, slots, formulation, limit }).catch((cause) => {
      throw new Error(`${solver} failed on ${caseName(key)}`, { cause });
    });
    if (!timed) return { ...key, proved: false, seconds: limit + GRACE, killed: true };

    const { result, seconds } = timed;
    const checked = result.pieces && check(instance, { pieces: result.pieces });
    if (checked && !checked.valid) {
      throw new Error(
        `${solver}'s schedule for ${caseName(key)} is infeasible: ${checked.problems.join("; ")}`,
      );
    }
    return {
      ...key,
      proved: result.optimal && seconds <= limit,
      seconds,
      value: checked?.value,
      bound: result.bound,
    };
  }

  close(): void {
    this.child?.kill("SIGKILL");
    this.child = undefined;
  }

  private async answer(task: Task): Promise<Timed | undefined> {
    if (!this.child) {
      this.child = fork(new URL("child.ts", import.meta.url), [this.solver], {
        stdio: ["ignore", "ignore", "pipe", "ipc"],
      });
      if (!(await nextMessage(this.child, START_UP)))
        throw new Error(`it did not start within ${START_UP} s`);
    }
    this.child.send(task);
    const timed = await nextMessage<Timed>(this.child, task.limit + GRACE);
    if (!timed) this.close();
    return timed;
  }
}
