import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { test } from "node:test";
import { SERVER } from "./support/api.js";
import { open, seesHeading } from "./support/browser.js";

const PREFIX = "/behind/a/proxy";

/** Serves the server's files under a path prefix, and once `upgraded` as another release would. */
async function startProxy(t) {
  const proxy = { upgraded: false, down: false };
  const server = createServer(async (request, response) => {
    if (proxy.down || !request.url.startsWith(`${PREFIX}/`)) return void request.destroy();
    const answer = await fetch(SERVER + request.url.slice(PREFIX.length));
    const text = await answer.text();
    for (const name of ["content-type", "content-security-policy", "cache-control"])
      if (answer.headers.has(name)) response.setHeader(name, answer.headers.get(name));
    response.statusCode = answer.status;
    response.end(
      proxy.upgraded ? text.replace('"digest":"', "$&new").replace("No pickups yet", "A newer release") : text,
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close().closeAllConnections());
  return Object.assign(proxy, { wallet: `http://127.0.0.1:${server.address().port}${PREFIX}/wallet` });
}

test("under a path prefix the wallet opens without its server, and takes a new release whole", async (t) => {
  const proxy = await startProxy(t);
  const phone = await (await open(t, "/receive")).context().browser().newPage({ locale: "en-US" });
  t.after(() => phone.close());
  await phone.goto(proxy.wallet);
  await phone.evaluate(() => navigator.serviceWorker.ready.then(() => {}));

  proxy.down = true;
  await phone.goto(`${proxy.wallet}?from=a-text`);
  await seesHeading(phone, "No pickups yet");

  Object.assign(proxy, { down: false, upgraded: true });
  await phone.evaluate(async () => {
    const replaced = new Promise((resolve) => (navigator.serviceWorker.oncontrollerchange = resolve));
    await (await navigator.serviceWorker.ready).update();
    await replaced;
  });
  proxy.down = true;
  await phone.reload();
  await seesHeading(phone, "A newer release");
  assert.equal((await phone.evaluate(() => caches.keys())).length, 1);
});
