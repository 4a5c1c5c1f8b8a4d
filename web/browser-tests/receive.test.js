import assert from "node:assert/strict";
import { test } from "node:test";
import { hold } from "./support/api.js";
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
  submit,
  timelineOf,
} from "./support/browser.js";
import { phoneWith } from "./support/pickup.js";
import { arrangeTruck, DEALER, rowOf, standAt } from "./support/truck.js";

async function openLink(t, { carrier, path }) {
  return open(t, (await carrier.post(`${path}/receiver-link`)).receiverUrl, PHONE);
}

test("a receiver confirms a truck with one tap before its driver has a signal, and later disputes a dent", async (t) => {
  const truck = await arrangeTruck([{ makeModel: MARKUP }, {}, {}]);
  const [dented, sound, held] = truck.permits;
  await hold(truck.yard, held, "Title pending");
  await truck.release(dented, sound);
  const page = await openLink(t, truck);
  await sees(rowOf(page, held), "On hold");
  await seesMarkupAsText(page);
  await audit(page, "receive-truck");

  await submit(page, "Confirm receipt of 2 vehicles", { "Your name": "Receiver 12" });
  await sees(page, "Your answer is recorded");
  assert.deepEqual(await truck.states(), ["confirmed", "confirmed", "on_hold"]);
  await audit(page, "receive-confirmed");

  const tail = dented.vin.slice(-6);
  await field(page, `Your answer for ${tail}`).selectOption("damaged");
  await button(page, "Dispute 1 vehicle").click();
  assert.match(await complaintAt(field(page, `Notes for ${tail}`)), /required/);
  await submit(page, "Dispute 1 vehicle", { [`Notes for ${tail}`]: "Dent in the left door." });
  await sees(rowOf(page, dented), "Disputed by");
  assert.deepEqual(await truck.states(), ["disputed", "confirmed", "on_hold"]);

  const office = await openAs(t, truck.carrier, `/console#/vehicles/${dented.vin}`);
  assert.match(
    (await timelineOf(office))[0].join(" "),
    /Disputed by the receiver.*Dent in the left door.*given it to pass on.*Receiver 12/,
  );
});

test("a delivery far away is flagged to the receiver, who says in Spanish that nothing came", async (t) => {
  const truck = await arrangeTruck([{}, {}], { destination: `${DEALER.latitude},${DEALER.longitude}` });
  const phone = await phoneWith(t, truck.invitation);
  await standAt(phone, { ...DEALER, latitude: DEALER.latitude + 0.5 });
  await truck.release(...truck.permits);
  await phone.reload();
  await button(phone, "Report pickup of 2 vehicles").click();
  await button(phone, "Report delivery of 2 vehicles").click();
  for (const permit of truck.permits) await sees(rowOf(phone, permit), "Delivered");

  const page = await openLink(t, truck);
  await sees(page, "2 vehicles were reported delivered far from here");
  await sees(page, "34.5 miles (55.6 km)");
  await button(page, "Send answer").waitFor();
  await field(page, "Language").selectOption("es");
  await field(page, "Para todos los vehículos").selectOption("missing");
  await audit(page, "receive-far-es");
  await submit(page, "Disputar 2 vehículos", { "Su nombre": "Receptor 12" });
  await sees(page, "Su respuesta quedó registrada");

  assert.deepEqual(await truck.states(), ["disputed", "disputed"]);
  assert.equal((await truck.chainOf(truck.permits[0])).at(-1).missing, true);
});

test("one tap confirms no car of another truck, and a car that is turned away can be sent on", async (t) => {
  const truck = await arrangeTruck([{}, {}]);
  const [first, second] = truck.permits;
  const phone = await phoneWith(t, truck.invitation);
  await truck.release(first);
  await truck.carrier.call("PUT", `${truck.path}/driver`, {
    personIdentityKey: "driver-000582",
    driverName: "Driver 582",
  });
  await truck.release(second);
  const page = await openLink(t, truck);
  await button(page, "Send answer").waitFor();

  await phone.reload();
  await standAt(phone, DEALER);
  await button(phone, "Report pickup of 1 vehicle").click();
  await button(phone, "Report delivery of 1 vehicle").click();
  await sees(rowOf(phone, first), "Delivered");
  await page.reload();
  await submit(page, "Confirm receipt of 1 vehicle", { "Your name": "Receiver 12" });
  await sees(page, "Your answer is recorded");
  assert.deepEqual(await truck.states(), ["confirmed", "released"]);

  const tail = second.vin.slice(-6);
  await field(page, `Your answer for ${tail}`).selectOption("damaged");
  await submit(page, "Dispute 1 vehicle", { [`Notes for ${tail}`]: "Not what we ordered." });
  await sees(rowOf(page, second), "Disputed by");
  const office = await openAs(t, truck.carrier, `/console#${truck.path.replace("/v1", "")}`);
  await submit(office, `Change destination: ${second.destination}`);
  await submit(office, "Change destination", { "Deliver to": "Tulsa", Reason: "The dealer refused it." });
  await seesHeading(office, "To Tulsa");
});

test("a confirmation from before a far delivery hides it from no one", async (t) => {
  const truck = await arrangeTruck([{}], { destination: `${DEALER.latitude},${DEALER.longitude}` });
  const phone = await phoneWith(t, truck.invitation);
  await standAt(phone, { ...DEALER, latitude: DEALER.latitude + 0.5 });
  await truck.release(...truck.permits);
  const page = await openLink(t, truck);
  await submit(page, "Confirm receipt of 1 vehicle", { "Your name": "Receiver 12" });
  await sees(page, "Your answer is recorded");

  await phone.reload();
  await button(phone, "Report pickup of 1 vehicle").click();
  await button(phone, "Report delivery of 1 vehicle").click();

  const office = await openAs(t, truck.carrier, `/console#${truck.path.replace("/v1", "")}`, PHONE);
  await sees(office, "Ask the receiver to answer again");
  await sees(office, "Flagged");
  await audit(office, "console-load-confirmed-early");
  await page.reload();
  await sees(page, "1 vehicle was reported delivered far from here");
});

test("a link ends with its destination, and a wrong one shows nothing", async (t) => {
  const truck = await arrangeTruck([{}]);
  await truck.release(...truck.permits);
  const page = await openLink(t, truck);
  await field(page, "Your name").fill("Receiver 12");
  await truck.carrier.call("PUT", `${truck.path}/destination`, {
    destination: "Tulsa",
    reason: "The sale fell through.",
  });

  // The page may have learnt of the change by itself.
  await button(page, "Confirm receipt of 1 vehicle").evaluateAll((buttons) => buttons[0]?.click());
  await sees(page, "The destination was changed, so this link has ended");
  await sees(page, "The sale fell through.");
  await audit(page, "receive-redirected");
  assert.deepEqual(await truck.states(), ["released"]);

  await page.goto("/receive#link=wrong");
  await seesHeading(page, "This link no longer works");
  await audit(page, "receive-ended");
});
