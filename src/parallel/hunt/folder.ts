/**
 * A hunt's files. The checkpoint is the one source of truth: it holds the tally of all units before `next`, and the
 * length that each list had then. Whatever a list gained later is cut off on resuming, as its units will run again.
 */
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { InputError } from "../../model/input-error.ts";
import { namedInstance } from "../../study/families/draft.ts";
import { makeFolder } from "../make-folder.ts";
import { isClaim, Lock } from "./lock.ts";
import type { HuntPlan } from "./plan.ts";
import { EMPTY_TALLY, type Sighting, type Tally } from "./tally.ts";

const FORMAT = "pmtn-hunt";
/** Goes up when the file's layout changes, or the instances that a unit's number stands for. */
const VERSION = 1;
const CHECKPOINT = "checkpoint.json";
const LISTS = { undecided: "undecided.jsonl", candidate: "candidates.jsonl" } as const;

type Listed = keyof typeof LISTS;

export interface HuntState {
  readonly next: number;
  readonly tally: Tally;
}

export const START: HuntState = { next: 0, tally: EMPTY_TALLY };

const digest = (data: unknown): string =>
  createHash("sha256")
    .update(`${JSON.stringify(data)}`)
    .digest("hex");

export class Folder {
  /** Where the last run stopped. */
  readonly resumed: HuntState;
  private readonly path: string;
  private readonly plan: HuntPlan;
  private readonly lock: Lock;
  private bytes: Record<Listed, number> = { undecided: 0, candidate: 0 };

  private constructor(path: string, plan: HuntPlan, lock: Lock) {
    this.path = path;
    this.plan = plan;
    this.lock = lock;
    this.resumed = this.attempt(() => {
      if (fs.existsSync(join(path, CHECKPOINT))) return this.resume();
      if (fs.readdirSync(path).some((name) => name !== `${CHECKPOINT}.tmp` && !isClaim(name)))
        throw new InputError(`${path} holds files but no hunt; choose an empty or a new folder`);
      return START;
    });
    this.checkpoint(this.resumed, []);
  }

  /** Keeps other hunts out until `close`. */
  static async open(path: string, plan: HuntPlan, signal?: AbortSignal): Promise<Folder> {
    let lock: Lock | undefined;
    try {
      if (fs.statSync(path, { throwIfNoEntry: false })?.isDirectory() === false)
        throw new InputError(`cannot use ${path} for the hunt: it is not a folder`);
      makeFolder(path);
      lock = await Lock.take(path, signal);
      return new Folder(path, plan, lock);
    } catch (error) {
      lock?.release();
      throw explained(error, path);
    }
  }

  close(): void {
    this.lock.release();
  }

  /** Records the state, with the candidates and undecided instances met since the last call. */
  checkpoint(state: HuntState, open: readonly Sighting[]): void {
    for (const [verdict, name] of Object.entries(LISTS) as [Listed, string][]) {
      const text = open
        .filter((sighting) => sighting.verdict === verdict)
        .map(({ unit, place, draft }) => ({
          name: `${verdict}-${unit}-${place}`,
          instance: namedInstance(draft),
        }))
        .map((line) => `${JSON.stringify(line)}\n`)
        .join("");
      if (text) this.attempt(() => writeDurably(join(this.path, name), "a", text));
      this.bytes[verdict] += Buffer.byteLength(text);
    }
    const hunt = { plan: this.plan, state, bytes: this.bytes };
    this.replace(
      CHECKPOINT,
      `${JSON.stringify({ format: FORMAT, version: VERSION, sha256: digest(hunt), hunt })}\n`,
    );
  }

  /** Replaces a file whole or not at all. */
  replace(name: string, text: string): void {
    const file = join(this.path, name);
    this.attempt(() => writeDurably(`${file}.tmp`, "w", text));
    this.attempt(() => fs.renameSync(`${file}.tmp`, file));
  }

  /** Removes the finds that an earlier run saved, beyond the first `count`. */
  trimFinds(count: number): void {
    this.attempt(() => {
      for (const name of fs.readdirSync(this.path)) {
        const rank = /^find-(\d+)\.(json|solution\.json|certificate\.jsonl)$/.exec(name)?.[1];
        if (Number(rank) > count) fs.rmSync(join(this.path, name));
      }
    });
  }

  private resume(): HuntState {
    const file = join(this.path, CHECKPOINT);
    const refuse = (reason: string): never => {
      throw new InputError(`cannot resume from ${file}: ${reason}; choose another folder`);
    };
    const text = fs.readFileSync(file, "utf8");
    let saved: { format: string; version: number; sha256: string; hunt: Saved } | undefined;
    try {
      saved = JSON.parse(text.trim());
    } catch {
      refuse("it is damaged");
    }
    if (saved?.format !== FORMAT) return refuse("it is not a hunt's checkpoint");
    if (saved.version !== VERSION) refuse("it is from another version of pmtn");
    if (saved.sha256 !== digest(saved.hunt)) refuse("it is damaged");
    const { plan, state, bytes } = saved.hunt;
    for (const key of Object.keys({ ...plan, ...this.plan }) as (keyof HuntPlan)[]) {
      const [was, is] = [plan, this.plan].map((each) => JSON.stringify(each[key] ?? "none"));
      if (was !== is) refuse(`it belongs to another hunt, with ${key} ${was} and not ${is}`);
    }
    for (const [verdict, name] of Object.entries(LISTS) as [Listed, string][]) {
      const size = fs.statSync(join(this.path, name), { throwIfNoEntry: false })?.size ?? 0;
      if (size < bytes[verdict]) refuse(`${name} has lost lines`);
      if (size > bytes[verdict]) fs.truncateSync(join(this.path, name), bytes[verdict]);
    }
    this.bytes = bytes;
    return state;
  }

  /** Every change to the folder goes through here, so none begins once the lock is lost. */
  private attempt<Result>(action: () => Result): Result {
    try {
      this.lock.renew();
      return action();
    } catch (error) {
      throw explained(error, this.path);
    }
  }
}

function explained(error: unknown, path: string): unknown {
  const { errno, message } = error as NodeJS.ErrnoException;
  return errno === undefined ? error : new InputError(`cannot use the folder ${path}: ${message}`);
}

interface Saved {
  readonly plan: HuntPlan;
  readonly state: HuntState;
  readonly bytes: Record<Listed, number>;
}

function writeDurably(file: string, flag: "a" | "w", text: string): void {
  const descriptor = fs.openSync(file, flag);
  try {
    fs.writeFileSync(descriptor, text);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}
