import assert from "node:assert/strict";
import { createHmac } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";

const OWN = "whsec_MwrcNiedSyECZuu8S7ahqe+S4h7P0o+I";
const NEXT = "whsec_FnQWokfp0NZNNg2+C+yZ4BD3SE3g0KN4";
const EXTRA = { header: "X-Signature", signs: "BODY", prefix: "sha256=", timestampHeader: "X-Time" };

/** @type {import("./world.mjs").Stories} */
export const WEBHOOKS = {
  "a subscription with our secret keeps its headers and signatures": sameOnTheWire({ type: "HMAC_SHA256" }),
  "a subscription with a whsec_ secret keeps them, in a rotation's overlap too": sameOnTheWire(
    { type: "HMAC_SHA256", secret: OWN, extraSignature: EXTRA },
    { secret: NEXT, overlapSeconds: 3600 },
  ),
  "a subscription with a password keeps its headers": sameOnTheWire({ type: "BASIC", username: "yard", password: "ö" }),
};

/**
 * The past release makes a delivery, and today's replays it. Both requests must be the same but for their time.
 *
 * @param {object} authConfig
 * @param {{ secret: string, overlapSeconds: number }} [rotation]
 * @returns {import("./world.mjs").Stories[string]}
 */
function sameOnTheWire(authConfig, rotation) {
  return async (world) => {
    const receiver = createServer().listen(0, "127.0.0.1").unref();
    await once(receiver, "listening");
    const { port } = /** @type {import("node:net").AddressInfo} */ (receiver.address());
    const company = await world.company();
    const created = await company.post("/event-relay/subscriptions", { url: `http://127.0.0.1:${port}/`, authConfig });
    const path = `/event-relay/subscriptions/${created.subscriptionId}`;
    if (rotation) await company.post(`${path}/rotate-secret`, rotation);
    const secrets = [created.authConfig.secret, rotation?.secret].filter(Boolean);
    const receive = async () => {
      const [request, response] = await once(receiver, "request");
      const body = String(await buffer(request));
      response.writeHead(204, { Connection: "close" }).end();
      return { body, head: timeless(request, body, secrets) };
    };
    const [before, { deliveryId }] = await Promise.all([receive(), company.post(`${path}/test`)]);

    return async () => {
      // A change stores the subscription again, which must not change how it signs.
      await company.call("PATCH", path, { description: "Upgraded" });
      const [after] = await Promise.all([receive(), company.post(`/event-relay/deliveries/${deliveryId}/replay`)]);
      assert.deepEqual(after, { ...before, head: before.head.replace("Retry-Count\n0", "Retry-Count\n1") });
    };
  };
}

/**
 * A request's header names and values in their order, with its time and each timed signature named rather than shown.
 *
 * @param {import("node:http").IncomingMessage} request
 * @param {string} body
 * @param {string[]} secrets
 */
function timeless({ headers, rawHeaders }, body, secrets) {
  const time = String(headers["x-vecu-timestamp"]);
  let head = rawHeaders.join("\n");
  for (const [index, secret] of secrets.entries()) {
    const sign = (/** @type {string} */ text) => createHmac("sha256", secret).update(text);
    head = head
      .replaceAll(sign(`${time}.${body}`).digest("hex"), `hex under secret ${index}`)
      .replaceAll(sign(`${headers["webhook-id"]}.${time}.${body}`).digest("base64"), `base64 under secret ${index}`);
  }
  assert.equal(head.match(/under secret/g)?.length ?? 0, 2 * secrets.length);
  return head.replaceAll(time, "the time");
}
