import assert from "node:assert/strict";
import { test } from "node:test";
import { anyVin, clear, hold } from "./support/api.js";
import { audit } from "./support/audit.js";
import { button, openAs, sees, seesHeading, signIn, submit, TABLET, timelineOf } from "./support/browser.js";
import { scan } from "./support/camera.js";
import { arrangePickup, askAtGate, phoneWith } from "./support/pickup.js";

const START = "Which vehicle is leaving?";

/** A gate that shows its QR code, and a phone that is about to answer. */
async function atTheGate(t, options) {
  const pickup = await arrangePickup(options);
  const phone = await phoneWith(t, pickup.invitation);
  const gate = await openAs(t, pickup.tablet, "/gate", TABLET);
  await askAtGate(gate, phone, pickup.permit.vin);
  const releases = async () => (await pickup.yard.get("/v1/releases")).items;
  return { ...pickup, phone, gate, releases };
}

async function approved(t, options) {
  const scene = await atTheGate(t, options);
  await button(scene.phone, "Share").click();
  await seesHeading(scene.gate, "Approved");
  return scene;
}

const controlsOf = (gate) => gate.locator("button, a, input, select").filter({ visible: true }).allInnerTexts();

test("the green screen has no way off but saying whether the car left", async (t) => {
  const { gate, tablet, permit, releases } = await approved(t);
  assert.deepEqual(await controlsOf(gate), ["Release vehicle", "Did not leave"]);

  await button(gate, "Release vehicle").focus();
  await gate.keyboard.type(`${anyVin()}\n`);
  await gate.keyboard.type(anyVin());
  await gate.keyboard.press("Tab");
  await gate.keyboard.press("Enter");
  await sees(gate, "First say whether this vehicle left.");
  await audit(gate, "gate-must-answer");
  await gate.goBack();
  await seesHeading(gate, "Approved");
  await gate.reload();
  await seesHeading(gate, "Approved");

  const reopened = await gate.context().newPage();
  await gate.close();
  await reopened.goto("/gate");
  await signIn(reopened, tablet);
  await seesHeading(reopened, "Approved");
  await sees(reopened, "Driver 417");
  assert.deepEqual(await releases(), []);
  await button(reopened, "Release vehicle").click();
  await seesHeading(reopened, "Released");
  assert.equal((await releases()).length, 1);

  await reopened.reload();
  await submit(reopened, "Show QR code", { VIN: permit.vin });
  await seesHeading(reopened, "Do not release");
});

test("a car that did not leave needs a new phone check, and the yard reads who said so", async (t) => {
  const { gate, phone, yard, tablet, permit } = await approved(t);
  await button(gate, "Did not leave").click();
  await seesHeading(gate, "Not released");
  await audit(gate, "gate-not-released");
  const { vin, authorizationId } = permit;
  await assert.rejects(
    tablet.post("/v1/releases", { vin, authorizationId, releaseMethod: "gate_pass" }),
    /VERIFICATION_REQUIRED|HOLDER_REQUIRED/,
  );

  await button(gate, "Check again").click();
  await phone.goto(await scan(gate));
  await hold(yard, permit, "Payment pending");
  await button(phone, "Share").click();
  await seesHeading(gate, "Do not release");
  await button(gate, "Next vehicle").click();
  await seesHeading(gate, START);

  const moments = await timelineOf(await openAs(t, yard, `/console#/vehicles/${vin}`));
  assert.deepEqual(moments[0], [
    "Driver denied at the gate",
    "The vehicle is on hold · Payment pending",
    "By North gate tablet",
  ]);
  assert.deepEqual(moments.slice(3, 5), [
    ["Did not leave", "By North gate tablet"],
    ["Driver approved at the gate", "By North gate tablet"],
  ]);
});

test("an approval that arrives while the tablet is not looking is still asked about", async (t) => {
  const { gate, phone } = await atTheGate(t);
  await gate.goto("/wallet");
  await button(phone, "Share").click();
  await seesHeading(phone, "Approved");
  await gate.goto("/gate");
  await seesHeading(gate, "Approved");
});

test("a lost connection loses neither answer, and records the release once", async (t) => {
  const { gate, phone, releases } = await approved(t);
  await gate.context().setOffline(true);
  await button(gate, "Did not leave").click();
  await seesHeading(gate, "Not recorded yet");
  assert.deepEqual(await controlsOf(gate), ["Try now"]);
  await gate.context().setOffline(false);
  await seesHeading(gate, "Not released");

  await button(gate, "Check again").click();
  await phone.goto(await scan(gate));
  await button(phone, "Share").click();
  await gate.route("**/v1/releases", (route) => route.fetch().then(() => route.abort()));
  await button(gate, "Release vehicle").click();
  await sees(gate, "Keep the gate closed");
  await audit(gate, "gate-unsent");
  await gate.reload();
  await seesHeading(gate, "Not recorded yet");
  await gate.unrouteAll({ behavior: "wait" });
  await seesHeading(gate, "Released");
  assert.equal((await releases()).length, 1);
});

test("a guard who gives up on a release that did get through is sent to have it voided", async (t) => {
  const { gate } = await approved(t);
  await gate.route("**/v1/releases", (route) => route.fetch().then(() => route.abort()));
  await button(gate, "Release vehicle").click();
  await seesHeading(gate, "Not recorded yet");
  await button(gate, "Did not leave").click();
  await seesHeading(gate, "Recorded as released");
  await sees(gate, "void the release");
});

test("a hold that arrives after the approval stops the release, and the question stays open", async (t) => {
  const { gate, yard, permit, releases } = await approved(t);
  await hold(yard, permit, "Reported stolen");
  await button(gate, "Release vehicle").click();
  await seesHeading(gate, "Do not release");
  await gate.reload();
  await sees(gate, "Reported stolen");
  assert.deepEqual(await controlsOf(gate), ["Did not leave", "Try the release again", "It has already left"]);
  await audit(gate, "gate-release-refused");
  await button(gate, "It has already left").click();
  await seesHeading(gate, "Call the office now");
  await audit(gate, "gate-gone");
  await button(gate, "Go back").click();
  assert.deepEqual(await releases(), []);

  await clear(yard, permit);
  await button(gate, "Try the release again").click();
  await seesHeading(gate, "Released");
});

test("an old approval turns from green, and still wants its answer", async (t) => {
  const { gate, releases } = await approved(t, { requireVerification: false });
  await gate.clock.setFixedTime(Date.now() + 16 * 60_000);
  await seesHeading(gate, "Did it leave?");
  assert.deepEqual(await controlsOf(gate), ["Did not leave", "It left"]);
  await audit(gate, "gate-stale");
  await button(gate, "It left").click();
  await sees(gate, "The release is on record.");
  assert.equal((await releases()).length, 1);
});
