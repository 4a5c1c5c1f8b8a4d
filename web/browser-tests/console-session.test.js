import assert from "node:assert/strict";
import { test } from "node:test";
import { admin, newClient } from "./support/api.js";
import { audit } from "./support/audit.js";
import { button, field, link, open, openAs, sees, seesHeading, signIn, submit } from "./support/browser.js";

test("signing in lasts through a reload, stores no secret, and ends with signing out", async (t) => {
  const client = await newClient();
  const page = await open(t, "/");
  await signIn(page, { id: client.id, secret: "not-the-secret" });
  await page.getByRole("alert").waitFor();
  await audit(page, "console-sign-in");

  await signIn(page, { id: ` ${client.id} `, secret: `${client.secret} ` });
  await sees(page, "No loads yet");
  await audit(page, "console-loads-empty");
  await page.reload();
  await seesHeading(page, "Loads");
  assert.ok(!(await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]))).includes(client.secret));

  await button(page, "Sign out").click();
  await seesHeading(page, "Sign in to the console");
  assert.equal(await page.evaluate(() => sessionStorage.length), 0);
});

test("each key sees only the sections and actions that its scopes allow", async (t) => {
  const client = await newClient();
  const sectionsOf = async (login) =>
    (await openAs(t, login)).getByRole("navigation", { name: "Sections" }).getByRole("link").allInnerTexts();

  assert.deepEqual(await sectionsOf(client), [
    "Loads",
    "Permits",
    "Drivers",
    "Vehicles",
    "Releases",
    "Facilities",
    "Audit",
    "Webhooks",
    "Webhook log",
    "People",
    "Access keys",
    "Gate",
  ]);
  assert.deepEqual(await sectionsOf(await client.newKey("relay")), ["Webhooks", "Webhook log"]);
  assert.deepEqual(await sectionsOf(await admin.newKey("admin")), [
    "Clients",
    "Vehicles",
    "Releases",
    "Facilities",
    "Audit",
  ]);

  const yard = await openAs(t, await client.newKey("yard"));
  await sees(yard, "No permits yet");
  assert.equal(await link(yard, "New permit").count(), 0);
  await yard.goto("/console#/clients");
  await seesHeading(yard, "Not found");
  await audit(yard, "console-not-found");
});

test("an ended session asks again over a half-filled form, and then sends it", async (t) => {
  const client = await newClient();
  const page = await openAs(t, client, "/console#/keys");
  await page.reload();
  await button(page, "New access key").click();
  await page.getByRole("checkbox", { name: "gate" }).check();
  await page.evaluate(() => sessionStorage.setItem("handover.console", "a-token-that-has-run-out"));
  await submit(page, "Create key", { Name: "North gate tablet" });

  await seesHeading(page, "Your session has ended");
  await audit(page, "console-session-ended");
  await signIn(page, client);
  await seesHeading(page, "North gate tablet is ready");
});

test("a slow answer shows as loading, and a failed one can be tried again", async (t) => {
  const page = await openAs(t, await newClient());
  await seesHeading(page, "Loads");
  const held = new Promise((hold) => page.route("**/v1/access-keys", hold, { times: 1 }));
  await link(page, "Access keys").click();
  await sees(page.getByRole("status"), "Loading…");

  await (await held).abort();
  await sees(page.getByRole("alert"), "The server could not be reached");
  await audit(page, "console-unreachable");
  await page.route("**/v1/access-keys", (route) => route.fulfill({ status: 502, body: "<h1>Bad Gateway</h1>" }), {
    times: 1,
  });
  await button(page, "Try again").click();
  await sees(page.getByRole("alert"), "status 502");
  await button(page, "Try again").click();
  await sees(page, "No access keys yet");
});

test("pressing again after a lost answer acts once", async (t) => {
  const client = await newClient();
  const page = await openAs(t, client, "/console#/keys");
  await button(page, "New access key").click();
  await page.getByRole("checkbox", { name: "gate" }).check();
  await page.route("**/v1/access-keys", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await submit(page, "Create key", { Name: "North gate tablet" });
  await sees(page, "The server could not be reached");
  await button(page, "Create key").click();

  const shown = await field(page, "Client ID").inputValue();
  assert.deepEqual(
    (await client.get("/v1/access-keys")).items.map((key) => key.id),
    [shown],
  );
});
