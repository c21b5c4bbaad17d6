import { appendFileSync, existsSync, readFileSync, truncateSync } from "node:fs";
import { Refusal } from "../environment.ts";
import type { Reply, SolverName } from "./child.ts";

/** What makes two runs the same. */
export interface Key {
  readonly name: string;
  readonly solver: SolverName;
  readonly preemption: boolean;
  readonly limit: number;
  readonly threads: number;
}

export interface Result extends Key, Pick<Reply, "seconds" | "firstSeconds"> {
  /** Whether the solver claimed the optimum within the limit. */
  readonly proved: boolean;
  /** That of the schedule, by `check`. It and the bound are absent if the process had to be killed. */
  readonly value?: string;
  readonly bound?: string;
}

const textOf = ({ name, solver, preemption, limit, threads }: Key): string =>
  JSON.stringify([name, solver, preemption, limit, threads]);

/** Results, one a line in a file if there is one, so that a long suite can be stopped and resumed. */
export class Journal {
  private readonly file?: string;
  private readonly results = new Map<string, Result>();

  constructor(file?: string) {
    this.file = file;
    if (!file || !existsSync(file)) return;
    const lines = readFileSync(file, "utf8").split("\n");
    const unfinished = lines.pop() as string;
    for (const [i, line] of lines.entries()) {
      const result = resultIn(line, `${file}, line ${i + 1}`);
      this.results.set(textOf(result), result);
    }
    // A run that was stopped while it wrote leaves part of a line.
    if (unfinished === "") return;
    if (!unfinished.startsWith("{")) throw new Refusal(`${file} is not a file of results`);
    truncateSync(file, readFileSync(file).lastIndexOf("\n") + 1);
  }

  find(key: Key): Result | undefined {
    return this.results.get(textOf(key));
  }

  add(result: Result): void {
    this.results.set(textOf(result), result);
    if (this.file) appendFileSync(this.file, `${JSON.stringify(result)}\n`);
  }
}

function resultIn(line: string, place: string): Result {
  try {
    const result = JSON.parse(line);
    if (typeof result.solver === "string") return result;
  } catch {}
  throw new Refusal(`${place} is not a result`);
}
