import assert from "node:assert/strict";
import { test } from "node:test";
import { hold, SERVER } from "./support/api.js";
import { audit } from "./support/audit.js";
import { button, field, open, PHONE, sees, seesHeading, submit } from "./support/browser.js";
import { phoneWith } from "./support/pickup.js";
import { arrangeTruck, DEALER, rowOf, standAt } from "./support/truck.js";

const typesOf = (entries) => entries.map(({ transferType }) => transferType);

async function seesAllSent(phone) {
  await phone
    .getByText(/to be sent|not sent|No signal/)
    .first()
    .waitFor({ state: "hidden" });
}

test("a driver sees each vehicle's true state, and reports a truck with a tap at each stop", async (t) => {
  const truck = await arrangeTruck([{}, {}, {}, { destination: "900 Harbor Rd, Tulsa, OK 74103" }]);
  const [held, first, second, last] = truck.permits;
  await hold(truck.yard, held, "Title pending");
  const phone = await phoneWith(t, truck.invitation);
  await standAt(phone, DEALER);
  await sees(rowOf(phone, held), "On hold");
  await sees(rowOf(phone, first), "Ready");
  await sees(phone, "No call or text can change this address");
  assert.equal(await phone.getByRole("button", { name: "Report" }).count(), 0);
  await audit(phone, "wallet-truck");

  await truck.release(first, second, last);
  await phone.reload();
  await sees(rowOf(phone, last), "Released");
  await button(phone, "Report pickup of 3 vehicles").click();
  await sees(rowOf(phone, last), "On the road");
  const change = { destination: "12 Lake St, Tulsa, OK 74103", reason: "The buyer asked for its other lot." };
  await truck.carrier.call("PUT", `/v1/authorizations/${last.authorizationId}/destination`, change);
  await phone.reload();
  await sees(phone, change.reason);
  assert.equal(await phone.getByText("900 Harbor Rd").count(), 0);
  await audit(phone, "wallet-redirected");

  await button(phone, "Report delivery of 1 vehicle").click();
  await sees(rowOf(phone, last), "Delivered");
  await rowOf(phone, second).getByRole("checkbox").uncheck();
  await button(phone, "Report delivery of 1 vehicle").click();
  await sees(rowOf(phone, first), "Delivered");
  assert.deepEqual(await truck.states(), ["on_hold", "delivered", "in_transit", "delivered"]);
  assert.equal((await truck.chainOf(first)).at(-1).location, "40.00000,-83.00000");
});

test("with no signal from collection until after delivery and a wrong clock, no step is lost or doubled", async (t) => {
  const truck = await arrangeTruck([{}, {}, {}]);
  const [first, second, stays] = truck.permits;
  const phone = await phoneWith(t, truck.invitation);
  const context = phone.context();
  await context.clock.setSystemTime(Date.now() - 3 * 86_400_000);
  await context.setOffline(true);
  await hold(truck.yard, stays, "Title pending");
  await truck.release(first, second);

  await phone.reload();
  await sees(phone, "No signal");
  const otherTab = await context.newPage();
  await otherTab.goto("/wallet");
  await button(otherTab, "Report pickup of 3 vehicles").waitFor();
  await audit(phone, "wallet-no-signal");
  await button(phone, "Report pickup of 3 vehicles").click();
  await sees(phone, "1 step waits to be sent");
  // The other tab still shows the button, unless it has just looked again.
  await button(otherTab, "Report pickup of 3 vehicles").evaluateAll((buttons) => buttons[0]?.click());
  await button(phone, "Report where I am").click();
  await sees(phone, "2 steps wait to be sent");
  await phone.reload();
  await button(phone, "Report delivery of 3 vehicles").click();
  await sees(phone, "3 steps wait to be sent");
  await audit(phone, "wallet-waiting");
  assert.deepEqual(await truck.states(), ["released", "released", "on_hold"]);

  // The server gets every step, and the first answer to each is lost on the way back.
  const lost = new Set();
  await context.route(`${SERVER}/v1/wallet/steps`, async (route) => {
    const { step } = route.request().postDataJSON();
    const response = await route.fetch();
    await (lost.has(step) ? route.fulfill({ response }) : route.abort());
    lost.add(step);
  });
  await context.setOffline(false);
  await sees(rowOf(phone, stays), "Pickup not recorded. The gate had not released this vehicle.");
  await seesAllSent(phone);
  await context.unrouteAll({ behavior: "ignoreErrors" });

  assert.equal(lost.size, 9);
  assert.deepEqual(await truck.states(), ["delivered", "delivered", "on_hold"]);
  for (const permit of [first, second]) {
    const chain = await truck.chainOf(permit);
    assert.deepEqual(typesOf(chain), ["RELEASE", "PICKUP", "CHECKPOINT", "DELIVERY"]);
    assert.deepEqual(
      chain.flatMap(({ warnings = [] }) => warnings),
      [],
    );
  }
  await audit(phone, "wallet-delivered");
});

test("a credential as release 1.0.0 stored it reports its steps, in Spanish too", async (t) => {
  const truck = await arrangeTruck([{}]);
  const phone = await phoneWith(t, truck.invitation);
  await phone.context().setOffline(true);
  await sees(phone, "No signal");
  await phone.evaluate(async () => {
    const { allHeld, save } = await import("./assets/wallet/store.js");
    const [{ code, key, retryKey, openedAt, mdoc, status, summary }] = await allHeld();
    await save({ code, key, retryKey, openedAt, mdoc, status, summary: { ...summary, loadId: undefined } });
  });
  await truck.release(...truck.permits);

  await field(phone, "Language").selectOption("es");
  await seesHeading(phone, "Mis recogidas");
  await sees(phone, "Sin consultar");
  await button(phone, "Reportar recogida de 1 vehículo").click();
  await sees(phone, "1 paso por enviar");
  await audit(phone, "wallet-es");
  await phone.context().setOffline(false);
  await sees(phone, "En camino");

  assert.deepEqual(await truck.states(), ["in_transit"]);
});

test("a phone that was replaced is told that its step did not count", async (t) => {
  const truck = await arrangeTruck([{}]);
  const phone = await phoneWith(t, truck.invitation);
  await phone.context().setOffline(true);
  await truck.carrier.post(`${truck.path}/invitation`);
  await truck.release(...truck.permits);

  await button(phone, "Report pickup of 1 vehicle").click();
  await phone.context().setOffline(false);

  await sees(phone, "Pickup not recorded. This phone no longer counts for it.");
  assert.equal(await phone.getByText("Deliver only to").count(), 0);
  assert.deepEqual(await truck.states(), ["released"]);
});

test("a driver accepts a truck and shows it at the gate in Spanish, and goes on to its pickup", async (t) => {
  const truck = await arrangeTruck([{}, {}, {}]);
  const [held, ...leaving] = truck.permits;
  const phone = await open(t, truck.invitation.walletUrl, PHONE);
  await field(phone, "Language").selectOption("es");
  await submit(phone, "Continuar", { Código: truck.invitation.txCode });
  for (const { vin } of truck.permits) await sees(phone, vin);
  await audit(phone, "wallet-load-offer-es");
  await button(phone, "Aceptar").click();
  await sees(phone, "Recogida aceptada");
  await hold(truck.yard, held, "Title pending");

  await phone.goto((await truck.yard.post("/v1/verifications", { vin: held.vin, origin: held.origin })).walletUrl);
  await seesHeading(phone, "¿Mostrar su recogida en la caseta?");
  await sees(rowOf(phone, held), "Retenido");
  await audit(phone, "wallet-load-consent-es");
  await button(phone, "Compartir").click();
  await sees(phone, "2 de 3 vehículos");
  await truck.release(...leaving);
  await button(phone, "Reportar recogida de 2 vehículos").waitFor();
  await audit(phone, "wallet-load-approved-es");
  await button(phone, "Reportar recogida de 2 vehículos").click();

  for (const permit of leaving) await sees(rowOf(phone, permit), "En camino");
  assert.deepEqual(await truck.states(), ["on_hold", "in_transit", "in_transit"]);
});
