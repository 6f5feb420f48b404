import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { Redis } from "ioredis";

export const PASSWORD = "sesame/7731";
export const skipRedis = !process.env.CI && spawnSync("redis-server", ["--version"]).error !== undefined;

if (skipRedis) console.warn("Skipping the tests that need Redis: redis-server is not on the PATH.");

export const urlOf = (port, password = PASSWORD) => `redis://:${encodeURIComponent(password)}@127.0.0.1:${port}`;

/** A server on a free loopback port, which hands each connection to `accept`. */
export async function listening(accept = undefined) {
  const server = createServer(accept).listen(0, "127.0.0.1");
  await once(server, "listening");
  return { port: server.address().port, close: () => new Promise((resolve) => server.close(resolve)) };
}

export async function freePort() {
  const { port, close } = await listening();
  await close();
  return port;
}

/** An empty redis-server for one test. */
export async function startRedis({ onTestFinished }, chosenPort = undefined) {
  const port = chosenPort ?? (await freePort());
  const flags = ["--port", port, "--bind", "127.0.0.1", "--save", "", "--requirepass", PASSWORD];
  const server = spawn("redis-server", flags.map(String), { cwd: tmpdir() });
  await new Promise((resolve, reject) => {
    server.on("error", reject).on("exit", () => reject(new Error("redis-server did not start")));
    server.stdout.on("data", (text) => /Ready to accept/.test(text) && resolve(undefined));
  });
  const client = new Redis(urlOf(port));
  async function stop() {
    client.disconnect();
    if (server.kill("SIGKILL")) await once(server, "exit");
  }
  onTestFinished(stop);
  /** The keys of batches and of their jobs, all of which hold a batch's random name. */
  const leftovers = async () => (await client.keys("*")).filter((key) => /[\da-f]{8}-/.test(key));
  return { port, url: urlOf(port), client, stop, leftovers };
}

export async function until(condition) {
  while (!(await condition())) await new Promise((resolve) => setTimeout(resolve, 20));
}
