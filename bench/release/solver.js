// `solver.js FOLDER` solves each instance that it is sent with the build in FOLDER, and sends back the solution and its time.
// It is plain JavaScript, so that no loader stands between Node and either build.
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const { solve } = await import(pathToFileURL(join(process.argv[2], "dist/index.js")).href);

process.on("message", async ({ instance, timeLimit }) => {
  const start = performance.now();
  const solution = await solve(instance, { timeLimit });
  process.send({ solution, seconds: (performance.now() - start) / 1000 });
});
process.send("ready");
