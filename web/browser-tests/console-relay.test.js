import assert from "node:assert/strict";
import { createHmac } from "node:crypto";
import { test } from "node:test";
import { newClient } from "./support/api.js";
import { audit } from "./support/audit.js";
import {
  button,
  complaintAt,
  field,
  link,
  MARKUP,
  openAs,
  sees,
  seesHeading,
  seesMarkupAsText,
  submit,
} from "./support/browser.js";
import { startReceiver } from "./support/receiver.js";

test("an integrator subscribes, reads a failed attempt as text, and replays the dead letter", async (t) => {
  const receiver = Object.assign(await startReceiver(t), { status: 400, body: MARKUP });
  const page = await openAs(t, await newClient(), "/console#/webhooks");
  await sees(page, "No webhooks yet");
  await button(page, "New webhook").click();
  await submit(page, "Create webhook", {
    "Endpoint URL": "not a URL",
    "Description (optional)": "Dispatch system",
  });
  assert.match(await complaintAt(field(page, "Endpoint URL")), /URL/);
  await audit(page, "console-new-webhook");
  await submit(page, "Create webhook", { "Endpoint URL": receiver.url });
  const secret = await field(page, "Signing secret").inputValue();
  await button(page, "Done").click();
  await link(page, "Dispatch system").waitFor();
  await audit(page, "console-webhooks");

  await link(page, "Dispatch system").click();
  await sendTest(page);
  await sees(page, "HTTP 400");
  await seesMarkupAsText(page);
  await audit(page, "console-webhook-attempts");
  assertSigned(receiver.requests[0], secret);

  await link(page, "Webhook log").first().click();
  await link(page, "Dead").click();
  await link(page, "relay.subscription.tested").waitFor();
  await audit(page, "console-webhook-log");
  await link(page, "relay.subscription.tested").click();
  receiver.status = 200;
  await button(page, "Replay").click();
  await button(page, "Replay event").click();
  await sees(page, "HTTP 200");
  assert.equal(receiver.requests[1].body, receiver.requests[0].body);
});

test("an integrator edits, rotates, pauses, replays in bulk and deletes", async (t) => {
  const receiver = Object.assign(await startReceiver(t), { status: 404 });
  const client = await newClient();
  const { subscriptionId } = await client.post("/event-relay/subscriptions", {
    url: receiver.url,
    authType: "HMAC_SHA256",
    eventFilters: { patterns: ["custody.*", "wallet.*"] },
  });
  const latest = () => client.get(`/event-relay/subscriptions/${subscriptionId}`);
  const page = await openAs(t, client, `/console#/webhooks/${subscriptionId}`);

  await button(page, "Edit").click();
  await page.getByText("Retries and limits").click();
  await submit(page, "Save changes", {
    "Events to send (optional)": "custody.*",
    "Seconds before each retry (optional)": "5, soon",
  });
  assert.match(await complaintAt(field(page, "Seconds before each retry (optional)")), /whole numbers/);
  await submit(page, "Save changes", { "Seconds before each retry (optional)": "5, 120" });
  await sees(page, "after 5 s, 2 min");
  const { include, patterns } = (await latest()).eventFilters;
  assert.deepEqual([...include, ...patterns], ["custody.*"]);

  await button(page, "Rotate secret").click();
  await button(page, "Rotate secret").click();
  const secret = await field(page, "Signing secret").inputValue();
  await button(page, "Done").click();
  await sees(page, "Signs until");
  await sendTest(page);
  await sees(page, "HTTP 404");
  assertSigned(receiver.requests[0], secret);

  await link(page, receiver.url).click();
  await button(page, "Pause").click();
  await button(page, "Pause webhook").click();
  await button(page, "Resume").waitFor();
  await button(page, "Replay dead").click();
  await button(page, "Replay").click();
  await sees(page, "1 event queued again.");
  await sees(page.getByRole("table"), "Pending");
  await audit(page, "console-webhook");

  await button(page, "Change: authentication").click();
  await field(page, "Authentication").selectOption("BEARER");
  await submit(page, "Save authentication", { Token: "a-token-of-the-receiver" });
  await sees(page, "Authentication changed.");
  receiver.status = 200;
  await button(page, "Resume").click();
  await button(page, "Resume webhook").click();
  await sees(page, "Webhook resumed.");
  await link(page, "relay.subscription.tested").click();
  await sees(page, "HTTP 200");
  assert.equal(receiver.requests[1].headers.authorization, "Bearer a-token-of-the-receiver");

  await link(page, receiver.url).click();
  await button(page, "Delete").click();
  await button(page, "Delete webhook").click();
  await sees(page, "No webhooks yet");
});

test("bookmarks of the pages' former addresses still open them", async (t) => {
  const client = await newClient();
  const { url } = await startReceiver(t);
  const { subscriptionId } = await client.post("/event-relay/subscriptions", {
    url,
    authType: "NONE",
    description: "Dispatch system",
  });
  const { deliveryId } = await client.post(`/event-relay/subscriptions/${subscriptionId}/test`);
  const page = await openAs(t, client);
  for (const [address, heading] of [
    ["subscriptions", "Webhooks"],
    [`subscriptions/${subscriptionId}`, "Dispatch system"],
    ["deliveries?status=dead", "Webhook log"],
    [`deliveries/${deliveryId}`, "relay.subscription.tested"],
  ]) {
    await page.goto(`/console#/${address}`);
    await seesHeading(page, heading);
  }
});

test("an integrator orders a webhook, keeps its secret headers through an edit, and tries a release", async (t) => {
  const receiver = await startReceiver(t);
  const page = await openAs(t, await newClient(), "/console#/webhooks");
  await button(page, "New webhook").click();
  await page.getByRole("checkbox", { name: "Send each vehicle's events in order" }).check();
  await page.getByText("Headers", { exact: true }).click();
  await page.getByRole("checkbox", { name: "Label events as application/cloudevents+json" }).check();
  const headers = "Further headers (optional)";
  await submit(page, "Create webhook", {
    "Endpoint URL": receiver.url,
    "Description (optional)": "Ordered",
    [headers]: "X-Key",
  });
  assert.match(await complaintAt(field(page, headers)), /a name, a colon and a value/);
  await submit(page, "Create webhook", { [headers]: "X-Key: open: sesame\nX-Old: 1" });
  await button(page, "Done").click();
  await link(page, "Ordered").click();
  await sees(page, "In sequence for each vehicle");

  await button(page, "Edit").click();
  await page.getByText("Headers", { exact: true }).click();
  const [kept] = (await field(page, headers).inputValue()).split("\n");
  assert.doesNotMatch(kept, /sesame/);
  await audit(page, "console-webhook-headers");
  await submit(page, "Save changes", { [headers]: `${kept}\nX-New: 2` });
  await sees(page, "X-Key, X-New");

  await button(page, "Send test").click();
  await field(page, "Type of event").selectOption("custody.vehicle.released");
  await button(page, "Send test event").click();
  await seesHeading(page, "custody.vehicle.released");
  await sees(page, "HTTP 20");
  const sent = receiver.requests[0].headers;
  assert.deepEqual(
    [sent["x-key"], sent["x-old"], sent["x-new"], sent["content-type"]],
    ["open: sesame", undefined, "2", "application/cloudevents+json"],
  );
});

async function sendTest(page) {
  await button(page, "Send test").click();
  await button(page, "Send test event").click();
  await seesHeading(page, "relay.subscription.tested");
}

function assertSigned({ headers, body }, secret) {
  const signature = createHmac("sha256", secret)
    .update(`${headers["webhook-id"]}.${headers["webhook-timestamp"]}.${body}`)
    .digest("base64");
  assert.ok(headers["webhook-signature"].split(" ").includes(`v1,${signature}`));
}
