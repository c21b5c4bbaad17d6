import { writeFileSync } from "node:fs";
import { Socket } from "node:net";
import type { Writable } from "node:stream";
import { asInputError } from "./system-error.ts";

/** From now on, each write to standard output is finished, or else `onFailure` is told why, once. */
export function guardStandardOutput(onFailure: (message: string) => void): void {
  const stream: Writable = process.stdout;
  // Terminals and pipes are sockets, which finish their writes. To a file, Node writes once and drops what did not fit.
  if (!(stream instanceof Socket)) {
    stream._write = (chunk: Buffer, _, done) => {
      try {
        writeFileSync(process.stdout.fd, chunk);
      } catch (error) {
        return done(error as Error);
      }
      done();
    };
  }
  let hasFailed = false;
  stream.on("error", (error: NodeJS.ErrnoException) => {
    // A reader that leaves early, such as `head`, is not an error.
    if (error.code === "EPIPE" || hasFailed) return;
    hasFailed = true;
    onFailure((asInputError(error, "cannot write to standard output") as Error).message);
  });
}
