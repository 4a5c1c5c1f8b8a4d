import assert from "node:assert/strict";
import { randomInt } from "node:crypto";

export const SERVER = process.env.HANDOVER_URL;
assert.ok(SERVER, "Run the browser tests with .ci/checks/browser.sh, which starts a server.");

/** An id and secret, for signing in to a page and for arranging what the page should show. */
export class Login {
  #token;

  /** @param {{ clientId: string, clientSecret: string, name?: string }} key */
  constructor({ clientId, clientSecret, name }) {
    Object.assign(this, { id: clientId, secret: clientSecret, name });
  }

  /** @returns {Promise<string | undefined>} nothing when the server refuses the key */
  async token() {
    const body = new URLSearchParams({
      grant_type: "client_credentials",
      client_id: this.id,
      client_secret: this.secret,
    });
    return (await (await fetch(`${SERVER}/oauth2/token`, { method: "POST", body })).json()).access_token;
  }

  /** Fails unless the call succeeds. */
  async call(method, path, body, headers = {}) {
    this.#token ??= await this.token();
    const response = await fetch(SERVER + path, {
      method,
      headers: {
        Authorization: `Bearer ${this.#token}`,
        ...(body && { "Content-Type": "application/json" }),
        ...headers,
      },
      body: body && JSON.stringify(body),
    });
    const text = await response.text();
    assert.ok(response.ok, `${method} ${path}: ${text}`);
    return text && JSON.parse(text);
  }

  get(path) {
    return this.call("GET", path);
  }

  post(path, body) {
    return this.call("POST", path, body);
  }

  newKey(...scopes) {
    return this.namedKey(undefined, ...scopes);
  }

  async namedKey(name, ...scopes) {
    return new Login(await this.post("/v1/access-keys", { name, scopes }));
  }
}

export const admin = new Login({ clientId: "admin", clientSecret: process.env.HANDOVER_ADMIN_SECRET });

export async function newClient(settings = {}) {
  return new Login(
    await admin.post("/v1/admin/clients", { name: "Example Transport", rateLimitPerSecond: 0, ...settings }),
  );
}

export function newCarrier(settings = {}) {
  return newClient({ driverAuthorizationMode: "multi_driver", riskAcknowledgment: "Accepted for tests.", ...settings });
}

/** A place of its own, since facilities may not overlap. */
export function anyPlace() {
  const number = randomInt(1000, 1_000_000);
  return {
    facilityId: `LOC-AUCTION-${number}`,
    address: `${number} Commerce St, Dallas, TX 75226`,
    latitude: randomInt(25_000, 49_000) / 1000,
    longitude: -randomInt(70_000, 124_000) / 1000,
  };
}

/** An address that resembles none of those facilities. */
export function anyAddress() {
  return `${randomInt(1000, 1_000_000)} Depot Rd, Springfield, MO 65802`;
}

/** A yard and the facility that it operates. */
export async function newYard({ name = "Example Auto Auction", requireVerification = true } = {}) {
  const yard = await newClient({ name });
  const facility = await admin.post("/v1/facilities", {
    ...anyPlace(),
    name,
    operatorClientId: yard.id,
    requireVerification,
  });
  return { yard, site: facility.facilityId };
}

/** A new VIN with a right check digit. */
export function anyVin() {
  const serial = String(randomInt(100_000, 1_000_000));
  const values = [1, 6, 3, 6, 6, 1, 5, 5, 0, 5, 6, 1, ...serial.slice(1)];
  const weights = [8, 7, 6, 5, 4, 3, 2, 10, 0, 9, 8, 7, 6, 5, 4, 3, 2];
  const check = values.reduce((sum, value, index) => sum + value * weights[index], 0) % 11;
  return `1FTFW1E5${check === 10 ? "X" : check}NFA${serial.slice(1)}`;
}

export function driver(number, name = `Driver ${number}`) {
  return { personIdentityKey: `driver-000${number}`, name };
}

export function newPermit(carrier, fields = {}) {
  return carrier.post("/v1/authorizations", {
    vin: anyVin(),
    origin: anyAddress(),
    destination: "Example Motors, Columbus, OH",
    makeModel: "Ford F-150 2022",
    authorizedBy: "Dispatch desk",
    authorizedDrivers: [driver(417), driver(582)],
    ...fields,
  });
}

export async function firstOffer(carrier, permit) {
  return (await carrier.get(`/v1/authorizations/${permit.authorizationId}/pool-entries`)).items[0];
}

export function clear(keeper, permit) {
  return keeper.call("PUT", `/v1/releasability/${permit.vin}`, {
    originAddress: permit.origin,
    releasable: true,
    releaseTo: permit.clientId,
  });
}

export function hold(keeper, { vin, origin }, ...blockers) {
  return keeper.call("PUT", `/v1/releasability/${vin}`, { originAddress: origin, releasable: false, blockers });
}

/** The hold or clearance that stands. */
export function wordOn(client, { vin, origin }) {
  return client.get(`/v1/releasability/${vin}?origin=${encodeURIComponent(origin)}`);
}

/** Releases a cleared vehicle to the first driver on its permit, without a phone check. */
export async function release(gate, carrier, permit, fields = {}) {
  const { vin, authorizationId } = permit;
  const address = `/v1/authorizations/${authorizationId}`;
  const offer = await firstOffer(carrier, permit);
  const { credentialId, personIdentityKey } = await carrier.post(`/v1/pool-entries/${offer.poolEntryId}/accept`);
  await carrier.call(
    "PUT",
    `${address}/assign`,
    { personIdentityKey },
    { "If-Match": `${(await carrier.get(address)).version}` },
  );
  const { releaseId } = await gate.post("/v1/releases", {
    vin,
    authorizationId,
    releaseMethod: "gate_pass",
    ...fields,
  });
  const report = (transferType, location) =>
    carrier.post("/v1/transfers", { vin, transferType, credentialId, location });
  return { releaseId, report };
}
