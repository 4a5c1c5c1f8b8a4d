import assert from "node:assert/strict";
import { test } from "node:test";
import { anyVin, clear, hold, newCarrier, newPermit } from "./support/api.js";
import { audit } from "./support/audit.js";
import { field, openAs, sees, seesHeading, signIn, submit, TABLET } from "./support/browser.js";
import { scan } from "./support/camera.js";
import { answer, arrangeLoad, card, handScan, LICENCE, truckAtTheGate } from "./support/gate.js";
import { phoneWith } from "./support/pickup.js";

const rowOf = (gate, vin) => gate.getByRole("listitem").filter({ hasText: vin });
const vinsOf = (releases) => releases.map(({ vin }) => vin);

test("a hand scanner takes nine cars through the gate in three clicks, and stops the two that may not leave", async (t) => {
  const { gate, phone, vins, hold, releases, clicks } = await truckAtTheGate(t, 9);
  await hold(4, "Title pending");
  await handScan(gate, `I${vins[4]}`);
  await sees(gate, "The vehicle is on hold");
  await audit(gate, "gate-truck-waiting");
  await answer(gate, phone);
  await seesHeading(gate, "0 of 9 released");
  for (const fact of [
    "Driver 417",
    "Example Haulers · USDOT 765432",
    "Example Brokers",
    "photo ID",
    "given to the dispatcher",
  ])
    await sees(gate, fact);
  await sees(rowOf(gate, vins[4]), "Title pending");

  for (const vin of vins.slice(0, 4)) await handScan(gate, vin);
  await seesHeading(gate, "4 of 9 released");
  await handScan(gate, vins[0]);
  await sees(gate, "was read already");
  await audit(gate, "gate-truck");
  await handScan(gate, vins[4]);
  await seesHeading(gate, "Do not release");
  await handScan(gate, vins[5]);
  await sees(gate, "Title pending");
  await audit(gate, "gate-truck-stop");
  await submit(gate, "It stays here");
  await handScan(gate, anyVin());
  await sees(gate, "This vehicle is not of this load");
  await submit(gate, "It stays here");
  await seesHeading(gate, "4 of 9 released");
  for (const vin of vins.slice(5)) await handScan(gate, `${vin},FT,2022`);
  await seesHeading(gate, "8 of 9 released");
  await submit(gate, "Finish this truck");
  await sees(gate, "1 vehicle stays");
  await audit(gate, "gate-truck-done");

  assert.deepEqual(vinsOf(await releases()), vins.toSpliced(4, 1));
  assert.equal(await clicks(), 3);
  await handScan(gate, vins[4]);
  await seesHeading(gate, "Do not release");
  assert.equal(await gate.getByRole("img").count(), 0);
});

test("by touch alone nine cars take 13 taps, though one is held after the phone's check", async (t) => {
  const { gate, phone, vins, hold, releases, clicks } = await truckAtTheGate(t, 9);
  await audit(gate, "gate-expected");
  await gate.getByRole("button", { name: /Driver 417.*9 vehicles/ }).click();
  await answer(gate, phone);
  await seesHeading(gate, "0 of 9 released");
  await hold(8, "Reported stolen");
  for (const vin of vins) await submit(gate, `Release: ${vin}`);
  await sees(gate, "Reported stolen");
  await submit(gate, "Did not leave");
  await sees(rowOf(gate, vins[8]), "Stays here");
  await submit(gate, "Finish this truck");
  await submit(gate, "Next vehicle");

  await sees(gate, "1 on hold");
  assert.deepEqual(vinsOf(await releases()), vins.slice(0, 8));
  assert.equal(await clicks(), 13);
});

test("a truck outlasts a lost connection and a reload, and what was not read is withdrawn", async (t) => {
  const { gate, phone, tablet, vins, permits, releases } = await truckAtTheGate(t, 3);
  await submit(gate, "Show QR code", { VIN: vins[2].slice(-6).toLowerCase() });
  await answer(gate, phone);
  await gate.route("**/v1/releases", (route) => route.fetch().then(() => route.abort()));
  await submit(gate, "Release this VIN", { "VIN or its last six": vins[0].slice(-6) });
  await sees(gate, "Keep the gate closed");
  await gate.reload();
  await sees(rowOf(gate, vins[0]), "Not recorded yet");
  await audit(gate, "gate-truck-unsent");
  await gate.unrouteAll({ behavior: "wait" });
  await seesHeading(gate, "1 of 3 released");

  await gate.clock.setFixedTime(Date.now() + 16 * 60_000);
  await seesHeading(gate, "Did it leave?");
  await handScan(gate, vins[1]);
  await audit(gate, "gate-truck-stale");
  await submit(gate, "Check again");
  await seesHeading(gate, "Ask the driver to scan this");
  const { vin, authorizationId } = permits[1];
  await assert.rejects(
    tablet.post("/v1/releases", { vin, authorizationId, releaseMethod: "gate_pass" }),
    /VERIFICATION_REQUIRED/,
  );
  await answer(gate, phone);
  await seesHeading(gate, "0 of 2 released");
  await submit(gate, "Finish this truck");
  await sees(gate, "Keep the gate closed");

  await assert.rejects(
    tablet.post("/v1/releases", { vin, authorizationId, releaseMethod: "gate_pass" }),
    /VERIFICATION_REQUIRED/,
  );
  assert.deepEqual(vinsOf(await releases()), [vins[0]]);
});

test("a second tab follows the first, and finishes the truck as it stands", async (t) => {
  const { gate, phone, tablet, vins, releases } = await truckAtTheGate(t, 3);
  await handScan(gate, vins[0]);
  await answer(gate, phone);
  await seesHeading(gate, "0 of 3 released");
  const second = await gate.context().newPage();
  await second.goto("/gate");
  await signIn(second, tablet);
  await seesHeading(second, "0 of 3 released");

  await handScan(gate, vins[0]);
  await seesHeading(second, "1 of 3 released");
  await handScan(second, vins[1]);
  await seesHeading(gate, "2 of 3 released");
  await submit(second, "Finish this truck");

  await sees(second, "1 vehicle stays");
  await seesHeading(gate, "Expected");
  assert.deepEqual(vinsOf(await releases()), vins.slice(0, 2));
});

test("a truck that takes nothing still names a car whose release is on record", async (t) => {
  const { gate, phone, tablet, vins, permits } = await truckAtTheGate(t, 2);
  await handScan(gate, vins[0]);
  await answer(gate, phone);
  await seesHeading(gate, "0 of 2 released");
  const { vin, authorizationId } = permits[0];
  await tablet.post("/v1/releases", { vin, authorizationId, releaseMethod: "gate_pass" });

  await submit(gate, "Finish this truck");

  await sees(gate, "It needs a new phone check to leave");
  await sees(rowOf(gate, vin), "Recorded as released. Ask the office to void that.");
});

test("a held or unknown car gets no QR code, and an end that two VINs share is asked about", async (t) => {
  const { yard, site, tablet, vins, permits } = await arrangeLoad(1);
  const twin = await newPermit(await newCarrier(), { origin: site, vin: `2${vins[0].slice(1)}` });
  await clear(yard, twin);
  await hold(yard, permits[0], "Title pending");
  const gate = await openAs(t, tablet, "/gate", TABLET);

  await handScan(gate, anyVin());
  await sees(gate, "No pickup is expected");
  await audit(gate, "gate-unknown");
  await handScan(gate, vins[0]);
  await sees(gate, "Title pending");
  assert.equal(await gate.getByRole("img").count(), 0);

  await submit(gate, "Next vehicle");
  await submit(gate, "Show QR code", { VIN: twin.vin.slice(-6) });
  await seesHeading(gate, "Which truck is it?");
  await audit(gate, "gate-choice");
  await gate.getByRole("button", { name: twin.vin.slice(0, -6) }).click();
  await seesHeading(gate, "Ask the driver to scan this");
  await handScan(gate, vins[0]);
  await sees(gate, "Title pending");
});

test("a wallet app gets a code of its own, and its fault is named", async (t) => {
  const { tablet, vins } = await arrangeLoad(1);
  const gate = await openAs(t, tablet, "/gate", TABLET);
  await handScan(gate, vins[0]);
  await submit(gate, "Code for a wallet app");
  const request = new URL(await scan(gate));
  assert.equal(request.protocol, "openid4vp:");
  await audit(gate, "gate-wallet-app");

  const body = new URLSearchParams({ error: "vp_formats_not_supported" });
  await fetch(request.searchParams.get("response_uri"), { method: "POST", body });

  await sees(gate, "The app said: vp_formats_not_supported");
});

test("a forwarded phone fails on its licence, and no scan of a card stays on the tablet or goes into a URL", async (t) => {
  const { gate, phone, vins, releases } = await truckAtTheGate(t, 2, { requireLicence: true });
  const addresses = [];
  gate.on("request", (request) => addresses.push(request.url()));
  await field(gate, "VIN").focus();
  await handScan(gate, card(LICENCE));
  await sees(gate, "That is a licence");
  assert.equal(await field(gate, "VIN").inputValue(), "");
  await handScan(gate, vins[0]);
  await answer(gate, phone);
  await seesHeading(gate, "Scan the licence");
  await sees(gate, "does not detect a forged card");
  await handScan(gate, vins[0]);
  await sees(gate, "licence first");
  await audit(gate, "gate-licence");

  await handScan(gate, card("77310952"));
  await sees(gate, "This is not the licence on file");
  assert.deepEqual(await gate.getByRole("button").allInnerTexts(), ["Did not leave"]);
  await audit(gate, "gate-licence-mismatch");
  await handScan(gate, card(LICENCE, "01312020").replaceAll("\n", ""));
  await sees(gate, "The licence has expired");
  for (const line of card(LICENCE).split("\n")) {
    await gate.keyboard.type(line);
    await gate.keyboard.press("Control+j");
  }
  await sees(gate, "on file only since");
  await audit(gate, "gate-licence-match");
  assert.doesNotMatch(addresses + (await gate.evaluate(() => JSON.stringify(localStorage))), /40817263|77310952/);
  for (const vin of vins) await handScan(gate, vin);
  await seesHeading(gate, "2 of 2 released");

  for (const { checks } of await releases()) assert.ok(checks.includes("LICENCE"));
});

test("a manager releases a truck whose driver has no phone, and the console says so", async (t) => {
  const { yard, tablet, vins, hold, releases } = await arrangeLoad(2, { allowOverride: true });
  await hold(1, "Title pending");
  const guard = await openAs(t, tablet, "/gate", TABLET);
  await handScan(guard, vins[0]);
  await sees(guard, "A manager can release it");

  const gate = await openAs(t, await yard.namedKey("Yard manager", "yard", "gate"), "/gate", TABLET);
  await handScan(gate, vins[0]);
  await submit(gate, "The driver has no phone");
  await field(gate, "Reason").fill("The phone is broken.");
  await handScan(gate, card(LICENCE));
  await sees(gate, "That is a licence");
  await audit(gate, "gate-override");
  await submit(gate, "Override");
  await seesHeading(gate, "Manager’s override");
  await sees(rowOf(gate, vins[1]), "Title pending");
  await handScan(gate, card("77310952"));
  await submit(gate, "Go on without a match");
  await audit(gate, "gate-overridden");
  await handScan(gate, vins[0]);
  await seesHeading(gate, "1 of 2 released");

  const [release] = await releases();
  assert.deepEqual(release.override, { reason: "The phone is broken." });
  const office = await openAs(t, yard, `/console#/releases/${release.releaseId}`);
  for (const fact of ["Released by override", "The phone is broken.", "USDOT 765432", "not the one on file"])
    await sees(office, fact);
  await audit(office, "console-release-override");
});

test("a pickup that was accepted on the gate's own tablet does not pass, and does not shut out the real phone", async (t) => {
  const { tablet, permits, invite } = await arrangeLoad(1);
  const [{ vin, authorizationId }] = permits;
  const gate = await openAs(t, tablet, "/gate", TABLET);
  await handScan(gate, vin);
  const { walletUrl, txCode } = await invite();
  const tab = await gate.context().newPage();
  await tab.goto(walletUrl);
  await submit(tab, "Continue", { Code: txCode });
  await submit(tab, "Accept");
  await sees(tab, "Pickup accepted");
  await answer(gate, tab);

  await sees(gate, "The pickup is on this tablet");
  await audit(gate, "gate-own-tablet");
  await assert.rejects(
    tablet.post("/v1/releases", { vin, authorizationId, releaseMethod: "gate_pass" }),
    /VERIFICATION_REQUIRED/,
  );

  await tab.close();
  const phone = await phoneWith(t, await invite());
  await submit(gate, "Check again");
  await answer(gate, phone);
  await seesHeading(gate, "Approved");
});

test("the gate speaks Spanish from the list to the last car", async (t) => {
  const { gate, phone, vins, hold } = await truckAtTheGate(t, 3, { requireLicence: true, allowOverride: true });
  await hold(1, "Falta el título");
  await field(gate, "Language").selectOption("es");
  await sees(gate, "1 retenido");
  await audit(gate, "gate-es-start");
  await handScan(gate, vins[0]);
  await seesHeading(gate, "Pida al conductor que escanee esto");
  await audit(gate, "gate-es-waiting");
  await phone.goto(await scan(gate, /Código QR/));
  await submit(phone, "Share");
  await seesHeading(gate, "Escanee la licencia");
  await audit(gate, "gate-es-licence");
  await handScan(gate, card(LICENCE));
  await submit(gate, `Entregar: ${vins[0]}`);
  await seesHeading(gate, "1 de 3 entregados");
  await audit(gate, "gate-es-truck");
  await handScan(gate, vins[1]);
  await sees(gate, "El vehículo está retenido");
  await audit(gate, "gate-es-stop");
  await submit(gate, "Se queda aquí");
  await submit(gate, "Terminar este camión");
  await sees(gate, "2 vehículos se quedan");
  await audit(gate, "gate-es-done");
});
