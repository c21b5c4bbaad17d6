import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  fstatSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { InputError } from "../model/input-error.ts";
import { STANDARD_INPUT } from "./input.ts";
import { asInputError } from "./system-error.ts";

/** Characters that are gathered before each write. */
const BUFFER = 2 ** 16;

/** Files that an output must not replace, by their role. */
export type KeptFiles = Readonly<Record<string, string | readonly string[] | undefined>>;

/**
 * A file's next content, kept beside it until it is complete. The file is replaced whole or not at all, and keeps its
 * permissions and any symbolic link to it.
 */
export class PendingFile {
  private readonly doing: string;
  private readonly target: string;
  private readonly path: string;
  private readonly mode?: number;
  private descriptor?: number;
  private buffer = "";
  private failure?: unknown;

  /** Makes sure that the file can be written, and is none of the `others`. */
  constructor(file: string, others: KeptFiles) {
    this.doing = `cannot write ${file}`;
    const refuse = (reason: string): never => {
      throw new InputError(`${this.doing}: ${reason}`);
    };
    if (file === STANDARD_INPUT || /(^|[\\/])$/.test(file)) refuse("it must be the name of a file");
    try {
      const existing = statSync(file, { throwIfNoEntry: false });
      if (existing && !existing.isFile()) refuse("it is not a regular file");
      this.target = existing ? realpathSync(file) : placeOf(file);
      for (const [role, files = []] of Object.entries(others))
        if ([files].flat().some((other) => other && isSameFile(other, this.target, existing)))
          refuse(`it is the ${role} file`);
      if (existing) accessSync(file, constants.W_OK);
      this.mode = existing?.mode;
      this.path = join(dirname(this.target), `.pmtn-${Math.random().toString(36).slice(2)}.tmp`);
      writeFileSync(this.path, "", { flag: "wx" });
      rmSync(this.path);
    } catch (error) {
      throw asInputError(error, this.doing);
    }
  }

  /** Never throws, so that a full disk does not end the work that writes here. `commit` reports the failure. */
  write(text: string): void {
    if (this.failure) return;
    this.buffer += text;
    if (this.buffer.length >= BUFFER) this.attempt(() => this.flush());
  }

  /** Writes at once, and throws if that fails. It is for work that is of no use without the file. */
  append(text: string): void {
    this.write(text);
    this.attempt(() => this.flush());
    this.throwIfFailed();
  }

  /** Puts what has been written, and then `rest`, in the file's place. */
  commit(rest: string | Uint8Array = ""): void {
    this.attempt(() => {
      const descriptor = this.flush();
      writeFileSync(descriptor, rest);
      fsyncSync(descriptor);
      this.close();
      if (this.mode !== undefined) chmodSync(this.path, this.mode);
      renameSync(this.path, this.target);
    });
    this.throwIfFailed();
  }

  /** Removes what has been written, unless it was committed. */
  discard(): void {
    this.buffer = "";
    try {
      this.close();
      rmSync(this.path, { force: true });
    } catch {
      // A disk that has turned read-only keeps the draft. The failure to report is that of the write.
    }
  }

  private throwIfFailed(): void {
    if (this.failure) throw asInputError(this.failure, this.doing);
  }

  private attempt(action: () => void): void {
    try {
      if (!this.failure) action();
    } catch (error) {
      this.failure = error;
      this.discard();
    }
  }

  private flush(): number {
    this.descriptor ??= openSync(this.path, "wx", this.mode);
    writeFileSync(this.descriptor, this.buffer);
    this.buffer = "";
    return this.descriptor;
  }

  private close(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Where a file that does not exist yet would be. */
const placeOf = (file: string): string => join(realpathSync.native(dirname(file)), basename(file));

function isSameFile(other: string, target: string, existing: Stats | undefined): boolean {
  try {
    if (!existing) return other !== STANDARD_INPUT && placeOf(other) === target;
    const { dev, ino } = other === STANDARD_INPUT ? fstatSync(0) : statSync(other);
    return dev === existing.dev && ino === existing.ino;
  } catch {
    // Whoever uses the other file reports what is wrong with it.
    return false;
  }
}

/**
 * Tries a destination before any time is spent on its content, and returns the function that writes it. It must not be
 * one of `kept`.
 */
export function prepareOutput(
  file: string,
  extensions: readonly string[],
  kept: KeptFiles = {},
): (content: string | Uint8Array) => void {
  if (!extensions.includes(extname(file).toLowerCase()) || /[\\/]$/.test(file))
    throw new InputError(
      `cannot write ${file}: its name must end in ${extensions.join(", ").replace(/, (?!.*,)/, " or ")}`,
    );
  const draft = new PendingFile(file, kept);
  return (content) => draft.commit(content);
}

/** One file that cannot be written does not cost the user another. */
export function tryEach(...writes: (() => void)[]): void {
  const faults = writes.flatMap((write) => {
    try {
      write();
      return [];
    } catch (error) {
      if (error instanceof InputError) return error.faults;
      throw error;
    }
  });
  if (faults.length > 0) throw new InputError(faults);
}
