// What a journey starts from: a carrier, a yard with a facility of its own, and an address for webhooks.
import assert from "node:assert/strict";

import { once } from "node:events";
import { createServer } from "node:http";

export const SERVER = String(process.env.HANDOVER_URL);

/** @param {import("node:http").RequestListener} listener */
export async function listen(listener) {
  const server = createServer(listener).listen(0, "127.0.0.1").unref();
  await once(server, "listening");
  return `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}`;
}

const receiver = await listen((request, response) => response.end());

/**
 * @param {string} path
 * @param {RequestInit} request
 */
async function call(path, request) {
  const answer = await fetch(SERVER + path, request);
  assert.ok(answer.ok, await answer.clone().text());
  return answer.json();
}

/**
 * @param {string} path
 * @param {object} [body]
 */
async function asAdmin(path, body) {
  const signIn = { grant_type: "client_credentials", client_id: "admin" };
  const token = await call("/oauth2/token", {
    method: "POST",
    body: new URLSearchParams({ ...signIn, client_secret: String(process.env.HANDOVER_ADMIN_SECRET) }),
  });
  return call(path, {
    method: body ? "POST" : "GET",
    headers: { Authorization: `Bearer ${token.access_token}`, "Content-Type": "application/json" },
    body: JSON.stringify(body),
  });
}

/**
 * Returns the environment of one journey.
 * @param {string} url where it is to find the API
 */
export async function stage(url) {
  const yard = await asAdmin("/v1/admin/clients", { name: "Example Auto Auction" });
  const carrier = await asAdmin("/v1/admin/clients", {
    name: "Example Transport",
    driverAuthorizationMode: "multi_driver",
    riskAcknowledgment: "Rosters are changed only by named dispatchers.",
  });
  const lot = (await asAdmin("/v1/facilities?limit=100")).items.length + 1;
  const { facilityId } = await asAdmin("/v1/facilities", {
    facilityId: `LOC-AUCTION-${lot}`,
    name: `Example Auto Auction ${lot}`,
    address: `${lot}00 Commerce St, Dallas, TX 75226`,
    latitude: 30 + lot / 10,
    longitude: -96.7712,
    operatorClientId: yard.clientId,
  });
  return {
    HANDOVER_URL: url,
    RECEIVER_URL: receiver,
    VIN: "1FTFW1E58NFA10234",
    ORIGIN: facilityId,
    CARRIER_ID: carrier.clientId,
    CARRIER_SECRET: carrier.clientSecret,
    YARD_ID: yard.clientId,
    YARD_SECRET: yard.clientSecret,
  };
}
