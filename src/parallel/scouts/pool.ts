import { Worker } from "node:worker_threads";
import type { Find } from "../../solver/runtime/exchange.ts";
import type { OpenPool } from "../../solver/scouts.ts";

/** Starts a thread for each errand. Each find goes to the others too. A thread that fails, as for lack of memory, only stops helping. */
export const openPool: OpenPool = (errands, onFind) => {
  const workers: Worker[] = [];
  const send = (find: Find, from?: Worker): void => {
    for (const worker of workers) if (worker !== from) worker.postMessage(find);
  };
  for (const errand of errands) {
    let worker: Worker;
    try {
      worker = new Worker(new URL("./thread.js", import.meta.url), { workerData: errand, execArgv: [] });
    } catch {
      break;
    }
    workers.push(worker);
    worker.on("error", () => {});
    worker.on("message", (find: Find) => {
      onFind(find);
      send(find, worker);
    });
    worker.unref();
  }
  return {
    send,
    close() {
      for (const worker of workers) void worker.terminate();
    },
  };
};
