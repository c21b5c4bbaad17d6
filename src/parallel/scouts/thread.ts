/** A scout's thread. It runs until it is ended from outside. */
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { problemOf } from "../../model/validate.ts";
import { solverFor } from "../../solver/pick.ts";
import { Exchange } from "../../solver/runtime/exchange.ts";
import { run } from "../../solver/runtime/task.ts";
import type { Errand } from "../../solver/scouts.ts";

const { instance, preemptive, seed }: Errand = workerData;
const port = parentPort as MessagePort;
const problem = { ...problemOf(instance), preemptive };
const solver = solverFor(problem, Infinity);
const exchange = new Exchange(problem, solver.incumbent, (find) => port.postMessage(find));
port.on("message", (find) => exchange.receive(find));
if (solver.scout) await run(solver.scout(seed), { deadline: Infinity, onPause: () => exchange.share() });
exchange.share();
