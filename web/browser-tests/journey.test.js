import assert from "node:assert/strict";
import { test } from "node:test";
import { anyVin, newCarrier, newYard } from "./support/api.js";
import { audit } from "./support/audit.js";
import { button, field, link, openAs, sees, seesHeading, submit, TABLET } from "./support/browser.js";
import { scan } from "./support/camera.js";
import { askAtGate, phoneWith } from "./support/pickup.js";

test("a dispatcher, a phone and a gate move a vehicle from permit to release, and a dropped driver is refused", async (t) => {
  const { yard, site } = await newYard();
  const carrier = await newCarrier();
  const vin = anyVin();

  const dispatcher = await openAs(t, carrier, "/console#/permits");
  await link(dispatcher, "New permit").click();
  await button(dispatcher, "Add another driver").click();
  for (const [place, number] of [417, 582].entries()) {
    await field(dispatcher, "Driver ID").nth(place).fill(`driver-000${number}`);
    await field(dispatcher, "Name (optional)").nth(place).fill(`Driver ${number}`);
  }
  await audit(dispatcher, "console-new-permit");
  await submit(dispatcher, "Create permit", {
    VIN: vin,
    "Make and model": "Ford F-150 2022",
    "Collect from": site,
    "Deliver to": "Example Motors, Columbus, OH",
  });
  await sees(dispatcher, "Not cleared");

  const rightPhone = await phoneWith(t, await invite(dispatcher, "Driver 417"));
  const droppedPhone = await phoneWith(t, await invite(dispatcher, "Driver 582"));
  await dispatcher.getByText("Accepted", { exact: true }).nth(1).waitFor();
  await audit(dispatcher, "console-permit");
  await button(dispatcher, "Drop: Driver 582").click();
  await button(dispatcher, "Drop driver").click();
  await sees(dispatcher, "Driver dropped.");

  const office = await openAs(t, yard, "/console#/permits");
  await link(office, "Ford F-150 2022").click();
  await button(office, "Clear for release: Example Auto Auction").click();
  await office.getByLabel("Example Transport").check();
  await button(office, "Clear vehicle").click();
  await sees(office, "For Example Transport");
  await sees(dispatcher, "For Example Transport");

  const gate = await openAs(t, await yard.newKey("gate"), "/gate", TABLET);
  await askAtGate(gate, droppedPhone, vin);
  await button(droppedPhone, "Share").click();
  await seesHeading(gate, "Do not release");
  await sees(gate, "This driver was taken off the pickup");
  assert.equal(await button(gate, "Release vehicle").count(), 0);
  await seesHeading(droppedPhone, "Not approved");
  await audit(gate, "gate-refused");
  await audit(droppedPhone, "wallet-refused");

  await button(gate, "Next vehicle").click();
  await askAtGate(gate, rightPhone, vin);
  await button(rightPhone, "Share").click();
  await seesHeading(gate, "Approved");
  await sees(gate, "Driver 417");
  await audit(gate, "gate-approved");
  await button(gate, "Release vehicle").click();
  await seesHeading(gate, "Released");
  await audit(gate, "gate-released");
  assert.equal(await button(gate, "Release vehicle").count(), 0);

  await sees(dispatcher, "The vehicle was released");
  await audit(dispatcher, "console-permit-released");
  await link(dispatcher, "Timeline").click();
  await sees(dispatcher, "Chain intact");
  await sees(dispatcher, "Example Auto Auction · Driver 417");
  const history = await carrier.get(`/v1/transfers/history/${vin}`);
  assert.deepEqual(
    history.items.map((entry) => entry.transferType),
    ["RELEASE"],
  );
});

async function invite(dispatcher, name) {
  await button(dispatcher, `Invite: ${name}`).click();
  await button(dispatcher, "Create invitation").click();
  const invitation = {
    walletUrl: await field(dispatcher, "Link").inputValue(),
    txCode: await field(dispatcher, "Code").inputValue(),
  };
  assert.equal(await scan(dispatcher), invitation.walletUrl);
  await audit(dispatcher, "console-invitation");
  await button(dispatcher, "Done").click();
  return invitation;
}
