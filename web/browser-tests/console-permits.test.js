import assert from "node:assert/strict";
import { test } from "node:test";
import { anyAddress, anyVin, driver, newCarrier, newClient, newPermit, newYard } from "./support/api.js";
import { audit } from "./support/audit.js";
import {
  button,
  complaintAt,
  field,
  link,
  MARKUP,
  open,
  openAs,
  sees,
  seesHeading,
  seesMarkupAsText,
  submit,
} from "./support/browser.js";
import { press, type } from "./support/keyboard.js";

const pageOf = (permit) => `/console#/permits/${permit.authorizationId}`;
const latest = (client, permit) => client.get(`/v1/authorizations/${permit.authorizationId}`);

test("a dispatcher creates and cancels a permit by keyboard", async (t) => {
  const client = await newClient();
  const vin = anyVin();
  const page = await open(t, "/console#/permits");
  await type(field(page, "Client ID"), client.id);
  await type(field(page, "Secret"), `${client.secret}\n`);
  await press(link(page, "New permit"));
  await type(field(page, "VIN"), vin.toLowerCase());
  await type(field(page, "Make and model"), "Honda Civic 2024");
  await type(field(page, "Collect from"), anyAddress());
  await type(field(page, "Deliver to"), "Example Motors");
  await type(field(page, "Driver ID"), "driver-000417");
  await type(field(page, "Name (optional)"), "Driver 417\n");
  await seesHeading(page, "Honda Civic 2024");
  await sees(page.getByRole("region", { name: "Drivers" }), "Driver 417");

  await press(button(page, "Cancel permit"));
  await page.keyboard.press("Escape");
  assert.equal(await page.locator(":focus").innerText(), "Cancel permit");
  await page.keyboard.press("Enter");
  await type(field(page, "Reason (optional)"), "The buyer withdrew.");
  await press(button(page, "Cancel permit"));
  await sees(page, "This permit was cancelled");
  await audit(page, "console-permit-cancelled");

  const [permit] = (await client.get("/v1/authorizations")).items;
  assert.deepEqual([permit.vin, permit.status, permit.cancellationReason], [vin, "CANCELLED", "The buyer withdrew."]);
  assert.equal(permit.driverName, "Driver 417");
});

test("each fault in a new permit shows at its field, and a duplicate links to the first", async (t) => {
  const carrier = await newCarrier();
  const existing = await newPermit(carrier, { makeModel: "Subaru Outback 2023" });
  const page = await openAs(t, carrier, "/console#/permits/new");
  await button(page, "Create permit").click();
  assert.equal(await complaintAt(field(page, "VIN")), "This is required.");

  await field(page, "Driver ID").fill("driver-000417");
  await button(page, "Add another driver").click();
  await button(page, "Add another driver").click();
  await field(page, "Driver ID").nth(2).fill("short");
  await button(page, "Remove: Roster place 2").click();
  await submit(page, "Create permit", {
    VIN: "1HGBH41JXMN1O9186",
    "Make and model": "Honda",
    "Collect from": "LOC-NO-SUCH",
    "Deliver to": "Example Motors",
  });
  assert.match(await complaintAt(field(page, "Driver ID").nth(1)), /10/);
  assert.match(await complaintAt(field(page, "VIN")), /13/);
  assert.equal(await page.locator("[aria-invalid]").count(), 2);
  await audit(page, "console-new-permit-faults");

  await field(page, "Driver ID").nth(1).fill("driver-000582");
  assert.equal(await page.locator("[aria-invalid]").count(), 1);
  await submit(page, "Create permit", { VIN: existing.vin });
  assert.match(await complaintAt(field(page, "Collect from")), /facility/i);
  await submit(page, "Create permit", { "Collect from": existing.origin });
  await link(page, "Open the existing permit").click();
  await seesHeading(page, "Subaru Outback 2023");
});

test("search finds permits by VIN, vehicle, facility and status, and pages keep the filter", async (t) => {
  const carrier = await newCarrier();
  const { site } = await newYard({ name: "Example Rail Depot" });
  for (let made = 0; made < 51; made++) await newPermit(carrier);
  const tesla = await newPermit(carrier, { makeModel: "Tesla Model 3 2023", origin: site, key: "100% SH771234" });
  await carrier.post(`/v1/authorizations/${tesla.authorizationId}/cancel`, {});
  const page = await openAs(t, carrier, "/console#/permits");
  const search = async (text) => {
    await page.goto("/console#/permits");
    await button(page, "Show more").waitFor();
    await submit(page, "Search", { "Search permits": text });
    await page.getByRole("heading", { name: "Permits" }).and(page.locator(":focus")).waitFor();
  };
  const vehicles = () => page.getByRole("table").getByRole("link").allInnerTexts();

  for (const text of [
    `i${tesla.vin.toLowerCase()}`,
    tesla.vin.slice(4),
    "model 3",
    "rail depot",
    "%",
    tesla.authorizationId,
    tesla.friendlyId,
  ]) {
    await search(text);
    assert.deepEqual(await vehicles(), ["Tesla Model 3 2023"], text);
  }
  await audit(page, "console-permits");
  await search("SH771234");
  await sees(page, "No permits match");
  await audit(page, "console-permits-vin-end");
  await link(page, "Search every field").click();
  await link(page, "Tesla Model 3 2023").waitFor();
  await search("NoSuchPermitOrVehicle1");
  await sees(page, "No permits match");
  await search("tesla");
  await link(page, "Active").click();
  await sees(page, "No permits match");
  await audit(page, "console-permits-no-match");

  await search("ford");
  await button(page, "Show more").click();
  await page.getByRole("row").nth(51).waitFor();
  assert.deepEqual(await vehicles(), Array(51).fill("Ford F-150 2022"));
});

test("a dispatcher adds a driver and assigns one", async (t) => {
  const carrier = await newCarrier();
  const permit = await newPermit(carrier);
  const page = await openAs(t, carrier, pageOf(permit));
  await button(page, "Add driver").click();
  await submit(page, "Add driver", { "Driver ID": "driver-000641", "Name (optional)": "Driver 641" });
  await button(page, "Assign: Driver 641").click();
  await audit(page, "console-assign");
  await button(page, "Assign driver").click();
  await sees(page.getByRole("listitem").filter({ hasText: "Driver 641" }), "Assigned");
  await audit(page, "console-permit-assigned");

  const offered = await page.getByRole("region", { name: "Drivers" }).getByRole("button").allInnerTexts();
  assert.deepEqual(offered, ["Erase name", "Erase name", "Invite"]);
  const assigned = await latest(carrier, permit);
  assert.equal(assigned.assignedDriverPik, assigned.authorizedDrivers[2].personIdentityKey);
});

test("an edit of a stale version is stopped, and applying it anyway keeps the other change", async (t) => {
  const carrier = await newCarrier();
  const permit = await newPermit(carrier, { transportOrderId: "TO-88213" });
  const page = await openAs(t, carrier, pageOf(permit));
  await button(page, "Edit").click();
  await carrier.call("PATCH", `/v1/authorizations/${permit.authorizationId}`, { destination: "Example Rentals" });

  await submit(page, "Save changes", { "Make and model": "Ford F-250 2022", "Transport order (optional)": "" });
  await sees(page, "Someone else changed this");
  await audit(page, "console-stale");
  assert.equal((await latest(carrier, permit)).makeModel, "Ford F-150 2022");
  await button(page, "Save changes").click();
  await seesHeading(page, "Ford F-250 2022");
  const merged = await latest(carrier, permit);
  assert.deepEqual(
    [merged.destination, merged.transportOrderId, merged.validUntil],
    ["Example Rentals", undefined, permit.validUntil],
  );
});

test("a time is read in the dispatcher's own zone", async (t) => {
  const carrier = await newCarrier();
  const permit = await newPermit(carrier);
  const day = new Date(Date.parse(permit.validUntil) + 5 * 86_400_000).toISOString().slice(0, 10);
  const page = await openAs(t, carrier, pageOf(permit));
  await button(page, "Edit").click();
  await submit(page, "Save changes", { "Valid until": `${day}T17:30` });
  await sees(page, "Changes saved.");

  assert.equal(Date.parse((await latest(carrier, permit)).validUntil), Date.parse(`${day}T12:00Z`));
  await button(page, "Edit").click();
  assert.equal(await field(page, "Valid until").inputValue(), `${day}T17:30`);
});

test("markup and very long words in a permit show as text and fit the screen", async (t) => {
  const long = "W".repeat(120);
  const carrier = await newCarrier({ name: MARKUP });
  await newPermit(carrier, {
    makeModel: MARKUP,
    destination: long,
    metadata: { [MARKUP]: long },
    authorizedDrivers: [driver(417, MARKUP), driver(582, long)],
  });
  const page = await openAs(t, carrier, "/console#/permits");
  await link(page, MARKUP).waitFor();
  await audit(page, "console-permits-markup");
  await link(page, MARKUP).click();
  await seesHeading(page, MARKUP);
  await seesMarkupAsText(page);
  await audit(page, "console-permit-markup");
  await button(page, `Drop: ${long}`).click();
  await audit(page, "console-dialog-markup");
});
