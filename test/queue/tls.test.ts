import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { pipeline } from "node:stream";
import { createSecureContext, createServer } from "node:tls";
import { expect, onTestFinished, test } from "vitest";
import { scratchFolder } from "../cli/pmtn.ts";
import { startPmtn, startRedis, startWorker } from "./processes.ts";

test("a batch runs through a proxy that picks its certificate by the server's name", async () => {
  const [redis, folder] = [await startRedis(), scratchFolder()];
  const request =
    "req -x509 -newkey rsa:2048 -nodes -keyout key -out cert -subj /CN=localhost -addext subjectAltName=DNS:localhost";
  execFileSync("openssl", request.split(" "), { cwd: folder, stdio: "ignore" });
  const [key, cert] = ["key", "cert"].map((name) => readFileSync(join(folder, name)));
  const proxy = createServer(
    { SNICallback: (_, done) => done(null, createSecureContext({ key, cert })) },
    (socket) => pipeline(socket, connect(redis.port, "127.0.0.1"), socket, () => {}),
  );
  await once(proxy.listen(0, "localhost"), "listening");
  onTestFinished(() => void proxy.close());
  const url = redis.url.replace("redis:", "rediss:").replace(/@.*/, `@localhost:${proxy.address().port}`);

  const input = join(folder, "in.jsonl");
  writeFileSync(input, '{"jobs":[{"id":"a"}]}\n');
  const doubting = startPmtn(["batch", input, "--queue", url]);
  expect(await doubting.status).toBe(2);
  expect(doubting.stderr).toMatch(/TLS failed.*NODE_EXTRA_CA_CERTS/s);

  const trust = { NODE_EXTRA_CA_CERTS: join(folder, "cert") };
  await startWorker(url, trust);
  const batch = startPmtn(["batch", input, "--queue", url], trust);
  expect(await batch.status).toBe(0);
  expect(JSON.parse(batch.stdout)).toMatchObject({ status: "optimal", value: "1" });
});
