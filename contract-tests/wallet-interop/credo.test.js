import assert from "node:assert/strict";
import { mock, test } from "node:test";
import {
  admin,
  anyVin,
  clear,
  driver,
  firstOffer,
  hold,
  newCarrier,
  newPermit,
} from "../../web/browser-tests/support/api.js";
import { CredoWallet } from "./credo.js";

const ORIGIN = "77 Kiln Rd, Tulsa, OK 74103";
const carrier = await newCarrier();
const [{ rootCertificate }] = (await admin.get("/v1/issuer-keys")).items;

/** A cleared vehicle at a street address, which has no coordinates here. Gives the path that invites its driver. */
async function pickup() {
  const permit = await newPermit(carrier, { origin: ORIGIN });
  await clear(carrier, permit);
  return {
    vin: permit.vin,
    invitation: `/v1/pool-entries/${(await firstOffer(carrier, permit)).poolEntryId}/invitation`,
  };
}

/** @param {number} size */
async function load(size) {
  const { loadId, authorizations } = await carrier.post("/v1/loads", {
    origin: ORIGIN,
    destination: "Example Motors, Columbus, OH",
    authorizedBy: "Dispatch desk",
    authorizedDrivers: [driver(417)],
    vehicles: Array.from({ length: size }, () => ({ vin: anyVin(), makeModel: "Ford F-150" })).sort((a, b) =>
      a.vin < b.vin ? -1 : 1,
    ),
  });
  for (const permit of authorizations) await clear(carrier, permit);
  return { permits: authorizations, invitation: `/v1/loads/${loadId}/invitation` };
}

/**
 * @param {CredoWallet} wallet
 * @param {{ invitation: string }} invited
 */
async function collect(wallet, { invitation }) {
  const { credentialOfferUri, txCode } = await carrier.post(invitation);
  return wallet.collect(credentialOfferUri, txCode);
}

/**
 * @param {CredoWallet} wallet
 * @param {{ vin: string }} vehicle
 */
async function showAtGate(wallet, { vin }) {
  const { verificationId, requestUri } = await carrier.post("/v1/verifications", { vin, origin: ORIGIN });
  const choices = await wallet.present(requestUri);
  return { choices, ...(await carrier.get(`/v1/verifications/${verificationId}`)) };
}

test("Credo picks the right one of two pickups, and the new copy after a new invitation", async () => {
  const wallet = await CredoWallet.trusting(rootCertificate);
  const [other, wanted] = [await pickup(), await pickup()];
  for (const invited of [other, wanted, wanted]) assert.equal(await collect(wallet, invited), "Handover");

  const { choices, status } = await showAtGate(wallet, wanted);

  assert.deepEqual({ choices, status }, { choices: 1, status: "approved" });
});

test("Credo collects on a phone whose clock is four minutes slow", async (t) => {
  const wallet = await CredoWallet.trusting(rootCertificate);
  const wanted = await pickup();
  t.after(() => mock.timers.reset());
  mock.timers.enable({ apis: ["Date"], now: Date.now() - 4 * 60_000 });

  await collect(wallet, wanted);

  assert.equal((await showAtGate(wallet, wanted)).status, "approved");
});

test("Credo collects a load once and answers for all of it, even with the vehicle of its one mDoc cancelled", async () => {
  const wallet = await CredoWallet.trusting(rootCertificate);
  const truck = await load(4);
  const [cancelled, held, asked] = truck.permits;
  await collect(wallet, truck);
  await carrier.post(`/v1/authorizations/${cancelled.authorizationId}/cancel`);
  await hold(carrier, held, "Title pending");
  const verdicts = async () => {
    const { choices, vehicles } = await showAtGate(wallet, asked);
    assert.equal(choices, 1);
    return vehicles.map(({ status, reasons }) => reasons?.[0] ?? status);
  };
  const expected = ["AUTHORIZATION_CANCELLED", "VEHICLE_ON_HOLD", "approved", "approved"];

  assert.deepEqual(await verdicts(), expected);
  await collect(wallet, truck);
  assert.deepEqual(await verdicts(), expected);
});
