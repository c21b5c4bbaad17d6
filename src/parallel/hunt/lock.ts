/**
 * Keeps a folder to one hunt at a time, on one machine or several that share it.
 *
 * Each claimant makes a file of its own and only then looks for others, so of two claimants at least one sees the other.
 * A name is never used again, so removing a dead claim cannot remove a live one. A holder rewrites its file every second
 * and before each change to the folder. So one that was taken for dead, as when it was suspended, finds out and stops.
 */
import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../../model/input-error.ts";

const HEARTBEAT_MILLISECONDS = 1_000;
const SILENCE_MILLISECONDS = 30_000;
const POLL_MILLISECONDS = 100;

/** The process, its machine, and a random part. */
const CLAIM = /^([1-9]\d*)@(.*)\.[0-9a-f]{16}\.lock$/;

const thisMachine = (): string => encodeURIComponent(hostname());

export const isClaim = (name: string): boolean => CLAIM.test(name);

export class Lock {
  private readonly folder: string;
  private readonly name = `${process.pid}@${thisMachine()}.${randomBytes(8).toString("hex")}.lock`;
  private readonly file: string;
  private readonly heartbeat: NodeJS.Timeout;

  private constructor(folder: string) {
    this.folder = folder;
    this.file = join(folder, this.name);
    fs.writeFileSync(this.file, "\n", { flag: "wx" });
    this.heartbeat = setInterval(() => quietly(() => this.renew()), HEARTBEAT_MILLISECONDS).unref();
  }

  /** Throws if another hunt has the folder, or if the signal ends the wait to find that out. */
  static async take(folder: string, signal?: AbortSignal): Promise<Lock> {
    const lock = new Lock(folder);
    try {
      for (const name of fs.readdirSync(folder)) if (name !== lock.name) await lock.outlast(name, signal);
      return lock;
    } catch (error) {
      lock.release();
      throw error;
    }
  }

  /** Throws if the lock is lost. */
  renew(): void {
    if (withFile(this.file, "r+", (descriptor) => fs.writeSync(descriptor, "\n")) === undefined)
      throw new InputError(
        `this hunt has lost its lock on ${this.folder}: another has taken over, or the lock was removed`,
      );
  }

  release(): void {
    clearInterval(this.heartbeat);
    quietly(() => fs.rmSync(this.file));
  }

  /** Watches another claim until it shows life or is dead. Both times are the file system's, so machines' clocks may differ. */
  private async outlast(name: string, signal?: AbortSignal): Promise<void> {
    const [, pid, machine] = CLAIM.exec(name) ?? [];
    if (pid === undefined) return;
    const file = join(this.folder, name);
    const [first, since] = [writtenAt(file), performance.now()];
    for (let last = first; last !== undefined; last = writtenAt(file)) {
      if (machine === thisMachine() && hasEnded(Number(pid))) break;
      const silence = Math.max((writtenAt(this.file) ?? last) - last, performance.now() - since);
      if (last === first && silence > SILENCE_MILLISECONDS) break;
      if (last !== first || signal?.aborted)
        throw new InputError(
          `${this.folder} is in use by another hunt, process ${pid} on ${machine}; stop that one, or choose another folder`,
        );
      await sleep(POLL_MILLISECONDS);
    }
    fs.rmSync(file, { force: true });
  }
}

/** Nothing if the file is gone. Opening it makes a network file system ask its server, where `stat` may use a cache. */
function withFile(file: string, flag: "r" | "r+", use: (descriptor: number) => number): number | undefined {
  try {
    const descriptor = fs.openSync(file, flag);
    try {
      return use(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
  } catch (error) {
    if (["ENOENT", "ESTALE"].includes((error as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw error;
  }
}

const writtenAt = (file: string): number | undefined =>
  withFile(file, "r", (descriptor) => fs.fstatSync(descriptor).mtimeMs);

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ESRCH";
  }
}

/** A missed heartbeat is reported by the next change to the folder, and a claim that stays behind goes silent. */
function quietly(action: () => void): void {
  try {
    action();
  } catch {}
}
