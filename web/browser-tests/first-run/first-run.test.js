import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { admin, anyVin } from "../support/api.js";
import { audit } from "../support/audit.js";
import { button, field, link, open, sees, seesHeading, seesNoId, submit, TABLET } from "../support/browser.js";
import { scan } from "../support/camera.js";
import { addAuthenticator } from "../support/people.js";
import { askAtGate, phoneWith } from "../support/pickup.js";

test("an empty server reaches its first protected release with no secret or id typed or pasted", async (t) => {
  const printed = await printedLink();
  assert.match(printed, /^https?:\/\/localhost:/);
  const office = await open(t, printed);
  const authenticator = await addAuthenticator(office);
  await office.context().grantPermissions(["geolocation"]);
  await office.context().setGeolocation({ latitude: 32.7845, longitude: -96.7712, accuracy: 12 });

  await seesHeading(office, "Your company");
  await audit(office, "setup-company");
  await sees(await open(t, printed), "This link was used");
  await submit(office, "Continue", { "Company name": "Example Yards" });

  await seesHeading(office, "Your facility");
  await office.reload();
  await submit(office, "Use this device's position");
  await sees(office, "The position is this device's");
  await audit(office, "setup-facility");
  await submit(office, "Continue", {
    "Facility name": "Example Auto Auction",
    "Street address": "4120 Commerce St, Dallas, TX 75226",
  });

  await seesHeading(office, "You, as its manager");
  await audit(office, "setup-person");
  await submit(office, "Create a passkey", { "Your name": "Yard manager" });

  await submit(office, "Show the code");
  const gate = await open(t, await scan(office), TABLET);
  await audit(office, "setup-tablet");
  await submit(gate, "Pair this tablet");

  await seesHeading(office, "Example Yards is ready");
  await audit(office, "setup-done");
  await submit(office, "Create the administrator's passkey");
  await sees(office, "You are the administrator too");
  await submit(office, "Open the console");
  await seesHeading(office, "Stock");
  assert.doesNotMatch(await office.evaluate(() => JSON.stringify([localStorage, sessionStorage])), /hs_|setup/);

  const vin = anyVin();
  await link(office, "Loads").click();
  await link(office, "New load").first().click();
  await submit(office, "Create load", {
    VINs: `${vin} Ford F-150 2022`,
    "Collect from": "Example Auto Auction",
    "Deliver to": "Example Motors, Columbus, OH",
    "Driver's name": "Driver 417",
  });
  await submit(office, "Invite the driver");
  await submit(office, "Create invitation");
  const phone = await phoneWith(t, { walletUrl: await scan(office), txCode: await field(office, "Code").inputValue() });
  await submit(office, "Done");
  await link(office, "Ford F-150 2022").click();
  await submit(office, "Clear for release: Example Auto Auction");
  await office.getByLabel("Example Yards").check();
  await submit(office, "Clear vehicle");
  await sees(office, "For Example Yards");

  await askAtGate(gate, phone, vin);
  await submit(phone, "Share");
  await submit(gate, "Release vehicle");
  await seesHeading(gate, "Released");

  await link(office, "Audit").click();
  await sees(office, "Gate tablet");
  await seesNoId(office);
  const [release] = (await admin.get(`/v1/releases?vin=${vin}`)).items;
  const facility = await admin.get(`/v1/facilities/${release.facilityId}`);
  assert.deepEqual([facility.operatorName, facility.requireVerification], ["Example Yards", true]);
  assert.equal(release.verifiedDrivers.length, 1);

  await authenticator.keepOnly((await admin.get("/v1/users")).items[0].id);
  await submit(office, "Sign out");
  await submit(office, "Sign in with a passkey");
  await button(office, "New client").waitFor();
});

/** The line follows the one that says that the server is ready. */
async function printedLink() {
  for (let tries = 0; tries < 100; tries++) {
    const found = /http\S+#setup=[\w-]+/.exec(await readFile(process.env.SERVER_LOG, "utf8"));
    if (found) return found[0];
    await setTimeout(100);
  }
  assert.fail("The server printed no link.");
}
