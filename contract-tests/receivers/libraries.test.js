import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { createServer } from "node:http";
import { test } from "node:test";
import { HTTP } from "cloudevents";
import { Webhook as StandardWebhook } from "standardwebhooks";
import { Webhook as SvixWebhook } from "svix";
import { newClient } from "../../.ci/checks/sdk/server.mjs";
import { firstAttempts, serve } from "./support.js";

const SECRETS = {
  "our secret": undefined,
  "a partner's own whsec_ secret": `whsec_${randomBytes(24).toString("base64")}`,
  "a partner's longest whsec_ secret": `whsec_${randomBytes(64).toString("base64")}`,
  "a partner's secret of 25 characters": "a-secret-of-25-characters",
};

for (const [name, secret] of Object.entries(SECRETS)) {
  test(`svix, standardwebhooks and cloudevents accept every type of event, with ${name}`, async (t) => {
    const { call } = await newClient();
    let key = "";
    const port = await serve(t, createServer(), (headers, body) => {
      new SvixWebhook(key).verify(body, headers);
      // As a framework does that has parsed the body before the check.
      new StandardWebhook(key).verify(JSON.stringify(JSON.parse(body)), headers);
      const event = HTTP.toEvent({ headers, body });
      assert.ok(event.validate());
      assert.deepEqual([event.id, event.type], [headers["x-vecu-event-id"], headers["x-vecu-event-type"]]);
      assert.deepEqual(event.data, JSON.parse(body).data);
    });
    const subscription = await call("POST", "/event-relay/subscriptions", {
      url: `http://127.0.0.1:${port}/hook`,
      authConfig: { type: "HMAC_SHA256", secret },
      contentType: "application/cloudevents+json",
    });
    const path = `/event-relay/subscriptions/${subscription.subscriptionId}`;
    key = secret?.startsWith("whsec_") ? secret : subscription.standardWebhooksSecret;

    const { items: types } = await call("GET", "/event-relay/event-types");
    for (const { type } of types) await call("POST", `${path}/test`, { eventType: type });
    await call("POST", `${path}/rotate-secret`, { overlapSeconds: 600 });
    const vin = "1FTFW1E58NFA10234";
    const blockers = ['Größe 🚚 \u2028 </script> "quoted"\tand more'];
    await call("PUT", `/v1/releasability/${vin}`, {
      originAddress: "4120 Commerce St, Dallas, TX 75226",
      releasable: false,
      blockers,
    });
    assert.deepEqual(await firstAttempts(call), Array(types.length + 1).fill("204"));

    await call("POST", `${path}/rotate-secret`, {});
    await call("POST", `${path}/test`, {});
    assert.match((await firstAttempts(call))[0], /^401 .*No matching signature/);
  });
}
