import assert from "node:assert/strict";
import { test } from "node:test";
import { clear, firstOffer, newCarrier, newPermit } from "./support/api.js";
import { audit } from "./support/audit.js";
import { button, open, PHONE, sees, seesHeading, submit } from "./support/browser.js";
import { scan } from "./support/camera.js";
import { addCamera, handScan, truckAtTheGate } from "./support/gate.js";

const SHOW = "Show this to the guard";

/** The phone's own camera opens the gate's link in a new tab. */
async function scanGate(phone, gate) {
  const tab = await phone.context().newPage();
  await tab.goto(await scan(gate));
  return tab;
}

test("a phone with no signal gets its truck out with a code, which works once", async (t) => {
  const { gate, phone, vins, releases } = await truckAtTheGate(t, 2);
  await phone.context().setOffline(true);
  await handScan(gate, vins[1]);
  const tab = await scanGate(phone, gate);
  await seesHeading(tab, SHOW);
  await audit(tab, "wallet-offline-code");
  const code = await scan(tab);

  await handScan(gate, code.slice(0, 80));
  await sees(gate, "cut short");
  await handScan(gate, code);
  await seesHeading(gate, "0 of 2 released");
  await handScan(gate, vins[0]);
  await seesHeading(gate, "1 of 2 released");
  assert.ok((await releases())[0].checks.includes("PHONE"));

  await submit(gate, "Finish this truck");
  await sees(gate, "1 vehicle stays");
  await handScan(gate, vins[1]);
  await seesHeading(gate, "Ask the driver to scan this");
  await handScan(gate, code);
  await sees(gate, "This is a copy of an earlier answer");
});

test("the camera reads a VIN and the code of a phone that has two pickups, through the server", async (t) => {
  const { gate, phone, yard, site } = await truckAtTheGate(t, 1);
  const carrier = await newCarrier();
  const permit = await newPermit(carrier, { origin: site, makeModel: "Honda Accord 2021" });
  await clear(yard, permit);
  const { walletUrl, txCode } = await carrier.post(
    `/v1/pool-entries/${(await firstOffer(carrier, permit)).poolEntryId}/invitation`,
  );
  await phone.goto(walletUrl);
  await submit(phone, "Continue", { Code: txCode });
  await submit(phone, "Accept");
  await sees(phone, "Pickup accepted");
  const holdUp = await addCamera(gate);

  await submit(gate, "Scan the barcode");
  await audit(gate, "gate-camera");
  await holdUp(await (await drawn(phone, permit.vin)).screenshot());
  await seesHeading(gate, "Ask the driver to scan this");
  await phone.context().setOffline(true);
  const tab = await scanGate(phone, gate);
  await seesHeading(tab, "No signal. Which pickup is this gate for?");
  await audit(tab, "wallet-offline-choice");
  await tab.getByRole("article").filter({ hasText: "Honda" }).getByRole("button").click();
  await seesHeading(tab, SHOW);
  await holdUp(await tab.screenshot());
  await submit(gate, "Scan the phone’s code");

  await seesHeading(gate, "Approved");
  await audit(gate, "gate-approved-camera");
  await button(gate, "Release vehicle").click();
  await seesHeading(gate, "Released");
});

test("an independent reader reads the wallet's QR code, from the shortest text to the longest", async (t) => {
  const page = await open(t, "/wallet", PHONE);
  await seesHeading(page, "No pickups yet");
  const alphabet = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ".repeat(5);
  for (const text of ["7", "Z".repeat(132), "0".repeat(133), alphabet.slice(0, 153), alphabet.slice(3, 157)]) {
    await drawn(page, text);
    assert.equal(await scan(page), text);
  }
  await assert.rejects(drawn(page, alphabet.slice(0, 155)), /1 to 154/);
});

/** Puts a text's QR code in the place of what a wallet's page shows. */
async function drawn(page, text) {
  await page.evaluate(async (content) => {
    const { qrCode } = await import("./assets/wallet/qr.js");
    const image = Object.assign(new Image(320), { src: qrCode(content), alt: "QR code" });
    document.querySelector("main").replaceChildren(image);
  }, text);
  return page.getByRole("img");
}
