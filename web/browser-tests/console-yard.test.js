import assert from "node:assert/strict";
import { test } from "node:test";
import { anyPlace, anyVin, clear, firstOffer, newCarrier, newClient, newPermit, newYard } from "./support/api.js";
import { audit } from "./support/audit.js";
import { button, complaintAt, field, link, openAs, sees, submit } from "./support/browser.js";

test("a yard holds a vehicle before any permit, and then clears it for one client", async (t) => {
  const { yard, site } = await newYard();
  const carrier = await newCarrier();
  const vin = anyVin();
  const status = () => yard.get(`/v1/releasability/${vin}?origin=${site}`);
  const page = await openAs(t, await yard.newKey("yard"), "/console#/vehicles");
  await submit(page, "Find vehicle", { VIN: "1HGBH41JXMN1O9186" });
  assert.match(await complaintAt(field(page, "VIN")), /13/);
  await audit(page, "console-vehicles");
  await submit(page, "Find vehicle", { VIN: ` ${vin.toLowerCase()} ` });

  await button(page, "Put on hold: Example Auto Auction").click();
  await submit(page, "Hold vehicle", { Reasons: "Title not received\n\n Payment pending " });
  await sees(page, "Vehicle put on hold.");
  await audit(page, "console-vehicle-held");
  assert.deepEqual((await status()).blockers, ["Title not received", "Payment pending"]);

  await button(page, "Clear for release: Example Auto Auction").click();
  await button(page, "Clear vehicle").click();
  await sees(page, "Choose who may collect it.");
  await page.getByLabel("A client that I name").check();
  await audit(page, "console-clear");
  await submit(page, "Clear vehicle", { "Their client ID": carrier.id });
  await sees(page, "Vehicle cleared.");
  const { releasable, releaseTo } = await status();
  assert.deepEqual([releasable, releaseTo], [true, carrier.id]);
});

test("a client clears its own vehicle at an address that no one operates", async (t) => {
  const client = await newClient();
  const [vin, { address }] = [anyVin(), anyPlace()];
  const page = await openAs(t, client, "/console#/vehicles");
  await submit(page, "Find vehicle", { VIN: vin, "Site (optional)": address });
  await button(page, `Clear for release: ${address}`).click();
  await button(page, "Clear vehicle").click();
  await sees(page, "Vehicle cleared.");

  assert.equal((await client.get(`/v1/releasability/${vin}?origin=${encodeURIComponent(address)}`)).releasable, true);
});

test("a yard can only revoke another client's permit, and its owner reads why", async (t) => {
  const { yard, site } = await newYard();
  const carrier = await newCarrier();
  const permit = await newPermit(carrier, { origin: site });
  const owner = await openAs(t, carrier, `/console#/permits/${permit.friendlyId}`);
  await sees(owner, "Not cleared");
  assert.equal(await owner.getByRole("region", { name: "Clearance" }).getByRole("button").count(), 0);

  const office = await openAs(t, yard);
  await link(office, "Ford F-150 2022").click();
  await button(office, "Revoke permit").waitFor();
  await audit(office, "console-permit-at-yard");
  assert.deepEqual(await office.getByRole("main").getByRole("button").allInnerTexts(), [
    "Revoke permit",
    "Clear for release",
    "Put on hold",
  ]);
  await button(office, "Revoke permit").click();
  await submit(office, "Revoke permit", { Reason: "The paperwork does not match." });

  await sees(owner, "The paperwork does not match.");
  await audit(owner, "console-permit-revoked");
});

test("a vehicle's timeline shows its journey and what the chain check found", async (t) => {
  const { yard, site } = await newYard({ requireVerification: false });
  const carrier = await newCarrier();
  const permit = await newPermit(carrier, { origin: site });
  const { vin, authorizationId } = permit;
  await clear(yard, permit);
  const { credentialId, personIdentityKey } = await carrier.post(
    `/v1/pool-entries/${(await firstOffer(carrier, permit)).poolEntryId}/accept`,
  );
  await carrier.call(
    "PUT",
    `/v1/authorizations/${authorizationId}/assign`,
    { personIdentityKey },
    { "If-Match": `${(await carrier.get(`/v1/authorizations/${authorizationId}`)).version}` },
  );
  await yard.post("/v1/releases", { vin, authorizationId, releaseMethod: "gate_pass" });
  for (const [transferType, location] of Object.entries({
    PICKUP: "Lane 4",
    CHECKPOINT: "Springfield, MO",
    DELIVERY: "Example Motors",
  })) {
    await carrier.post("/v1/transfers", { vin, transferType, credentialId, location });
  }

  const page = await openAs(t, carrier, `/console#/vehicles/${vin}`);
  await sees(page, "4 ledger entries");
  const steps = page.getByRole("region", { name: "Timeline" }).getByRole("listitem").getByRole("strong");
  assert.deepEqual(await steps.allInnerTexts(), ["Delivered", "Checkpoint", "Picked up", "Released", "Permit created"]);
  await audit(page, "console-timeline");

  // The API cannot break a chain, so this answer stands in for one whose database was edited.
  await page.route("**/v1/transfers/verify/*", (route) =>
    route.fulfill({ json: { vin, valid: false, entries: 4, firstBadSequence: 3 } }),
  );
  await button(page, "Refresh").click();
  await sees(page.getByRole("alert"), "Entry 3 was changed or removed");
  await audit(page, "console-timeline-broken");
});
