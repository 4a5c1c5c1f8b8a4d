import assert from "node:assert/strict";

/**
 * @typedef {{ vin: string, origin: string }} Car a vehicle, and the origin that is sent with it
 * @typedef {Car & { id: string, credentialId: string, offerId: string }} Permit
 */

/** A client of the API. It keeps its first token throughout, and notes where to read back what it has done. */
export class Company {
  /** @type {Set<string>} */
  paths = new Set();
  /** @type {Map<string, string[]>} the members of an answer that the upgrade is meant to change */
  corrections = new Map();
  #url;
  #token = "";

  /**
   * @param {string} url
   * @param {{ clientId: string, clientSecret: string, name?: string }} client
   */
  constructor(url, { clientId, clientSecret, name }) {
    this.#url = url;
    this.id = clientId;
    this.secret = clientSecret;
    this.name = name;
  }

  async signIn() {
    const form = { grant_type: "client_credentials", client_id: this.id, client_secret: this.secret };
    const response = await fetch(`${this.#url}/oauth2/token`, { method: "POST", body: new URLSearchParams(form) });
    this.#token = (await response.json()).access_token;
    return this;
  }

  /**
   * A refusal is thrown, with its `code` and `blockers`.
   * @param {string} method
   * @param {string} path
   * @param {object} [body]
   * @param {Record<string, string>} [headers]
   * @returns {Promise<any>}
   */
  async call(method, path, body, headers) {
    const response = await fetch(this.#url + path, {
      method,
      headers: { Authorization: `Bearer ${this.#token}`, "Content-Type": "application/json", ...headers },
      body: body && JSON.stringify(body),
    });
    const text = await response.text();
    const answer = text && JSON.parse(text);
    if (response.ok) return answer;
    throw Object.assign(new Error(`${method} ${path}: ${text}`), { code: answer.code, blockers: answer.blockers });
  }

  /** @param {string} path */
  get(path) {
    return this.call("GET", path);
  }

  /** @type {(path: string, body?: object, headers?: Record<string, string>) => Promise<any>} */
  post(path, body, headers) {
    return this.call("POST", path, body, headers);
  }

  /** @param {Car} car */
  word(car) {
    return this.get(this.#note(wordPath(car)));
  }

  /** @param {Car} car */
  async status(car) {
    return (await this.word(car)).releasabilityStatus;
  }

  /** @type {(car: Car, blocker?: string) => Promise<any>} */
  hold(car, blocker = "Title missing") {
    return this.#report(car, { releasable: false, blockers: [blocker] });
  }

  /** @type {(car: Car, to?: Company, fields?: object) => Promise<any>} */
  clear(car, to, fields) {
    return this.#report(car, { releasable: true, releaseTo: to?.id ?? "ANY", ...fields });
  }

  /**
   * Allows the upgrade to change these members of what the company reads about a car.
   * @type {(car: Car, ...members: string[]) => void}
   */
  expectsCorrection(car, ...members) {
    this.corrections.set(wordPath(car), members);
  }

  /**
   * A permit whose driver has accepted.
   * @type {(car: Car, fields?: object) => Promise<Permit>}
   */
  async authorize({ vin, origin }, fields) {
    const { authorizationId: id } = await this.post("/v1/authorizations", permitRequest({ vin, origin }, fields));
    this.#note(`/v1/authorizations/${id}`);
    const [offer] = (await this.get(this.#note(`/v1/authorizations/${id}/pool-entries`))).items;
    const { credentialId } = await this.post(`/v1/pool-entries/${offer.poolEntryId}/accept`);
    this.#note(`/v1/credentials/${credentialId}`);
    return { vin, origin, id, credentialId, offerId: offer.poolEntryId };
  }

  /** @type {(permit: Permit, how: "cancel" | "revoke") => Promise<any>} */
  end({ id }, how) {
    return this.post(`/v1/authorizations/${id}/${how}`, how === "revoke" ? { reason: "Forged" } : {});
  }

  /** @param {Permit} permit */
  release({ vin, id }, releaseMethod = "gate_pass") {
    this.#note(`/v1/authorizations/${id}`);
    return this.post("/v1/releases", { vin, authorizationId: id, releaseMethod });
  }

  /** @type {(permit: Permit, transferType: string, fields?: object) => Promise<any>} */
  transfer({ vin, credentialId }, transferType, fields) {
    for (const view of ["status", "history", "verify"]) this.#note(`/v1/transfers/${view}/${vin}`);
    return this.post("/v1/transfers", { vin, credentialId, transferType, location: "On the road", ...fields });
  }

  /** @type {(permit: Permit, next: Permit) => Promise<any>} */
  handOff(permit, next) {
    return this.transfer(permit, "HANDOFF", { toCredentialId: next.credentialId });
  }

  /** @type {(car: Car, fields: object) => Promise<any>} */
  #report(car, fields) {
    this.#note(wordPath(car));
    return this.call("PUT", `/v1/releasability/${car.vin}`, { originAddress: car.origin, ...fields });
  }

  /** @param {string} path */
  #note(path) {
    this.paths.add(path);
    return path;
  }
}

/** @type {(car: Car, fields?: object) => object} */
export const permitRequest = ({ vin, origin }, fields) => ({
  vin,
  origin,
  destination: "2715 Motor Ave, Columbus, OH 43230",
  makeModel: "Škoda Octavia",
  authorizedBy: "dispatch",
  personIdentityKey: "driver-000417",
  driverName: "Test Driver",
  permittedActions: ["PICKUP", "HANDOFF", "DELIVERY"],
  ...fields,
});

/** @type {(call: Promise<unknown>, code: string) => Promise<void>} */
export const refused = (call, code) => assert.rejects(call, { code });

/** @type {(car: Car) => string} */
const wordPath = ({ vin, origin }) => `/v1/releasability/${vin}?${new URLSearchParams({ origin })}`;
