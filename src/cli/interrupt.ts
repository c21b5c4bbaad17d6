import { EXIT } from "./exit-status.ts";

/** From now on, Ctrl-C sets the exit status and aborts the signal, and leaves the command to end by itself. */
export function interruptSignal(): AbortSignal {
  const interrupt = new AbortController();
  // The listener stays, because a wrapper such as `npm start` passes on the signal that the terminal also sends.
  process.on("SIGINT", () => {
    process.exitCode = EXIT.interrupted;
    interrupt.abort();
  });
  return interrupt.signal;
}
