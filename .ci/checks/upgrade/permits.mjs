import assert from "node:assert/strict";
import { permitRequest, refused } from "./company.mjs";

/** @import { Company, Permit } from "./company.mjs" */

/** @type {(company: Company, permits: Permit[]) => Promise<void>} */
async function readsOnly(company, permits) {
  /** @type {{ items: { authorizationId: string }[] }} */
  const { items } = await company.get("/v1/authorizations");
  assert.deepEqual(items.map((item) => item.authorizationId).sort(), permits.map((permit) => permit.id).sort());
}

/** @type {import("./world.mjs").Stories} */
export const PERMITS = {
  async "each operator reads the permits of its own tenure"(world) {
    const { yard, lot, carrier, car } = await world.scene();
    const next = await world.company();
    const authorize = () => carrier.authorize(world.car(lot));
    await yard.clear(car, carrier);
    const released = await carrier.authorize(car);
    await yard.release(released);
    const [revoked, cancelled, inherited] = [await authorize(), await authorize(), await authorize()];
    await yard.end(revoked, "revoke");
    await carrier.end(cancelled, "cancel");
    await world.appoint(lot, next);
    const later = await authorize();
    await carrier.end(later, "cancel");
    yard.corrections.set(`/v1/authorizations/${released.id}`, ["code"]);
    return async () => {
      await readsOnly(yard, [released, revoked, cancelled, inherited]);
      await readsOnly(next, [inherited, later]);
      await readsOnly(carrier, [released, revoked, cancelled, inherited, later]);
      await refused(next.get(`/v1/authorizations/${released.id}`), "AUTHORIZATION_NOT_FOUND");
    };
  },

  async "a first operator does not read what carriers did there before it"(world) {
    const [yard, carrier, lot] = [await world.company(), await world.company(), await world.facility(null)];
    const car = world.car(lot);
    await carrier.clear(car);
    await carrier.release(await carrier.authorize(car));
    const waiting = await carrier.authorize(world.car(lot));
    await world.appoint(lot, yard);
    return () => readsOnly(yard, [waiting]);
  },

  async "a cancelled permit gives up its key, and an active one does not"(world) {
    const { lot, carrier, car } = await world.scene();
    await carrier.end(await carrier.authorize(car, { key: "order-1" }), "cancel");
    await carrier.authorize(world.car(lot), { key: "order-2" });
    return async () => {
      await carrier.authorize(car, { key: "order-1" });
      await refused(carrier.authorize(world.car(lot), { key: "order-2" }), "DUPLICATE_KEY");
    };
  },

  async "a create that is retried across the upgrade gets its first answer"(world) {
    const { carrier, car } = await world.scene();
    const create = () => carrier.post("/v1/authorizations", permitRequest(car), { "Idempotency-Key": "load-88213" });
    const first = await create();
    return async () => assert.deepEqual(await create(), first);
  },

  async "a reader of the feed goes on where it stopped"(world) {
    const { carrier, car } = await world.scene();
    const permit = await carrier.authorize(car);
    const { nextToken } = await carrier.get("/event-relay/events");
    return async () => {
      await carrier.end(permit, "cancel");
      /** @type {{ items: { type: string }[] }} */
      const { items } = await carrier.get(`/event-relay/events?${new URLSearchParams({ nextToken })}`);
      const types = items.map((event) => event.type).filter((type) => type.startsWith("custody.authorization."));
      assert.deepEqual(types, ["custody.authorization.cancelled"]);
    };
  },

  async "an old facility's name is an origin"(world) {
    const { lot, carrier, car } = await world.scene();
    return async () => {
      const { id } = await carrier.authorize({ ...car, origin: lot.name.toLowerCase() });
      assert.equal((await carrier.get(`/v1/authorizations/${id}`)).facilityId, lot.id);
    };
  },
};
