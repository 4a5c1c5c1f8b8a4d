import assert from "node:assert/strict";
import { test } from "node:test";
import { admin, anyPlace, Login, newClient, newYard } from "./support/api.js";
import { audit } from "./support/audit.js";
import {
  button,
  complaintAt,
  field,
  MARKUP,
  openAs,
  sees,
  seesMarkupAsText,
  seesNoId,
  submit,
} from "./support/browser.js";
import { startReceiver } from "./support/receiver.js";

test("an administrator creates a client, sees its secret once, and disables it", async (t) => {
  const page = await openAs(t, admin);
  await button(page, "New client").click();
  await page.getByLabel("Allow rosters").check();
  await submit(page, "Create client", {
    Name: "Example Haulage",
    "USDOT number (optional)": "USDOT 0765432",
    "Phone (optional)": "+1 214 555 0142",
  });
  assert.match(await complaintAt(field(page, "Risk acknowledgment (optional)")), /multi_driver/);
  await audit(page, "console-new-client");
  await submit(page, "Create client", { "Risk acknowledgment (optional)": "Only named dispatchers change rosters." });

  const client = await takeKey(page);
  assert.equal((await client.get("/v1/me")).driverAuthorizationMode, "multi_driver");
  await button(page, "Edit: Example Haulage").click();
  await page.getByLabel("Disabled").check();
  await button(page, "Save changes").click();
  await sees(page.getByRole("row", { name: "Example Haulage" }), "Disabled");
  const row = page.getByRole("row", { name: "Example Haulage" });
  await sees(row, "USDOT 765432");
  await sees(row, "+1 214 555 0142");
  await seesNoId(page);
  await row.getByText("Show ID").click();
  await sees(row, client.id);
  await audit(page, "console-clients");
  assert.equal(await client.token(), undefined);
});

test("an administrator replaces a client's secret after confirming, and sees the new one once", async (t) => {
  const old = await newClient({ name: "Example Towing" });
  const page = await openAs(t, admin);
  await button(page, "Replace secret: Example Towing").click();
  await sees(page, "must be invited again");
  await audit(page, "console-replace-secret");
  assert.ok(await old.token());
  await button(page, "Replace secret").click();

  const renewed = await takeKey(page);
  assert.equal((await renewed.get("/v1/me")).clientId, old.id);
  assert.equal(await old.token(), undefined);
});

test("an administrator creates, changes and deletes a facility", async (t) => {
  const yard = await newClient({ name: "Example Port Authority" });
  const { facilityId, address, latitude, longitude } = anyPlace();
  const page = await openAs(t, admin, "/console#/facilities");
  await button(page, "New facility").click();
  await button(page, "Create facility").click();
  assert.equal(await complaintAt(field(page, "Operator")), "This is required.");
  await field(page, "Operator").selectOption({ label: yard.name });
  await submit(page, "Create facility", {
    "Facility ID": "LOC-PORT",
    Name: "Example Port",
    "Street address": address,
    "Other addresses and names (optional)": `Back gate of ${facilityId}\n`,
    Latitude: "95",
    Longitude: `${longitude}`,
  });
  assert.match(await complaintAt(field(page, "Facility ID")), /^Write LOC, a kind and a place/);
  await submit(page, "Create facility", { "Facility ID": facilityId });
  assert.match(await complaintAt(field(page, "Latitude")), /90/);
  await audit(page, "console-new-facility");
  await submit(page, "Create facility", { Latitude: `${latitude}` });
  await sees(page.getByRole("row", { name: facilityId }), "Example Port Authority");
  await audit(page, "console-facilities");
  const made = await admin.get(`/v1/facilities/${facilityId}`);
  assert.deepEqual(
    [made.operatorClientId, made.requireVerification, made.aliases],
    [yard.id, true, [`Back gate of ${facilityId}`]],
  );

  await button(page, "Edit: Example Port").click();
  await field(page, "Operator").selectOption({ label: "No operator: leave it unprotected" });
  await sees(page, "release it to itself");
  await sees(page, "Its clearances and its check URL end with it");
  await page.getByLabel("Require a phone check").uncheck();
  await sees(page, "without any proof of who the driver is");
  await audit(page, "console-facility-unprotected");
  await submit(page, "Save changes", { Name: MARKUP });
  await sees(page, "Changes saved.");
  await seesMarkupAsText(page);
  const changed = await admin.get(`/v1/facilities/${facilityId}`);
  assert.deepEqual([changed.name, changed.operatorClientId, changed.latitude], [MARKUP, undefined, latitude]);

  await page.getByRole("row", { name: facilityId }).getByRole("button", { name: "Delete" }).click();
  await button(page, "Delete facility").click();
  await sees(page, "Facility deleted.");
  assert.equal(await page.getByRole("row", { name: facilityId }).count(), 0);
});

test("a new operator gets the check URL only if it is typed again", async (t) => {
  const { url } = await startReceiver(t);
  const { site } = await newYard({ name: "Example Rail Yard" });
  const address = `/v1/facilities/${site}`;
  await admin.call("PATCH", address, { releasabilityCheckUrl: url });
  const [second, third] = [await newClient(), await newClient()];
  const page = await openAs(t, admin, "/console#/facilities");
  const handTo = async (operator, values) => {
    await button(page, "Edit: Example Rail Yard").click();
    await page.getByText("More settings").click();
    await field(page, "Operator").selectOption(operator.id);
    assert.equal(await field(page, "Check URL (optional)").inputValue(), "");
    await submit(page, "Save changes", values);
    await page.locator("dialog").waitFor({ state: "detached" });
    return (await admin.get(address)).releasabilityCheckUrl;
  };

  assert.equal(await handTo(second, { "Check URL (optional)": url }), url);
  assert.equal(await handTo(third), undefined);
});

test("a client makes an access key with chosen scopes, and withdraws it", async (t) => {
  const page = await openAs(t, await newClient(), "/console#/keys");
  await button(page, "New access key").click();
  await submit(page, "Create key", { Name: "North gate tablet" });
  await sees(page, "Choose at least one.");
  await audit(page, "console-new-key");
  await page.getByRole("checkbox", { name: "gate" }).check();
  await button(page, "Create key").click();

  const key = await takeKey(page);
  assert.deepEqual((await key.get("/v1/me")).scopes, ["gate"]);
  await audit(page, "console-keys");
  await button(page, "Delete: North gate tablet").click();
  await button(page, "Delete key").click();
  await sees(page, "No access keys yet");
  assert.equal(await key.token(), undefined);
});

test("only admin is offered a key that reads the metrics", async (t) => {
  const client = await openAs(t, await newClient(), "/console#/keys");
  await button(client, "New access key").click();
  await client.getByRole("checkbox", { name: "gate" }).waitFor();
  assert.equal(await client.getByRole("checkbox", { name: "metrics" }).count(), 0);

  const page = await openAs(t, admin, "/console#/keys");
  await button(page, "New access key").click();
  await page.getByRole("checkbox", { name: "metrics" }).check();
  await submit(page, "Create key", { Name: "Prometheus" });

  await takeKey(page);
  const { items } = await admin.get("/v1/access-keys");
  assert.deepEqual(items.find((/** @type {{ name: string }} */ key) => key.name === "Prometheus").scopes, ["metrics"]);
});

/** Copies a new key from its dialog, and checks that the secret is gone from the page afterwards. */
async function takeKey(page) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await button(page, "Copy: Secret").click();
  await sees(page, "Copied.");
  await audit(page, "console-secret");
  await page.keyboard.press("Escape");
  const key = new Login({
    clientId: await field(page, "Client ID").inputValue(),
    clientSecret: await page.evaluate(() => navigator.clipboard.readText()),
  });
  await button(page, "Done").click();
  await page.locator("dialog").waitFor({ state: "detached" });
  assert.ok(!(await page.content()).includes(key.secret));
  return key;
}
