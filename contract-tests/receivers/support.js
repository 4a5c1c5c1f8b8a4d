import { once } from "node:events";
import { buffer } from "node:stream/consumers";
import { setTimeout as pause } from "node:timers/promises";

/**
 * Serves until the test ends. A request is answered with 204, or with 401 and the reason if `accept` throws.
 *
 * @param {import("node:test").TestContext} t
 * @param {import("node:http").Server} server
 * @param {(headers: Record<string, any>, body: string) => void} accept
 * @returns {Promise<number>} its port
 */
export async function serve(t, server, accept) {
  server.on("request", async (request, response) => {
    const body = String(await buffer(request));
    try {
      accept(request.headers, body);
      response.writeHead(204).end();
    } catch (error) {
      response.writeHead(401).end(String(error));
    }
  });
  t.after(() => server.close().closeAllConnections());
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server.address().port;
}

/**
 * Waits until each of the client's deliveries has had an attempt, and returns how the first attempts went.
 *
 * @param {(method: string, path: string) => Promise<any>} call
 * @returns {Promise<string[]>} newest first
 */
export async function firstAttempts(call) {
  for (let tries = 0; tries < 1200; tries++) {
    const { items } = await call("GET", "/event-relay/deliveries?limit=100");
    const attempts = items.map((delivery) => delivery.attempts[0]);
    if (attempts.every(Boolean)) {
      return attempts.map((one) => [one.statusCode, one.responseExcerpt, one.error].filter(Boolean).join(" "));
    }
    await pause(100);
  }
  throw new Error("Some deliveries were never attempted.");
}
