import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";

/**
 * A webhook endpoint on loopback, whose `status` and `body` a test may change.
 *
 * @param {import("node:test").TestContext} t
 */
export async function startReceiver(t) {
  const receiver = { url: "", status: 200, body: "ok", requests: [] };
  const server = createServer(async (request, response) => {
    receiver.requests.push({ headers: request.headers, body: await text(request) });
    response.writeHead(receiver.status, { "Content-Type": "text/html" }).end(receiver.body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close().closeAllConnections());
  receiver.url = `http://127.0.0.1:${server.address().port}/hooks`;
  return receiver;
}
