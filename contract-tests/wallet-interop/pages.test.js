// Credo gets nothing but the pixels of the pages' QR codes, and the six digits.
import assert from "node:assert/strict";
import { test } from "node:test";
import { admin, clear, newCarrier, newPermit, newYard } from "../../web/browser-tests/support/api.js";
import { field, openAs, sees, seesHeading, submit, TABLET } from "../../web/browser-tests/support/browser.js";
import { scan } from "../../web/browser-tests/support/camera.js";
import { arrangeLoad, handScan } from "../../web/browser-tests/support/gate.js";
import { CredoWallet } from "./credo.js";

const [{ rootCertificate }] = (await admin.get("/v1/issuer-keys")).items;

/**
 * @param {import("playwright-core").Page} dispatcher
 * @param {string} invite the button that opens the invitation
 */
async function collectFrom(dispatcher, invite) {
  await submit(dispatcher, invite);
  await submit(dispatcher, "Create invitation");
  await dispatcher.getByText("For a driver who uses a wallet app").click();
  const wallet = await CredoWallet.trusting(rootCertificate);
  await wallet.collect(await scan(dispatcher, /wallet app/), await field(dispatcher, "Code").inputValue());
  return wallet;
}

/**
 * @param {import("playwright-core").Page} gate
 * @param {string} vin
 * @param {CredoWallet} wallet
 */
async function presentTo(gate, vin, wallet) {
  await handScan(gate, vin);
  await submit(gate, "Code for a wallet app");
  await wallet.present(await scan(gate, /wallet app/));
}

test("Credo collects a pickup from the console's QR code, and the gate's approves it", async (t) => {
  const { yard, site } = await newYard();
  const carrier = await newCarrier();
  const permit = await newPermit(carrier, { origin: site });
  await clear(yard, permit);

  const wallet = await collectFrom(
    await openAs(t, carrier, `/console#/permits/${permit.authorizationId}`),
    "Invite: Driver 417",
  );
  const gate = await openAs(t, await yard.newKey("gate"), "/gate", TABLET);
  await presentTo(gate, permit.vin, wallet);

  await seesHeading(gate, "Approved");
  await sees(gate, "Driver 417");
});

test("Credo takes the largest load, whose code is the densest, through the gate with one scan", async (t) => {
  const { broker, permits, tablet, vins, releases } = await arrangeLoad(30);

  const wallet = await collectFrom(
    await openAs(t, broker, `/console#/loads/${permits[0].loadId}`),
    "Invite the driver",
  );
  const gate = await openAs(t, tablet, "/gate", TABLET);
  await presentTo(gate, vins[7], wallet);
  await seesHeading(gate, "0 of 30 released");
  await handScan(gate, vins[29]);

  await seesHeading(gate, "1 of 30 released");
  assert.deepEqual(
    (await releases()).map(({ vin, checks }) => [vin, checks.includes("PHONE")]),
    [[vins[29], true]],
  );
});
