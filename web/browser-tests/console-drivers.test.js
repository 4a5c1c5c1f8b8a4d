import assert from "node:assert/strict";
import { test } from "node:test";
import { driver, newCarrier, newPermit } from "./support/api.js";
import { audit } from "./support/audit.js";
import {
  button,
  complaintAt,
  field,
  link,
  MARKUP,
  openAs,
  PHONE,
  sees,
  seesMarkupAsText,
  seesNoId,
  submit,
} from "./support/browser.js";

test("a driver is saved, corrected and erased with no id typed", async (t) => {
  const carrier = await newCarrier();
  const page = await openAs(t, carrier, "/console#/drivers");
  const saved = async () => (await carrier.get("/v1/drivers")).items[0];
  await button(page, "New driver").click();
  await field(page, "Language of messages").selectOption("Español");
  await submit(page, "Save driver", {
    Name: MARKUP,
    "Mobile phone (optional)": "555-0142",
    "State (optional)": "Texas",
    "Licence number (optional)": "1234-5678",
  });
  assert.match(await complaintAt(field(page, "Mobile phone (optional)")), /area code/);
  await audit(page, "console-new-driver");
  await submit(page, "Save driver", { "Mobile phone (optional)": "214.555.0142" });
  await sees(page, "(214) 555-0142");
  await seesMarkupAsText(page);
  await seesNoId(page);

  await button(page, `Edit: ${MARKUP}`).click();
  await submit(page, "Save changes", { Name: "Driver 417", "Mobile phone (optional)": "214 555 0143" });
  await sees(page, "the old number was not told");
  await button(page, "I have read this").click();
  const { phone, language, hasLicence } = await saved();
  assert.deepEqual([phone, language, hasLicence], ["+12145550143", "es", true]);
  await audit(page, "console-drivers");

  await button(page, "Delete: Driver 417").click();
  await button(page, "Delete driver").click();
  await sees(page, "No drivers yet");
});

test("a manager erases a driver's name once no permit needs it, saved or not", async (t) => {
  const carrier = await newCarrier();
  await carrier.post("/v1/drivers", driver(417, "Driver Quillon"));
  const permit = await newPermit(carrier, { authorizedDrivers: [driver(417, null), driver(582)] });
  const address = `/v1/authorizations/${permit.authorizationId}`;
  const page = await openAs(t, carrier, "/console#/drivers");

  await submit(page, "Erase name: Driver Quillon");
  await submit(page, "Erase name");
  await sees(page, `may still collect ${permit.vin}`);
  await audit(page, "console-erase-name");
  await carrier.post(`${address}/cancel`);
  await submit(page, "Erase name");
  await sees(page, "No drivers yet");

  await page.goto(`/console#/permits/${permit.authorizationId}`);
  await submit(page, "Erase name: Driver 582");
  await submit(page, "Erase name");
  await page.getByText("Unnamed driver").nth(1).waitFor();
  assert.doesNotMatch(JSON.stringify(await carrier.get(address)), /Quillon|Driver 582/);

  const today = await page.evaluate(() => new Date().toLocaleDateString("sv"));
  await page.goto(`/console#/audit?until=${today}`);
  await sees(page, "Driver's name erased");
  await page.goto("/console#/audit?until=2020-01-01");
  await sees(page, "Nothing matches");
});

test("a driver's permits are found from the list of drivers, and by name", async (t) => {
  const carrier = await newCarrier();
  await carrier.post("/v1/drivers", driver(417, "Driver Quillon"));
  await newPermit(carrier, { makeModel: "Theirs", authorizedDrivers: [driver(582), driver(417, null)] });
  await newPermit(carrier, { makeModel: "Another's", authorizedDrivers: [driver(582)] });
  const page = await openAs(t, carrier, "/console#/drivers");
  const listed = () => page.getByRole("table", { name: "Permits" }).getByRole("link").allInnerTexts();

  await link(page, "Permits: Driver Quillon").click();
  await sees(page, "Those that name Driver Quillon.");
  assert.deepEqual(await listed(), ["Theirs"]);
  await page.goto("/console#/permits?q=quillon");
  await sees(page, "Who may collect which vehicle");
  assert.deepEqual(await listed(), ["Theirs"]);
});

test("on a server that sends nothing, the share sheet gets the link and never the code", async (t) => {
  const carrier = await newCarrier();
  const permit = await newPermit(carrier);
  const page = await openAs(t, carrier, `/console#/permits/${permit.authorizationId}`, PHONE);
  // Chromium on Linux has no share sheet.
  await page.evaluate(() => {
    navigator.share = async (data) => void (window.shared = data);
  });

  await button(page, "Invite: Driver 417").click();
  await button(page, "Create invitation").click();
  await button(page, "Share the link").click();

  assert.deepEqual(await page.evaluate(() => window.shared), { url: await field(page, "Link").inputValue() });
  await audit(page, "console-invitation-narrow");
});
