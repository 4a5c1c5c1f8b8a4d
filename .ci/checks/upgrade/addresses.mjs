import assert from "node:assert/strict";
import { refused } from "./company.mjs";

/** @import { Car } from "./company.mjs" */

const STATUS = ["releasable", "releasabilityStatus", "blockers", "source", "detectedAt", "releaseTo", "originLocation"];

/** @type {(car: Car, from: string | RegExp, to: string) => Car} */
const rewritten = (car, from, to) => ({ ...car, origin: car.origin.replace(from, to) });

/** @type {(car: Car) => Car} */
const pasted = (car) => rewritten(car, /$/, "\nPhone: 555-555-0142");

/** @type {(car: Car, street: string) => Car} */
const on = (car, street) => rewritten(car, /^[^,]*/, street);

/**
 * Stories of what 1.0.0 read wrongly. It takes "W Dock St" and "W Gate Rd" for one street, and an address with a phone number
 * after it for another site.
 * @type {import("./world.mjs").Stories}
 */
export const ADDRESSES = {
  async "a stored permit collides with every spelling of its origin, and with no other lot"(world) {
    const [carrier, rival] = [await world.company(), await world.company()];
    const spellings = [
      ["40 Iron Gate Rd", "40 Iron Gate Road"],
      ["40 US Highway 69", "40 US-69"],
      ["40 W Dock St", "40 West Dock Street"],
      ["40 Heron Point", "40 Heron Pt"],
    ];
    const cars = spellings.map(([street]) => on(world.car(world.lot()), street));
    for (const car of cars) await carrier.authorize(car);
    const pinned = { ...world.car(world.lot()), origin: "Lat: -33.924675, Long: 84.350597" };
    const { id } = await carrier.authorize(pinned);
    carrier.corrections.set(`/v1/authorizations/${id}`, ["originLat", "originLng", "originGeohash"]);
    return async () => {
      for (const [i, car] of cars.entries()) {
        for (const same of [car, pasted(car), on(car, spellings[i][1])])
          await refused(rival.authorize(same), "DUPLICATE_AUTHORIZATION");
        await rival.authorize(on(car, "40 W Gate Rd"));
      }
      await refused(rival.authorize({ ...pinned, origin: "-33.924675,84.350597" }), "DUPLICATE_AUTHORIZATION");
    };
  },

  async "two active permits that are now at one site both stay, and a hold there wins over a clearance"(world) {
    const [carrier, rival] = [await world.company(), await world.company()];
    const car = world.car(world.lot());
    const [own, other] = [await carrier.authorize(car), await rival.authorize(pasted(car))];
    await carrier.hold(pasted(car));
    await carrier.clear(car);
    for (const each of [car, pasted(car)]) carrier.expectsCorrection(each, ...STATUS);
    return async () => {
      await refused(carrier.release(own), "VEHICLE_NOT_RELEASABLE");
      await rival.end(other, "cancel");
      await carrier.clear(car);
      await carrier.release(own);
    };
  },

  async "a facility takes over a permit and a hold with a pasted origin, and its clearance decides"(world) {
    const { yard, lot, carrier, car } = await world.scene();
    const rival = await world.company();
    const [own, other] = [await carrier.authorize(car), await rival.authorize(pasted(car))];
    await yard.hold(pasted(car));
    await yard.clear(car);
    for (const each of [car, pasted(car)]) yard.expectsCorrection(each, ...STATUS);
    rival.corrections.set(`/v1/authorizations/${other.id}`, ["facilityId", "originLat", "originLng", "originGeohash"]);
    return async () => {
      assert.equal((await yard.get(`/v1/authorizations/${other.id}`)).facilityId, lot.id);
      await refused(yard.release(own), "VEHICLE_NOT_RELEASABLE");
      await world.change(lot, { radiusMeters: 200 });
      await yard.clear(car, carrier);
      assert.equal((await rival.get(`/v1/authorizations/${other.id}`)).status, "REVOKED");
      await yard.release(own);
    };
  },

  async "two facilities that now have one address both stay, and the holds of each bind at both"(world) {
    const { yard, lot, carrier, car } = await world.scene();
    const other = await world.company();
    const twin = await world.facility(other, {}, { ...world.lot(), address: `${lot.address} 555-555-0142` });
    await other.hold({ ...car, origin: twin.id });
    other.expectsCorrection({ ...car, origin: twin.id }, "originLocation");
    return async () => {
      await yard.clear(car, carrier);
      await refused(carrier.authorize(car), "VEHICLE_NOT_RELEASABLE");
      await world.change(twin, { address: world.lot().address });
      await world.change(twin, { aliases: [] });
      await other.clear({ ...car, origin: twin.id });
      await other.hold({ ...car, origin: twin.id });
      await yard.release(await carrier.authorize(car));
    };
  },

  async "of two lots that were one site, each keeps the hold or the clearance that was sent with it"(world) {
    const carrier = await world.company();
    const [held, cleared] = [world.car(world.lot()), world.car(world.lot())];
    for (const street of ["40 W Dock St", "40 W Gate Rd"]) await carrier.hold(on(held, street));
    await carrier.clear(on(cleared, "40 W Dock St"));
    for (const each of [on(held, "40 W Dock St"), on(held, "40 W Gate Rd"), on(cleared, "40 W Dock St")])
      carrier.expectsCorrection(each, "originLocation");
    return async () => {
      await carrier.clear(on(held, "40 W Gate Road"));
      assert.equal(await carrier.status(on(held, "40 West Dock Street")), "NOT_RELEASABLE");
      assert.equal(await carrier.status(on(cleared, "40 W Gate Rd")), "UNKNOWN");
      await carrier.release(await carrier.authorize(on(cleared, "40 West Dock Street")));
    };
  },

  async "a facility keeps its address, and its hold the lot that was taken for it"(world) {
    const [yard, carrier, spot] = [await world.company(), await world.company(), world.lot()];
    const lot = await world.facility(yard, {}, { ...spot, address: spot.address.replace(/^[^,]*/, "40 W Dock St") });
    const [car, nextDoor] = [world.car(lot), on(world.car(lot), "40 W Gate Rd")];
    for (const held of [car, nextDoor]) await yard.hold(held);
    for (const each of [car, nextDoor]) yard.expectsCorrection(each, "originLocation");
    return async () => {
      for (const held of [on(car, "40 West Dock Street"), nextDoor])
        await refused(carrier.authorize(held), "VEHICLE_NOT_RELEASABLE");
      assert.equal((await yard.word(pasted(car))).originLocation.facilityId, lot.id);
    };
  },
};

/**
 * Stories that go on in a restored backup of 1.0.0, from which the events of the forgotten cars have been pruned.
 * @type {import("./world.mjs").Stories}
 */
export const RESTORED = {
  async "a hold whose events are gone binds every origin that it did, and can be lifted"(world) {
    const carrier = await world.company();
    const car = on(world.car(world.lot()), "40 W Dock St");
    await carrier.hold(car);
    carrier.expectsCorrection(car, "originLocation");
    world.forgotten.push(car.vin);
    return async () => {
      for (const street of ["40 West Dock Street", "40 W Gate Rd"])
        assert.equal(await carrier.status(on(car, street)), "NOT_RELEASABLE");
      assert.equal(await carrier.status(on(car, "40 W Main St")), "UNKNOWN");
      await carrier.clear(car);
      await carrier.release(await carrier.authorize(car));
    };
  },

  async "a permit collides with another spelling of its origin"(world) {
    const [carrier, rival, car] = [await world.company(), await world.company(), world.car(world.lot())];
    await carrier.authorize(on(car, "40 County Road 7"));
    return () => refused(rival.authorize(on(car, "40 CR-7")), "DUPLICATE_AUTHORIZATION");
  },
};
