/** What the queue does before it meets a real Redis server. test/queue has the rest. */
import { once } from "node:events";
import { createServer } from "node:net";
import { createServer as createTlsServer } from "node:tls";
import { expect, onTestFinished, test } from "vitest";
import { printable } from "../../src/cli/usage.ts";
import { queueAddress } from "../../src/parallel/queue/address.ts";
import { openQueue } from "../../src/parallel/queue/driver.ts";

async function listening(server, host = "127.0.0.1") {
  await once(server.listen(0, host), "listening");
  onTestFinished(() => void server.close());
  return server.address().port;
}

/** The error from a server that gives one reply to every command. */
async function refusal(password, reply) {
  const port = await listening(
    createServer((socket) =>
      socket
        .on("error", () => {})
        .on("data", (data) => socket.write(`${reply}\r\n`.repeat(`${data}`.match(/^\*\d/gm)?.length ?? 0))),
    ),
  );
  const url = `redis://${password ? `:${password}@` : ""}127.0.0.1:${port}`;
  return (await openQueue(url).catch((error) => error)).message.replace(`${port}`, "PORT");
}

test("a refusal and its advice are the same whatever the password", async () => {
  const reply = "-WRONGPASS invalid username-password pair or user is disabled.";
  const usual = await refusal("sesame", reply);
  expect(usual).toMatch(/\(WRONGPASS\)\ncheck the user and password/);
  for (const password of ["pass", "WRONG", "e"]) expect(await refusal(password, reply)).toBe(usual);
});

test.each([
  "-ERR unknown command 'auth', with args beginning with: 'opensesame'",
  "-ERR no user has the password opens...",
  "-OPENSESAME is wrong",
  "-WRONGPASS opensesame",
  "opensesame",
])("the reply %j is not passed on", async (reply) => {
  const said = await refusal("opensesame", reply);
  expect(said).toContain("cannot use the Redis server");
  expect(said).not.toMatch(/opens|"o"/i);
});

test("with no password to give away, an unknown reply is shown", async () => {
  expect(await refusal("", "-ERR closed for lunch")).toContain("ERR closed for lunch");
});

test("the pattern of a URL is printed whole, and a real one without its password", async () => {
  const advice = await refusal("", "-NOAUTH Authentication required.");
  expect(printable(advice.split("\n")[1])).toContain("redis://[USER]:PASSWORD@HOST");
  const pattern = "redis://[[USER]:PASSWORD@]HOST";
  expect(printable(pattern)).toBe(pattern);
  expect(printable("redis://[me]:sesame@h")).toBe("redis://h");
});

test("TLS is told the server's name, unless that is an IP address", async () => {
  const names = [];
  const server = createTlsServer({
    SNICallback(name, done) {
      names.push(name);
      done(new Error("no certificate"));
    },
  });
  const port = await listening(server, "localhost");
  await expect(openQueue(`rediss://localhost:${port}`)).rejects.toThrow("cannot use the Redis server");
  expect(names).toEqual(["localhost"]);
  const tlsOf = (host) => queueAddress(`rediss://${host}`).connection.tls;
  expect(["127.0.0.1", "[::1]", "localhost."].map(tlsOf)).toEqual([{}, {}, { servername: "localhost" }]);
});
