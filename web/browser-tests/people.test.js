import assert from "node:assert/strict";
import { test } from "node:test";
import { admin, firstOffer, newCarrier, newClient, newPermit, newYard, SERVER } from "./support/api.js";
import { audit } from "./support/audit.js";
import {
  button,
  field,
  link,
  MARKUP,
  open,
  openAs,
  PHONE,
  sees,
  seesHeading,
  seesMarkupAsText,
  seesNoId,
  submit,
  TABLET,
} from "./support/browser.js";
import { scan } from "./support/camera.js";
import { addAuthenticator, hire, join } from "./support/people.js";

const sectionsOf = (page) => page.getByRole("navigation", { name: "Sections" }).getByRole("link").allInnerTexts();

test("a manager invites a dispatcher, whose passkey signs in until they are removed", async (t) => {
  const manager = await hire(t, await newClient(), "manager");
  await link(manager, "People").click();
  await button(manager, "Invite a person").click();
  await manager.getByRole("radio", { name: /^Dispatcher/ }).check();
  await audit(manager, "people-invite");
  await submit(manager, "Make their link", { Name: MARKUP });
  const invitation = await scan(manager);
  await audit(manager, "people-invited");
  await submit(manager, "Done");

  const phone = await open(t, invitation, PHONE);
  const authenticator = await addAuthenticator(phone);
  await seesMarkupAsText(phone);
  await audit(phone, "people-welcome");
  await authenticator.verifies(false);
  await submit(phone, "Create a passkey");
  await sees(phone, "No passkey was used");
  await authenticator.verifies(true);
  await submit(phone, "Create a passkey");
  await seesHeading(phone, "Loads");
  assert.ok(!(await sectionsOf(phone)).includes("People"));
  await seesHeading(await open(t, invitation), "This link no longer works");

  await phone.reload();
  await seesHeading(phone, "Loads");
  const secondTab = await phone.context().newPage();
  await secondTab.goto(phone.url());
  await seesHeading(secondTab, "Loads");
  await submit(phone, "Sign out");
  await seesHeading(phone, "Sign in to the console");
  await link(secondTab, "Audit").click();
  await seesHeading(secondTab, "Your session has ended");
  await secondTab.close();

  // The server's public address is an IP address, under which no passkey works.
  await phone.goto(`${SERVER}/console`);
  await submit(phone, "Sign in with a passkey");
  await phone.waitForURL(/localhost/);
  await submit(phone, "Sign in with a passkey");
  await seesHeading(phone, "Loads");

  await manager.reload();
  await sees(manager, "Active");
  await audit(manager, "people-list");
  await link(manager, MARKUP).click();
  await submit(manager, "Remove");
  await audit(manager, "people-remove");
  await submit(manager, "Remove person");
  await seesHeading(manager, "People");
  await link(phone, "Audit").click();
  await submit(phone, "Sign in with a passkey");
  await sees(phone, "This passkey does not work here any more");
  await audit(phone, "people-refused");
});

test("a person adds a device and ends its session, and a manager's new invitation replaces both", async (t) => {
  const company = await newClient();
  const laptop = await hire(t, company, "clerk");
  await link(laptop, "The clerk").click();
  await submit(laptop, "Add a device");
  await submit(laptop, "Make the link");
  const phone = await join(t, await scan(laptop), PHONE);
  await submit(laptop, "Done");
  await laptop.reload();
  await sees(laptop, "This session");
  await seesNoId(laptop);
  await audit(laptop, "people-own-devices");

  await laptop.getByRole("button", { name: /^End: / }).click();
  await submit(laptop, "End session");
  await sees(laptop, "Session ended.");
  await link(phone, "Audit").click();
  await submit(phone, "Sign in with a passkey");
  await seesHeading(phone, "Audit");

  const office = await openAs(t, company, "/console#/people");
  await link(office, "The clerk").click();
  await submit(office, "Invite again");
  await submit(office, "Make a new link");
  await laptop.goto(await field(office, "Link").inputValue());
  await submit(laptop, "Create a passkey");
  await link(laptop, "The clerk").waitFor();
  await phone.reload();
  await seesHeading(phone, "Sign in to the console");
});

test("deleting a key offers to void its invitations", async (t) => {
  const carrier = await newCarrier();
  const offer = await firstOffer(carrier, await newPermit(carrier));
  const desk = await carrier.namedKey("Night desk", "custody");
  const { walletUrl, txCode } = await desk.post(`/v1/pool-entries/${offer.poolEntryId}/invitation`);

  const page = await openAs(t, carrier, "/console#/keys");
  await submit(page, "Delete: Night desk");
  await page.getByRole("checkbox", { name: /^Also void/ }).check();
  await submit(page, "Delete key");
  await sees(page, "Access key deleted.");

  const body = new URLSearchParams({
    grant_type: "urn:ietf:params:oauth:grant-type:pre-authorized_code",
    "pre-authorized_code": walletUrl.replace(/.*=/, ""),
    tx_code: txCode,
  });
  const answer = await fetch(`${SERVER}/openid4vci/token`, { method: "POST", body });
  assert.equal((await answer.json()).error, "invalid_grant");
});

test("the administrator invites a carrier by a link", async (t) => {
  const page = await openAs(t, admin);
  await submit(page, "New client");
  await submit(page, "Create client", { Name: "Linked Haulage", "Its manager's name (optional)": "Office manager" });
  const invitation = await scan(page);
  await audit(page, "people-carrier-invited");

  const manager = await join(t, invitation);
  await sees(manager, "Manager · Linked Haulage");
  assert.ok(!(await sectionsOf(manager)).includes("Access keys"));
});

test("a tablet pairs by its QR code, stays paired, ignores another's link, and ends when it is unpaired", async (t) => {
  const { yard } = await newYard();
  const manager = await hire(t, yard, "manager");
  await link(manager, "Tablets").click();
  await submit(manager, "Pair a tablet");
  await submit(manager, "Show the code", { Name: "North gate tablet" });
  const code = await scan(manager);
  await audit(manager, "people-pairing");

  const tablet = await open(t, code, TABLET);
  await seesHeading(tablet, "Pair this tablet");
  await audit(tablet, "gate-pair");
  await submit(tablet, "Pair this tablet");
  await button(tablet, "Sign out").waitFor();
  await sees(manager, "North gate tablet is paired");
  await submit(manager, "Done");
  await sees(manager, "by The manager");
  await audit(manager, "people-tablets");

  const thief = await newYard({ name: "A thief's own yard" });
  const { pairingUrl } = await thief.yard.post("/v1/pairings", { name: "Taken over", facilityId: thief.site });
  const nextMorning = await tablet.context().newPage();
  await nextMorning.goto(pairingUrl);
  await sees(nextMorning, "It works for Example Auto Auction, so the link was not used.");
  await audit(nextMorning, "gate-already-paired");
  await submit(nextMorning, "Continue");
  await submit(nextMorning, "Sign out");
  await submit(nextMorning, "Stay signed in");
  assert.equal((await thief.yard.get("/v1/pairings")).items[0].pairedAt, undefined);

  await submit(manager, "Unpair: North gate tablet");
  await submit(manager, "Unpair tablet");
  await sees(manager, "No tablets yet");
  await nextMorning.reload();
  await seesHeading(nextMorning, "Sign in to the gate");
});

test("the gate pairs by a short code and welcomes a guard, in Spanish too", async (t) => {
  const { yard, site } = await newYard();
  const { shortCode } = await yard.post("/v1/pairings", { name: "South gate tablet", facilityId: site });
  const tablet = await open(t, "/gate", TABLET);
  await seesHeading(tablet, "Sign in to the gate");
  await audit(tablet, "gate-ways-in");
  await field(tablet, "Language").selectOption("es");
  await seesHeading(tablet, "Inicie sesión en la caseta");
  await submit(tablet, "Vincular esta tableta", { "Código de vinculación": "2222-2222" });
  await sees(tablet, "Este código es incorrecto");
  await audit(tablet, "gate-ways-in-spanish");
  await submit(tablet, "Vincular esta tableta", { "Código de vinculación": shortCode.toLowerCase() });
  await button(tablet, "Vincular esta tableta").waitFor({ state: "detached" });
  assert.ok((await yard.get("/v1/pairings")).items[0].pairedAt);

  const guard = await hire(t, yard, "guard");
  await guard.goto(guard.url().replace(/gate.*/, "console"));
  await submit(guard, "Sign in with a passkey");
  await guard.waitForURL(/gate$/);
  await button(guard, "Sign out").waitFor();
});
