import assert from "node:assert/strict";
import { test } from "node:test";
import { anyVin, driver, newClient, newYard } from "./support/api.js";
import { audit } from "./support/audit.js";
import {
  button,
  complaintAt,
  field,
  MARKUP,
  open,
  openAs,
  PHONE,
  sees,
  seesHeading,
  seesMarkupAsText,
  signIn,
  submit,
  TABLET,
} from "./support/browser.js";
import { scan } from "./support/camera.js";
import { press, type } from "./support/keyboard.js";
import { arrangePickup, askAtGate, phoneWith } from "./support/pickup.js";

test("a driver and a guard do a whole pickup by keyboard", async (t) => {
  const { carrier, permit, invitation, tablet } = await arrangePickup();

  const phone = await open(t, invitation.walletUrl, PHONE);
  await seesHeading(phone, "Enter your code");
  await audit(phone, "wallet-code");
  await type(field(phone, "Code"), `${invitation.txCode}\n`);
  for (const fact of [permit.vin, "Ford F-150 2022", "Example Auto Auction", "Example Motors"]) await sees(phone, fact);
  await audit(phone, "wallet-offer");
  await press(button(phone, "Accept"));
  await sees(phone, "Pickup accepted");
  await audit(phone, "wallet-pickups");

  const gate = await open(t, "/gate", TABLET);
  await seesHeading(gate, "Sign in to the gate");
  await audit(gate, "gate-sign-in");
  await type(field(gate, "Client ID"), tablet.id);
  await type(field(gate, "Secret"), `${tablet.secret}\n`);
  await seesHeading(gate, "Which vehicle is leaving?");
  await audit(gate, "gate-start");
  // A hand scanner types the barcode's leading I, and then Enter.
  await gate.keyboard.type(`I${permit.vin}\n`);
  await phone.goto(await scan(gate));
  await audit(gate, "gate-waiting");
  await seesHeading(phone, "Show your pickup to the gate?");
  await audit(phone, "wallet-consent");
  await press(button(phone, "Share"));
  await seesHeading(phone, "Approved");
  await audit(phone, "wallet-approved");
  await press(button(gate, "Release vehicle"));
  await seesHeading(gate, "Released");

  assert.equal((await carrier.get(`/v1/authorizations/${permit.authorizationId}`)).status, "RELEASED");
});

test("markup in names and reasons shows as text on the phone and at the gate", async (t) => {
  const { yard, site, permit, invitation, tablet } = await arrangePickup({
    name: MARKUP,
    permit: { makeModel: MARKUP, destination: MARKUP, authorizedDrivers: [driver(417, MARKUP)] },
  });
  const phone = await phoneWith(t, invitation);
  await seesMarkupAsText(phone);
  const gate = await openAs(t, tablet, "/gate", TABLET);
  await askAtGate(gate, phone, permit.vin);
  await seesMarkupAsText(phone);
  await audit(phone, "wallet-markup");
  await button(phone, "Share").click();
  await seesHeading(gate, "Approved");
  await seesMarkupAsText(gate);

  await yard.call("PUT", `/v1/releasability/${permit.vin}`, {
    originAddress: site,
    releasable: false,
    blockers: [MARKUP],
  });
  await button(gate, "Release vehicle").click();
  await seesHeading(gate, "Do not release");
  await sees(gate.getByRole("listitem"), MARKUP);
  await seesMarkupAsText(gate);
  await audit(gate, "gate-held-after-approval");
});

test("the gate says so when the driver has no name on file", async (t) => {
  const { permit, invitation, tablet } = await arrangePickup({
    permit: { authorizedDrivers: [{ personIdentityKey: "driver-000417" }] },
  });
  const phone = await phoneWith(t, invitation);
  const gate = await openAs(t, tablet, "/gate", TABLET);
  await askAtGate(gate, phone, permit.vin);
  await button(phone, "Share").click();
  await seesHeading(gate, "Approved");
  await sees(gate, "No name is on file");
  await audit(gate, "gate-no-name");
});

test("a driver mistypes the code, declines at the gate, and removes the pickup", async (t) => {
  const { permit, invitation, tablet } = await arrangePickup();
  const phone = await open(t, invitation.walletUrl, PHONE);
  await submit(phone, "Continue", { Code: invitation.txCode === "000000" ? "111111" : "000000" });
  assert.match(await complaintAt(field(phone, "Code")), /4 tries/);
  await audit(phone, "wallet-wrong-code");
  await submit(phone, "Continue", { Code: invitation.txCode });
  await button(phone, "Accept").click();
  await sees(phone, "Pickup accepted");

  const gate = await openAs(t, tablet, "/gate", TABLET);
  await askAtGate(gate, phone, permit.vin);
  await button(phone, "Decline").click();
  await sees(gate, "The driver showed no credential");

  await phone.goto("/wallet");
  await button(phone, `Remove: Ford F-150 2022 ${permit.vin}`).click();
  await audit(phone, "wallet-remove");
  await button(phone, "Remove").click();
  await seesHeading(phone, "No pickups yet");
  await audit(phone, "wallet-empty");

  await button(gate, "Check again").click();
  await phone.goto(await scan(gate));
  await seesHeading(phone, "No pickup for this vehicle");
  await audit(phone, "wallet-no-pickup");
});

test("the gate names a wrong character, and a site that is not its own", async (t) => {
  const { yard } = await newYard();
  const { site: elsewhere } = await newYard();
  const gate = await openAs(t, yard, "/gate", TABLET);

  await submit(gate, "Show QR code", { VIN: "1HGBH41JXMN1O9186" });
  assert.match(await complaintAt(field(gate, "VIN")), /O.*13|13.*O/);
  await audit(gate, "gate-wrong-vin");
  await submit(gate, "Show QR code", { VIN: anyVin(), Site: elsewhere });
  assert.match(await complaintAt(field(gate, "Site")), /keep|operat/);
});

test("a tablet stays signed in only when asked to, and only with the scope gate", async (t) => {
  const client = await newClient();
  const gate = await open(t, "/gate", TABLET);
  await signIn(gate, await client.newKey("yard"));
  await sees(gate, "This key cannot open the gate");

  await gate.getByLabel("Stay signed in").check();
  await signIn(gate, await client.newKey("gate"));
  await seesHeading(gate, "Which vehicle is leaving?");
  const nextMorning = await gate.context().newPage();
  await nextMorning.goto("/gate");
  await button(nextMorning, "Sign out").click();
  await seesHeading(nextMorning, "Sign in to the gate");
  assert.equal(await nextMorning.evaluate(() => localStorage.getItem("handover.gate")), null);
});
