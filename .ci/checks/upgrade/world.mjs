import { once } from "node:events";
import { createServer } from "node:http";
import { Company } from "./company.mjs";

/**
 * @typedef {object} Lot
 * @property {string} id
 * @property {string} name
 * @property {string} address
 * @property {number} latitude
 * @property {number} longitude
 */

/**
 * Each story acts on the past release, and returns what to check once today's server has taken over.
 * @typedef {Record<string, (world: World) => Promise<() => Promise<void>>>} Stories
 */

/** Makes companies, lots and cars that no two stories share, and answers the facilities' check URL. */
export class World {
  /** @type {Company[]} */
  companies = [];
  /** @type {Map<string, object>} what the check URL says, by VIN */
  yardSystem = new Map();
  /** @type {string[]} the VINs whose events are to be pruned from the backup */
  forgotten = [];
  checkUrl = "";
  #count = 0;
  #listener = createServer((request, response) => {
    const answer = this.yardSystem.get(new URL(request.url ?? "", this.checkUrl).searchParams.get("vin") ?? "");
    response.writeHead(answer ? 200 : 404).end(JSON.stringify(answer));
  });

  /** @param {import("./installation.mjs").Installation} installation */
  constructor(installation) {
    this.installation = installation;
    this.admin = new Company(installation.url, { clientId: "admin", clientSecret: installation.adminSecret });
  }

  async open() {
    await once(this.#listener.listen(0, "127.0.0.1").unref(), "listening");
    const { port } = /** @type {import("node:net").AddressInfo} */ (this.#listener.address());
    this.checkUrl = `http://127.0.0.1:${port}/releasable`;
    this.companies.push(await this.admin.signIn());
    return this;
  }

  async company() {
    const name = `Example "${++this.#count}" \\ Söhne`;
    const client = await this.admin.post("/v1/admin/clients", { name, rateLimitPerSecond: 0 });
    const company = await new Company(this.installation.url, client).signIn();
    company.paths.add("/v1/me").add("/event-relay/events?limit=100");
    this.admin.paths.add(`/v1/admin/clients/${company.id}`);
    this.companies.push(company);
    return company;
  }

  /** @returns {Lot} a place that resembles no other, and is no facility yet */
  lot() {
    const n = 100 + ++this.#count;
    const word = [...String(n)].map((digit) => "BDFGKLMPRT"[Number(digit)] + "a").join("");
    const address = `12 ${word} Rd, ${word}ville, TX 75${n}`;
    return { id: `LOC-LOT-${n}`, name: `${word} Auction`, address, latitude: n / 10, longitude: -97 };
  }

  /** @type {(operator: Company | null, fields?: object, lot?: Lot) => Promise<Lot>} */
  async facility(operator, fields, lot = this.lot()) {
    const { id, ...place } = lot;
    await this.admin.post("/v1/facilities", { facilityId: id, operatorClientId: operator?.id, ...place, ...fields });
    this.admin.paths.add(`/v1/facilities/${id}`);
    return lot;
  }

  /** @type {(lot: Lot, fields: object) => Promise<unknown>} */
  change({ id }, fields) {
    return this.admin.call("PATCH", `/v1/facilities/${id}`, fields);
  }

  /** @type {(lot: Lot, operator: Company | null) => Promise<unknown>} */
  appoint(lot, operator) {
    return this.change(lot, { operatorClientId: operator?.id ?? null });
  }

  /** @type {(lot: Lot) => import("./company.mjs").Car} */
  car({ address }) {
    return { vin: `1FTFW1E58NF${100000 + ++this.#count}`, origin: address };
  }

  /**
   * The usual cast: a car at a facility, its operator, and a carrier.
   * @param {object} [fields] of the facility
   */
  async scene(fields) {
    const yard = await this.company();
    const lot = await this.facility(yard, fields);
    return { yard, lot, carrier: await this.company(), car: this.car(lot) };
  }
}
