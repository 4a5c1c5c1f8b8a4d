import assert from "node:assert/strict";
import { randomInt } from "node:crypto";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { anyVin, newCarrier, newPermit } from "../support/api.js";
import { audit } from "../support/audit.js";
import { button, complaintAt, field, open, openAs, PHONE, sees, seesHeading, submit } from "../support/browser.js";

/** Waits for the phone's text with this number, from 1. */
async function textTo(phone, number) {
  for (let tries = 0; tries < 600; tries++) {
    const { messages } = await (await fetch(process.env.HANDOVER_TWILIO_URL)).json();
    const found = messages.filter(({ to }) => to === phone)[number - 1];
    if (found) return found.body;
    await setTimeout(50);
  }
  return assert.fail(`${phone} got no text number ${number}.`);
}

async function arrange(t, { ending = "42", ...details } = {}, viewport = undefined) {
  const carrier = await newCarrier();
  const phone = `+1972${randomInt(20_000, 100_000)}${ending}`;
  const { personIdentityKey } = await carrier.post("/v1/drivers", { name: "Driver 417", phone, ...details });
  const permit = await newPermit(carrier, { authorizedDrivers: [{ personIdentityKey }] });
  const page = await openAs(t, carrier, `/console#/permits/${permit.authorizationId}`, viewport);
  await button(page, "Invite: Driver 417").click();
  await button(page, "Send by text").waitFor();
  return { carrier, permit, phone, page };
}

test("a texted link brings its code to the phone on file, wherever it is opened", async (t) => {
  const { phone, page } = await arrange(t);
  await audit(page, "console-invite-by-text");
  await button(page, "Send by text").click();
  await sees(page, `Delivered to …${phone.slice(-4)}`);
  await audit(page, "console-invitation-delivered");
  const [link] = (await textTo(phone, 1)).match(/http\S+/);

  const thief = await open(t, link, PHONE);
  await sees(thief, "which ends in 42");
  const code = (await textTo(phone, 2)).slice(0, 6);
  await submit(thief, "Continue", { Code: code === "000000" ? "111111" : "000000" });
  assert.equal(await complaintAt(field(thief, "Code")), "That code is wrong. 4 tries are left.");

  const driver = await open(t, `${link}.`, PHONE);
  await button(driver, "Text me a new code").click();
  await sees(driver, "Give it half a minute.");
  await audit(driver, "wallet-texted-code");
  await submit(driver, "Continue", { Code: code });
  await button(driver, "Accept").click();
  await sees(driver, "Pickup accepted");
});

test("a driver who reads Spanish gets the texts and the page in it", async (t) => {
  const { phone, page } = await arrange(t, { language: "es" });
  await button(page, "Send by text").click();
  const invitation = await textTo(phone, 1);
  assert.match(invitation, /^Example Transport tiene una recogida/);

  const driver = await open(t, invitation.match(/http\S+/)[0], PHONE);
  await seesHeading(driver, "Enter your code");
  await driver.evaluate(() => localStorage.setItem("handover.language", "es"));
  await driver.reload();
  await seesHeading(driver, "Escriba su código");
  await audit(driver, "wallet-texted-code-spanish");
  assert.match(await textTo(phone, 2), /No lo comparta nunca/);
});

test("a text that fails shows its cause, also after the dialog is closed", async (t) => {
  const { page } = await arrange(t, { ending: "00" }, PHONE);
  await button(page, "Send by text").click();
  await sees(page.getByRole("dialog"), "The number is a landline");
  await audit(page, "console-invitation-failed");

  await button(page, "Done").click();
  await sees(page.getByRole("region", { name: "Messages" }), "The number is a landline");
  await audit(page, "console-permit-messages");
  await page.goto("/console#/messages?status=failed");
  await sees(page.getByRole("table", { name: "Messages" }), "The number is a landline");
  await audit(page, "console-messages");
});

test("a dispatcher can pass a code on until a manager forbids it", async (t) => {
  const { carrier, permit, page } = await arrange(t);
  await button(page, "Pass it on myself").click();
  await button(page, "Create invitation").click();
  assert.match(await field(page, "Code").inputValue(), /^\d{6}$/);

  await page.goto("/console#/drivers");
  await button(page, "Allow only texted codes").click();
  await button(page, "Allow only texted codes").click();
  await sees(page, "No dispatcher sees a link or a code.");

  await page.goto(`/console#/permits/${permit.authorizationId}`);
  await button(page, "Invite: Driver 417").click();
  await button(page, "Send by text").waitFor();
  assert.equal(await button(page, "Pass it on myself").count(), 0);
  await page.goto(`/console#/permits/${(await newPermit(carrier)).authorizationId}`);
  await button(page, "Invite: Driver 582").click();
  await sees(page, "Your company's codes go only to a phone on file");
});

test("a receiver's link is sent, but not to the driver", async (t) => {
  const { phone, page } = await arrange(t);
  const receiver = `${phone.slice(0, -2)}19`;
  await button(page, "Close").click();
  await button(page, "Receiver's link").click();

  await submit(page, "Send link", { "Mobile phone": phone });
  assert.match(await complaintAt(field(page, "Mobile phone")), /^Is the driver's/);
  await audit(page, "console-send-receiver-link");
  await submit(page, "Send link", { "Mobile phone": receiver });

  await sees(page, `Delivered to …${receiver.slice(-4)}`);
  assert.match(await textTo(receiver, 1), /\/receive#link=[\w-]+$/);
});

test("a load's page texts the driver, and makes the link for one destination", async (t) => {
  const { carrier, permit, phone, page } = await arrange(t);
  const { loadId } = await carrier.post("/v1/loads", {
    vehicles: ["Lot 9", "Lot 12"].map((destination) => ({ vin: anyVin(), destination })),
    origin: permit.origin,
    authorizedBy: "Dispatch desk",
    personIdentityKey: permit.authorizedDrivers[0].personIdentityKey,
  });
  await page.goto(`/console#/loads/${loadId}`);

  await button(page, "Invite the driver").click();
  await button(page, "Send by text").click();
  assert.match(await textTo(phone, 1), /#invitation=/);
  await button(page, "Done").click();
  await sees(page.getByRole("region", { name: "Messages" }), "Delivered");
  await audit(page, "console-load-messages");

  await button(page, "Receiver's link: Lot 12").click();
  await button(page, "Pass it on myself").click();
  await button(page, "Create link").click();
  await sees(page.getByRole("dialog"), "For Lot 12");
  await audit(page, "console-receiver-link");
});
