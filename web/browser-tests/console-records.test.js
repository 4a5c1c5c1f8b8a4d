import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { admin, clear, hold, newCarrier, newPermit, newYard, release, wordOn } from "./support/api.js";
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
  seesNoId,
  submit,
  timelineOf,
} from "./support/browser.js";

const SITE = "Example Auto Auction";

/** A permit at a yard that asks for no phone check, and a named key for each part. */
async function arrange() {
  const { yard, site } = await newYard({ requireVerification: false });
  const carrier = await newCarrier({ usdotNumber: "1234567" });
  const dispatcher = await carrier.namedKey("Night dispatch", "custody");
  const permit = await newPermit(dispatcher, { origin: site });
  const [clerk, gate] = [await yard.namedKey("Front desk", "yard"), await yard.namedKey("North gate tablet", "gate")];
  return { yard, site, carrier, dispatcher, permit, clerk, gate };
}

function refuseRelease(gate, { vin, authorizationId }) {
  return assert.rejects(
    gate.post("/v1/releases", { vin, authorizationId, releaseMethod: "gate_pass" }),
    /VEHICLE_NOT_RELEASABLE/,
  );
}

test("a yard's timeline has its holds, refusals, clearances and releases, each with who and when", async (t) => {
  const { carrier, permit, clerk, gate } = await arrange();
  await hold(clerk, permit, "Payment pending");
  await refuseRelease(gate, permit);
  await clear(clerk, permit);
  await release(gate, carrier, permit);

  const page = await openAs(t, clerk, `/console#/vehicles/${permit.vin}`);
  assert.deepEqual(await timelineOf(page), [
    [
      "Released",
      `${SITE} · Driver 417 · Example Transport`,
      "By North gate tablet · position not checked · ledger entry 1",
    ],
    ["Cleared", `${SITE} · For Example Transport`, "By Front desk"],
    ["Release refused", "The vehicle is on hold or not cleared · Payment pending", "By North gate tablet"],
    ["Put on hold", `${SITE} · Payment pending`, "By Front desk"],
    ["Permit created", `From ${SITE} to Example Motors, Columbus, OH`, "By Example Transport"],
  ]);
  await sees(page, "Chain intact");
  await seesNoId(page);
  await audit(page, "console-timeline-at-yard");
});

test("a carrier's timeline shows who made the permit, the doubts on each step, and what the chain check found", async (t) => {
  const { yard, site, carrier, dispatcher, permit, gate } = await arrange();
  const { latitude, longitude } = await admin.get(`/v1/facilities/${site}`);
  const far = `${(latitude + 1).toFixed(3)},${longitude}`;
  await clear(yard, permit);
  const { report } = await release(gate, dispatcher, permit, { latitude, longitude });
  await report("PICKUP", far);
  await report("CHECKPOINT", "Springfield, MO");
  await report("DELIVERY", "Example Motors");

  const page = await openAs(t, carrier, `/console#/vehicles/${permit.vin}`);
  await sees(page, "4 ledger entries");
  // A degree of latitude is not equally long everywhere.
  const moments = (await timelineOf(page)).map((lines) => lines.map((line) => line.replace(/11[01]\.\d km/, "111 km")));
  assert.deepEqual(moments.slice(0, 4), [
    ["Delivered", "Example Motors · Driver 417", "By Night dispatch · position not checked · ledger entry 4"],
    ["Checkpoint", "Springfield, MO · Driver 417", "By Night dispatch · ledger entry 3"],
    [
      "Picked up",
      `${far} · Driver 417`,
      "It happened 111 km from the permit's origin.",
      "By Night dispatch · ledger entry 2",
    ],
    ["Released", `${SITE} · Driver 417 · Example Transport`, `By ${SITE} · ledger entry 1`],
  ]);
  assert.deepEqual(moments.slice(4), [
    ["Permit created", `From ${SITE} to Example Motors, Columbus, OH`, "By Night dispatch"],
  ]);
  await audit(page, "console-timeline");

  // The API cannot break a chain, so this answer stands in for one whose database was edited.
  await page.route("**/v1/transfers/verify/*", (route) =>
    route.fulfill({ json: { vin: permit.vin, valid: false, entries: 4, firstBadSequence: 3 } }),
  );
  await button(page, "Refresh").click();
  await sees(page.getByRole("alert"), "Entry 3 was changed or removed");
  await audit(page, "console-timeline-broken");
});

test("a release's page and a vehicle's save the custody report, and say so when they cannot", async (t) => {
  const { carrier, permit, clerk, gate } = await arrange();
  await clear(clerk, permit);
  const { releaseId } = await release(gate, carrier, permit);
  const page = await openAs(t, clerk, `/console#/releases/${releaseId}`);

  async function savesTheReport() {
    const [saved] = await Promise.all([page.waitForEvent("download"), button(page, "Custody report").click()]);
    assert.equal(saved.suggestedFilename(), `custody-${permit.vin}.pdf`);
    assert.match(await readFile(await saved.path(), "latin1"), /^%PDF-.*Driver 417.*%%EOF\s*$/s);
  }

  await savesTheReport();
  await link(page, "Timeline").click();
  await sees(page, "Chain intact");
  await savesTheReport();
  await page.context().setOffline(true);
  await button(page, "Custody report").click();
  await seesHeading(page, "No report was made");
});

test("a journey that was never delivered shows as closed by the next", async (t) => {
  const { yard, site, carrier, permit, gate } = await arrange();
  await clear(yard, permit);
  await (await release(gate, carrier, permit)).report("PICKUP", "Lane 4");
  const next = await newPermit(carrier, { vin: permit.vin, origin: site });
  await clear(yard, next);
  await (await release(gate, carrier, next)).report("PICKUP", "Lane 5");

  const titles = (await timelineOf(await openAs(t, carrier, `/console#/vehicles/${permit.vin}`))).map(
    ([title]) => title,
  );
  assert.deepEqual(titles.slice(0, 3), ["Picked up", "Journey closed without a delivery", "Released"]);
});

test("a yard finds a release, reads its names and checks, and voids it; the carrier sees that", async (t) => {
  const { yard, carrier, permit, clerk, gate } = await arrange();
  await clear(yard, permit);
  const { releaseId } = await release(gate, carrier, permit);
  const owner = await openAs(t, carrier, `/console#/releases/${releaseId}`);
  await sees(owner.getByRole("region", { name: "Release" }), "Driver 417");
  assert.equal(await button(owner, "Void release").count(), 0);
  assert.equal(await owner.getByText("North gate tablet").count(), 0);

  const page = await openAs(t, clerk, "/console#/releases");
  await sees(page.getByRole("row", { name: permit.vin }), "by North gate tablet");
  await audit(page, "console-releases");
  await submit(page, "Filter", { "VIN (optional)": "1HGBH41JXMN109186" });
  await sees(page, "No release of this vehicle");
  await submit(page, "Filter", { "VIN (optional)": permit.vin.toLowerCase() });
  await link(page, "Ford F-150 2022").click();
  for (const text of ["USDOT 1234567", "Driver 417", "North gate tablet"])
    await sees(page.getByRole("region", { name: "Release" }), text);
  assert.deepEqual(await page.getByRole("region", { name: "Checks" }).getByRole("listitem").allInnerTexts(), [
    "The permit was active",
    "The vehicle was cleared for this carrier",
    "The driver was on the permit",
    "Phone not checked",
    "Position not checked",
  ]);
  await seesNoId(page);
  await audit(page, "console-release");

  await button(page, "Void release").click();
  await button(page, "Void release").click();
  assert.equal(await complaintAt(field(page, "Reason")), "This is required.");
  await audit(page, "console-void");
  await submit(page, "Void release", { Reason: MARKUP });
  await sees(page, "This release was voided");
  await sees(page, "By Front desk");
  await seesMarkupAsText(page);
  assert.equal((await wordOn(yard, permit)).releasabilityStatus, "NOT_RELEASABLE");

  await link(owner, "Permit").click();
  await sees(owner, "The release was voided");
  await audit(owner, "console-permit-voided");
  await link(owner, "Timeline").click();
  assert.deepEqual(
    (await timelineOf(owner)).find(([title]) => title === "Release voided"),
    ["Release voided", MARKUP, `By ${SITE} · ledger entry 2`],
  );
  await sees(owner.locator(".page-header"), "Release voided");
  await audit(owner, "console-timeline-voided");
});

test("after a pickup the yard is told to ask an administrator, who finds the release by VIN and voids it", async (t) => {
  const { yard, carrier, permit, gate } = await arrange();
  await clear(yard, permit);
  const { releaseId, report } = await release(gate, carrier, permit);
  await report("PICKUP", "Lane 4");
  const office = await openAs(t, yard, `/console#/releases/${releaseId}`);
  await button(office, "Void release").click();
  await submit(office, "Void release", { Reason: "It came back." });
  await sees(office.getByRole("alert"), "only an administrator");

  const page = await openAs(t, admin, "/console#/releases");
  await sees(page, "Enter a VIN");
  await link(page, "Vehicles").click();
  await submit(page, "Find vehicle", { VIN: permit.vin });
  await link(page, "Example Transport").waitFor();
  await audit(page, "console-admin-vehicle");
  await link(page, "Example Transport").click();
  await link(page, "See the release").click();
  await link(page, "Ford F-150 2022").click();
  await button(page, "Void release").click();
  await submit(page, "Void release", { Reason: "It came back." });
  await sees(page, "This release was voided");
  assert.equal((await yard.get(`/v1/releases/${releaseId}`)).voidReason, "It came back.");
});

test("the audit says in plain words who did what, marks refusals, and filters by VIN, key and date", async (t) => {
  const { yard, site, permit, clerk, gate } = await arrange();
  await hold(clerk, { vin: "1HGBH41JXMN109186", origin: site }, "Lien");
  await refuseRelease(gate, permit);
  await clear(clerk, permit);
  const page = await openAs(t, yard, "/console#/audit");
  const operations = () => page.getByRole("table").getByRole("strong").allInnerTexts();
  const filter = async (values) => {
    await submit(page, "Filter", values);
    await page.getByRole("heading", { name: "Audit" }).and(page.locator(":focus")).waitFor();
  };

  await sees(page.getByRole("row", { name: /^Cleared.*Front desk/ }), `${SITE} · For Example Transport`);
  assert.deepEqual(await operations(), [
    "Cleared",
    "Release refused",
    "Put on hold",
    "Access key created",
    "Access key created",
  ]);
  const marked = page.getByRole("row").filter({ has: page.getByText("Refused", { exact: true }) });
  assert.match(await marked.innerText(), /on hold or not cleared.*North gate tablet/s);
  await seesNoId(page);
  await audit(page, "console-audit");

  await submit(page, "Filter", { "VIN (optional)": "1HGBH41JXMN1O9186" });
  assert.match(await complaintAt(field(page, "VIN (optional)")), /13/);
  await filter({ "VIN (optional)": permit.vin });
  assert.deepEqual(await operations(), ["Cleared", "Release refused"]);
  await field(page, "Key (optional)").selectOption({ label: "Front desk" });
  await filter({ "VIN (optional)": "", "Since (optional)": "2020-01-01" });
  assert.deepEqual(await operations(), ["Cleared", "Put on hold"]);
  await filter({ "Since (optional)": "2999-01-01" });
  await sees(page, "Nothing matches");

  const administrator = await openAs(t, admin, "/console#/audit");
  await seesHeading(administrator, "Audit");
  await sees(administrator.getByRole("row", { name: "Facility created" }).first(), `Operator: ${SITE}`);
  await seesNoId(administrator);
  await audit(administrator, "console-audit-admin");
});

test("the audit calls no vehicle cleared that stayed on hold, and says when a gate asked at another's site", async (t) => {
  const { yard, site, permit, gate } = await arrange();
  const { latitude, longitude } = await admin.get(`/v1/facilities/${site}`);
  await hold(yard, permit, "Reported stolen");
  await clear(yard, { vin: permit.vin, origin: `${(latitude + 0.005).toFixed(3)},${longitude}` });
  await assert.rejects(gate.post("/v1/verifications", { vin: permit.vin, origin: (await newYard()).site }));

  const page = await openAs(t, yard, "/console#/audit");
  await sees(page.getByRole("row", { name: "Clearance left the hold standing" }), "Reported stolen");
  await sees(page.getByRole("row", { name: "Phone check refused" }), "Your company does not keep this site");
});
