import assert from "node:assert/strict";
import { test } from "node:test";
import { admin, anyPlace, anyVin, newClient, newPermit } from "../support/api.js";
import { audit } from "../support/audit.js";
import { button, complaintAt, field, MARKUP, openAs, sees, seesMarkupAsText, submit } from "../support/browser.js";

const PERMIT = { "Make and model": "Ford F-150", "Deliver to": "Example Motors", "Driver ID": "driver-000417" };

const newestPermit = async (carrier) => (await carrier.get("/v1/authorizations")).items[0];

async function openNewFacility(t) {
  const page = await openAs(t, admin, "/console#/facilities");
  await button(page, "New facility").first().click();
  return page;
}

const positionOn = (page) => Promise.all(["Latitude", "Longitude"].map((label) => field(page, label).inputValue()));

test("the origin field suggests facilities as one types, and sends the chosen one's id", async (t) => {
  const [first, second] = [anyPlace(), anyPlace()];
  await admin.post("/v1/facilities", { ...first, name: "Quillback Auction" });
  await admin.post("/v1/facilities", { ...second, name: "Quillback Auction" });
  await admin.post("/v1/facilities", { ...anyPlace(), name: `Quillback ${MARKUP}` });
  const carrier = await newClient();
  const page = await openAs(t, carrier, "/console#/permits/new");
  const origin = field(page, "Collect from");
  const options = page.getByRole("listbox").getByRole("option");

  await origin.pressSequentially("quillb");
  await seesMarkupAsText(page);
  await origin.press("ArrowDown");
  await audit(page, "console-origin-suggestions");
  await origin.press("Escape");
  assert.equal(await options.count(), 0);
  await origin.fill(`quillback ${second.address.split(" ")[0]}`);
  await options.click();
  assert.equal(await origin.inputValue(), "Quillback Auction");
  await origin.fill("auction quillback");
  await options.nth(1).waitFor();
  for (const key of ["ArrowUp", "Enter"]) await origin.press(key);
  await submit(page, "Create permit", { VIN: anyVin(), ...PERMIT });

  await sees(page, "Permit created.");
  assert.equal((await newestPermit(carrier)).facilityId, first.facilityId);
});

test("an address that is on no map is used once the dispatcher says that it is right", async (t) => {
  const carrier = await newClient();
  const page = await openAs(t, carrier, "/console#/permits/new");

  await submit(page, "Create permit", { VIN: anyVin(), "Collect from": "1 Unmapped Rd, Ada, OH 45810", ...PERMIT });
  assert.match(await complaintAt(field(page, "Collect from")), /not on the map/);
  await audit(page, "console-origin-unlocated");
  await page.getByLabel("The address is right").check();
  await submit(page, "Create permit");

  await sees(page, "has no coordinates");
  await sees(page, "Not cleared");
  assert.equal((await newestPermit(carrier)).originLat ?? null, null);
});

test("a geocoded origin shows its attribution", async (t) => {
  const carrier = await newClient({ driverAuthorizationMode: "multi_driver", riskAcknowledgment: "For tests." });
  const { authorizationId } = await newPermit(carrier, { origin: "62 Mapped Rd, Ada, OH 45810" });
  const page = await openAs(t, carrier, `/console#/permits/${authorizationId}`);

  await page.getByRole("link", { name: "© OpenStreetMap contributors" }).waitFor();
});

test("a facility's position comes from its address", async (t) => {
  const page = await openNewFacility(t);

  await submit(page, "Find the address", { "Street address": "1 Unmapped Rd, Ada, OH 45810" });
  await sees(page, "cannot find this address");
  assert.deepEqual(await positionOn(page), ["", ""]);
  await submit(page, "Find the address", { "Street address": "62 Mapped Rd, Ada, OH 45810" });

  await sees(page, "© OpenStreetMap contributors");
  assert.deepEqual(await positionOn(page), ["10.5", "-20.25"]);
  await audit(page, "console-facility-position");
});

test("or from a pasted map link", async (t) => {
  const { facilityId, address, latitude, longitude } = anyPlace();
  const yard = await newClient({ name: "Linked Lot Operator" });
  const page = await openNewFacility(t);
  await field(page, "Operator").selectOption({ label: yard.name });
  const link = field(page, "Map link or coordinates (optional)");

  await link.fill("https://maps.app.goo.gl/AbCdEf");
  await sees(page, "The link holds no position");
  await link.fill(`https://www.google.com/maps/@${latitude},${longitude},17z`);
  await sees(page, "The position is set");
  await submit(page, "Create facility", { "Facility ID": facilityId, Name: "Linked Lot", "Street address": address });

  await sees(page, "Facility created.");
  const created = await admin.get(`/v1/facilities/${facilityId}`);
  assert.deepEqual([created.latitude, created.longitude], [latitude, longitude]);
});

test("or from the device, if that knows it well enough", async (t) => {
  const page = await openNewFacility(t);
  await page.context().grantPermissions([]);
  await submit(page, "Use this device's position");
  await sees(page, "does not share its position");

  await page.context().grantPermissions(["geolocation"]);
  await page.context().setGeolocation({ latitude: 1, longitude: 2, accuracy: 5000 });
  await submit(page, "Use this device's position");
  await sees(page, "only to within 5000 m");
  assert.deepEqual(await positionOn(page), ["", ""]);

  await page.context().setGeolocation({ latitude: 41.4033812, longitude: -82.174, accuracy: 12 });
  await submit(page, "Use this device's position");
  await sees(page, "to within 12 m");
  assert.deepEqual(await positionOn(page), ["41.403381", "-82.174"]);
});
