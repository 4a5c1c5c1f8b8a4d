import assert from "node:assert/strict";
import { test } from "node:test";
import {
  admin,
  anyAddress,
  anyVin,
  clear,
  hold,
  newCarrier,
  newClient,
  newPermit,
  newYard,
  wordOn,
} from "./support/api.js";
import { audit } from "./support/audit.js";
import { button, complaintAt, field, link, openAs, sees, seesHeading, seesNoId, submit } from "./support/browser.js";

const CLEAR = "Clear for release: Example Auto Auction";
const dialogOf = (page) => page.getByRole("dialog");

/** A yard's page for a vehicle, looked up at a point just outside its facility. */
async function atNearMiss(t, arrange = () => {}) {
  const { yard, site } = await newYard();
  const { latitude, longitude } = await admin.get(`/v1/facilities/${site}`);
  const near = `${(latitude + 0.005).toFixed(3)},${longitude}`;
  const vehicle = { vin: anyVin(), origin: site };
  await arrange(yard, vehicle);
  const page = await openAs(t, yard, `/console#/vehicles/${vehicle.vin}?site=${near}`);
  return { yard, site, near, vehicle, page };
}

test("a yard holds a vehicle before any permit, and then clears it for a carrier that it finds by name or number", async (t) => {
  const { yard, site } = await newYard();
  const carrier = await newCarrier({ name: "Example Peñasco Haulers", usdotNumber: "3141592" });
  await newCarrier({ name: "Example Peñasco Haulers", usdotNumber: "2718281" });
  const vin = anyVin();
  const status = () => wordOn(yard, { vin, origin: site });
  const page = await openAs(t, await yard.newKey("yard"), "/console#/vehicles");
  await submit(page, "Find vehicle", { VIN: "1HGBH41JXMN1O9186" });
  assert.match(await complaintAt(field(page, "VIN")), /13/);
  await audit(page, "console-vehicles");
  await submit(page, "Find vehicle", { VIN: ` ${vin.toLowerCase()} ` });

  await button(page, "Put on hold: Example Auto Auction").click();
  assert.equal(await page.getByText("binds no one else").count(), 0);
  await submit(page, "Hold vehicle", { Reasons: "Title not received\n\n Payment pending " });
  await sees(page, "Vehicle put on hold.");
  await audit(page, "console-vehicle-held");
  assert.deepEqual((await status()).blockers, ["Title not received", "Payment pending"]);

  await button(page, CLEAR).click();
  await sees(dialogOf(page), "Title not received");
  await button(page, "Clear vehicle").click();
  await sees(page, "Choose who may collect it.");
  await field(page, "Find a company").fill("no such haulers");
  await sees(page, "No company matches.");
  await field(page, "Find a company").fill("penasco");
  await sees(page, "2 companies found.");
  await audit(page, "console-clear");
  await field(page, "Find a company").fill("3141592");
  await page.getByRole("radio", { name: "USDOT 3141592" }).check();
  const day = new Date(Date.now() + 3 * 86_400_000).toISOString().slice(0, 10);
  await submit(page, "Clear vehicle", { "Valid until (optional)": `${day}T17:30` });
  await sees(page, "For Example Peñasco Haulers, until");
  const { releasable, releaseTo, validUntil } = await status();
  assert.deepEqual([releasable, releaseTo, Date.parse(validUntil)], [true, carrier.id, Date.parse(`${day}T12:00Z`)]);
});

test("a yard that clears a car for a carrier sees the company's name, and no id", async (t) => {
  const { yard, site } = await newYard();
  const carrier = await newCarrier({ name: "Example Car Haulers", usdotNumber: "1618033" });
  const permit = await newPermit(carrier, { origin: site });
  const page = await openAs(t, await yard.namedKey("Front desk", "yard"), "/console#/permits");
  await sees(page.getByRole("table"), "Example Car Haulers");
  await link(page, "Ford F-150 2022").click();
  await sees(page.getByRole("region", { name: "Details" }), "Example Car Haulers");
  await button(page, CLEAR).click();
  const first = page.getByRole("radio").first();
  await first.and(page.getByRole("radio", { name: /Example Car Haulers.*USDOT 1618033/, checked: false })).check();
  await seesNoId(page);
  await audit(page, "console-clear-for-permit");
  await button(page, "Clear vehicle").click();

  await sees(page, "For Example Car Haulers");
  await sees(page, "By Front desk");
  await seesNoId(page);
  assert.equal((await wordOn(yard, permit)).releaseTo, carrier.id);
});

test("a clerk who confirms a clearance is shown the hold that another placed meanwhile", async (t) => {
  const { yard, site } = await newYard();
  const permit = await newPermit(await newCarrier(), { origin: site });
  const address = `/console#/vehicles/${permit.vin}`;
  const titles = await yard.namedKey("Title office", "yard");
  const first = await openAs(t, await yard.namedKey("Front desk", "yard"), address);
  const second = await openAs(t, titles, address);
  await button(first, CLEAR).click();
  await first.getByRole("radio", { name: "Example Transport" }).check();
  await button(second, "Put on hold: Example Auto Auction").click();
  await submit(second, "Hold vehicle", { Reasons: "Reported stolen" });
  await sees(second, "Vehicle put on hold.");

  await button(first, "Clear vehicle").click();
  for (const text of ["A hold arrived while this was open", "Reported stolen", "By Title office"])
    await sees(dialogOf(first), text);
  assert.equal(await dialogOf(first).locator("time").getAttribute("datetime"), (await wordOn(yard, permit)).detectedAt);
  await audit(first, "console-hold-arrived");
  await button(first, "Clear vehicle").click();
  await sees(first, "Read what arrived");
  assert.equal((await wordOn(yard, permit)).releasabilityStatus, "NOT_RELEASABLE");

  // The tick stands for the hold that was shown, and for no later one.
  const tick = first.getByLabel("I have read this hold, and I lift it");
  await tick.check();
  await hold(titles, permit, "Police seizure");
  await button(first, "Clear vehicle").click();
  await sees(dialogOf(first), "Police seizure");
  assert.equal(await tick.isChecked(), false);
  assert.equal((await wordOn(yard, permit)).releasabilityStatus, "NOT_RELEASABLE");
  await tick.check();
  await button(first, "Clear vehicle").click();
  await sees(first, "Vehicle cleared.");
  assert.equal((await wordOn(yard, permit)).releasable, true);
});

test("a hold binds whatever arrived meanwhile, and withdrawing it lifts no other unseen", async (t) => {
  const { yard, site } = await newYard();
  const permit = await newPermit(await newCarrier(), { origin: site });
  const page = await openAs(t, yard, `/console#/vehicles/${permit.vin}`);
  await button(page, "Put on hold: Example Auto Auction").click();
  await clear(yard, permit);
  await submit(page, "Hold vehicle", { Reasons: "Payment pending" });
  await sees(page, "Vehicle put on hold.");

  await button(page, "Withdraw hold: Example Auto Auction").click();
  await hold(yard, permit, "Reported stolen");
  await button(page, "Withdraw hold").click();
  await sees(dialogOf(page), "Reported stolen");
  await audit(page, "console-withdraw-overtaken");
  assert.deepEqual((await wordOn(yard, permit)).blockers, ["Reported stolen"]);
  await page.getByLabel("I have read this hold").check();
  await button(page, "Withdraw hold").click();
  await sees(page, "Not cleared");
  assert.equal((await wordOn(yard, permit)).releasabilityStatus, "UNKNOWN");
});

test("a hold keeps the reason of one that its clerk never saw", async (t) => {
  const { yard, site } = await newYard();
  const vehicle = { vin: anyVin(), origin: site };
  await hold(yard, vehicle, "Title not received");
  const page = await openAs(t, yard, `/console#/vehicles/${vehicle.vin}`);
  await button(page, "Change hold: Example Auto Auction").click();
  await hold(yard, vehicle, "Title not received", "Reported stolen");
  await submit(page, "Hold vehicle", { Reasons: "Payment pending" });

  await sees(dialogOf(page), "its reason was kept: Reported stolen");
  assert.deepEqual((await wordOn(yard, vehicle)).blockers, ["Reported stolen", "Payment pending"]);
});

test("a hold at an unprotected site says before and after that it binds no one else", async (t) => {
  const address = anyAddress();
  const page = await openAs(t, await newClient(), `/console#/vehicles/${anyVin()}?site=${encodeURIComponent(address)}`);
  await button(page, `Put on hold: ${address}`).click();
  await sees(dialogOf(page), "A hold here binds no one else");
  await audit(page, "console-hold-unprotected");
  await submit(page, "Hold vehicle", { Reasons: "Payment pending" });
  await seesHeading(page, "On hold, but read this");
  await sees(dialogOf(page), "No operator keeps this site");
  await button(page, "I have read this").click();
  await sees(page.getByRole("region", { name: "Clearance" }), "A hold here binds no one else");
  await audit(page, "console-held-unprotected");
});

test("a notice on a hold stays until the clerk says that they have read it", async (t) => {
  const { yard } = await newYard();
  const page = await openAs(t, yard, "/console#/vehicles/1FTFW1E58NFA12034");
  await button(page, "Put on hold: Example Auto Auction").click();
  await submit(page, "Hold vehicle", { Reasons: "Payment pending" });
  await seesHeading(page, "On hold, but read this");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Escape");
  await sees(dialogOf(page), /check digit/);
  await audit(page, "console-notice");
  await button(page, "I have read this").click();
  await sees(page.getByRole("region", { name: "Clearance" }), /check digit/);
});

test("an administrator finds a hold whose facility has lost its operator, and withdraws it", async (t) => {
  const { yard, site } = await newYard({ name: "Example Closed Lot" });
  const vehicle = { vin: anyVin(), origin: site };
  await hold(yard, vehicle, "Lien");
  const page = await openAs(t, admin, `/console#/vehicles/${vehicle.vin}?site=${site}`);
  await sees(page, "On hold");
  assert.equal(await page.getByRole("region", { name: "Clearance" }).getByRole("button").count(), 0);

  await admin.call("PATCH", `/v1/facilities/${site}`, { operatorClientId: null });
  const former = await openAs(t, yard, `/console#/vehicles/${vehicle.vin}`);
  await sees(former, "Only a new operator or an administrator may lift it.");
  assert.equal(await former.getByRole("button", { name: "Clear for release" }).count(), 0);

  await link(page, "Vehicles").first().click();
  await submit(page, "Find vehicle", { VIN: vehicle.vin });
  await button(page, "Withdraw hold: Example Closed Lot").click();
  await sees(dialogOf(page), "Lien");
  await sees(dialogOf(page), "release the vehicle to itself");
  await audit(page, "console-admin-withdraw");
  await button(page, "Withdraw hold").click();
  await sees(page.getByRole("region", { name: "Timeline" }), "Hold or clearance withdrawn");
  assert.equal((await wordOn(admin, vehicle)).releasabilityStatus, "UNKNOWN");
});

test("a withdrawal that leaves the hold standing says so", async (t) => {
  const { page, near } = await atNearMiss(t, (yard, vehicle) => hold(yard, vehicle, "Reported stolen"));
  await button(page, `Withdraw hold: ${near}`).click();
  await button(page, "Withdraw hold").click();
  await seesHeading(page, "The vehicle is on hold");
  await sees(dialogOf(page), "Reported stolen");
  assert.equal(await page.getByText("Withdrawn.", { exact: true }).count(), 0);
});

test("a hold that binds at a facility is not called harmless, nor lifted there unawares", async (t) => {
  const { page, near, yard, vehicle } = await atNearMiss(t);
  await button(page, `Put on hold: ${near}`).click();
  await submit(page, "Hold vehicle", { Reasons: "Lien" });
  await button(page, "I have read this").click();
  await button(page, `Withdraw hold: ${near}`).waitFor();
  await button(page, `Clear for release: ${near}`).click();
  await sees(dialogOf(page), "this lifts it at the facility too");
  await button(page, "Close").click();
  assert.equal(await page.getByText("binds no one else").count(), 0);

  await button(page, `Withdraw hold: ${near}`).click();
  await sees(dialogOf(page), "this lifts it at the facility too");
  await audit(page, "console-withdraw-near-miss");
  await button(page, "Withdraw hold").click();
  await sees(page, "Withdrawn.");
  assert.equal((await wordOn(yard, vehicle)).releasabilityStatus, "UNKNOWN");
});

test("a notice names a facility, and tells a clerk what to press", async (t) => {
  const { page, near, site } = await atNearMiss(t);
  await button(page, `Clear for release: ${near}`).click();
  await button(page, "Clear vehicle").click();
  await sees(dialogOf(page), "only resembles Example Auto Auction, so the vehicle is not cleared there");
  await sees(dialogOf(page), "use the buttons under the facility's name");
  assert.ok(!(await dialogOf(page).innerText()).includes(site));
});

test("a permit whose origin only resembles a facility names that facility", async (t) => {
  const { site } = await newYard({ name: "Example River Lot" });
  const { latitude, longitude } = await admin.get(`/v1/facilities/${site}`);
  const carrier = await newCarrier();
  const permit = await newPermit(carrier, { origin: `${(latitude + 0.005).toFixed(3)},${longitude}` });
  const page = await openAs(t, carrier, `/console#/permits/${permit.authorizationId}`);
  await sees(page, "Is the vehicle at Example River Lot?");
  await audit(page, "console-permit-near-miss");
});

test("a client clears its own vehicle at an address that no one operates", async (t) => {
  const client = await newClient();
  const [vin, address] = [anyVin(), anyAddress()];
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

  const office = await openAs(t, yard, "/console#/permits");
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
  await sees(owner, "revoked by Example Auto Auction");
  await audit(owner, "console-permit-revoked");
});
