import assert from "node:assert/strict";
import { refused } from "./company.mjs";

/** @import { Car, Company } from "./company.mjs" */

const STATUS = ["releasable", "releasabilityStatus", "blockers", "source", "detectedAt", "releaseTo"];

/** @type {(carrier: Company, car: Car, blocker?: string) => Promise<void>} */
const isHeld = (carrier, car, blocker = "Title missing") =>
  assert.rejects(carrier.authorize(car), { code: "VEHICLE_NOT_RELEASABLE", blockers: [blocker] });

/** @type {(car: Car) => Car} */
const misspelt = (car) => ({ ...car, origin: car.origin.replace(" Rd,", " Dr,") });

/** @type {import("./world.mjs").Stories} */
export const HOLDS = {
  async "an operator's hold binds, and outlives a change and a loss of operator"(world) {
    const { yard, lot, carrier, car } = await world.scene();
    const blocker = 'Lien: "A\\B", {null} 🚗';
    await yard.hold(car, blocker);
    return async () => {
      await isHeld(carrier, car, blocker);
      const [step] = (await yard.get(`/v1/releasability/${car.vin}/history`)).items;
      assert.deepEqual([step.change, step.actor.name, step.blockers], ["HOLD", yard.name, [blocker]]);
      await world.appoint(lot, await world.company());
      await isHeld(carrier, car, blocker);
      await world.appoint(lot, null);
      await carrier.clear(car);
      await isHeld(carrier, car, blocker);
      await refused(world.admin.call("DELETE", `/v1/facilities/${lot.id}`), "FACILITY_IN_USE");
    };
  },

  async "a former operator's hold binds again, unless an operator has released the car since"(world) {
    const { yard, lot, carrier, car } = await world.scene();
    const [next, gone] = [await world.company(), world.car(lot)];
    for (const held of [car, gone]) await yard.hold(held);
    await world.appoint(lot, next);
    await next.clear(gone, carrier);
    const permit = await carrier.authorize(gone);
    await next.release(permit);
    yard.expectsCorrection(car, ...STATUS);
    return async () => {
      await isHeld(carrier, car);
      await carrier.transfer(permit, "PICKUP");
      await next.clear(car, carrier);
      await next.release(await carrier.authorize(car));
    };
  },

  async "a hold whose operator was removed binds until admin withdraws it"(world) {
    const { yard, lot, carrier, car } = await world.scene();
    await yard.hold(car);
    await world.appoint(lot, null);
    await carrier.clear(car);
    const permit = await carrier.authorize(car);
    await carrier.release(permit);
    carrier.expectsCorrection(car, ...STATUS);
    yard.expectsCorrection(car, "blockers");
    return async () => {
      await refused(carrier.transfer(permit, "PICKUP"), "VEHICLE_NOT_RELEASABLE");
      await world.admin.call("DELETE", `/v1/releasability/${car.vin}?origin=${lot.id}`);
      await carrier.transfer(permit, "PICKUP");
    };
  },

  async "an operator that came back finds the other's hold, and not its own old clearance"(world) {
    const { yard, lot, carrier, car } = await world.scene();
    const [other, resold] = [await world.company(), world.car(lot)];
    for (const cleared of [car, resold]) await yard.clear(cleared, carrier);
    await world.appoint(lot, other);
    await other.hold(car);
    await other.clear(resold, other);
    await world.appoint(lot, yard);
    for (const company of [yard, other]) for (const each of [car, resold]) company.expectsCorrection(each, ...STATUS);
    return async () => {
      await isHeld(carrier, car);
      assert.equal(await yard.status(resold), "UNKNOWN");
    };
  },

  async "an operator's hold with a near-miss origin binds at the facility"(world) {
    const { yard, lot, carrier } = await world.scene();
    const origins = [
      misspelt(world.car(lot)).origin,
      `${lot.latitude + 0.004},${lot.longitude}`,
      `7 Back Gate Ln, Elsewhere, TX ${lot.address.slice(-5)}`,
    ];
    const cars = origins.map(() => world.car(lot));
    for (const [i, car] of cars.entries()) {
      await yard.clear(car, carrier);
      await yard.hold({ ...car, origin: origins[i] });
      yard.expectsCorrection(car, ...STATUS);
    }
    // 1.0.0 took "Gate Ln" for a unit.
    yard.expectsCorrection({ ...cars[2], origin: origins[2] }, "originLocation");
    return async () => {
      for (const car of cars) await isHeld(carrier, car);
      await yard.clear(cars[0], carrier);
      await yard.release(await carrier.authorize(cars[0]));
    };
  },

  async "a near-miss hold stays out if the operator has cleared or released since"(world) {
    const { yard, lot, carrier, car } = await world.scene();
    const gone = world.car(lot);
    await yard.hold(misspelt(car));
    await yard.clear(car, carrier);
    await yard.clear(gone, carrier);
    await yard.hold(misspelt(gone));
    const permit = await carrier.authorize(gone);
    await yard.release(permit);
    return async () => {
      await yard.release(await carrier.authorize(car));
      await carrier.transfer(permit, "PICKUP");
    };
  },

  async "an operator's hold from before its facility existed belongs to the facility"(world) {
    const [yard, carrier, lot] = [await world.company(), await world.company(), world.lot()];
    const car = world.car(lot);
    await yard.hold(car);
    await world.facility(yard, {}, lot);
    return async () => {
      await isHeld(carrier, car);
      await world.appoint(lot, null);
      await isHeld(carrier, car);
    };
  },

  async "a carrier's own hold and clearance stay private"(world) {
    const [carrier, stranger] = [await world.company(), await world.company()];
    const renamed = await world.facility(null);
    await world.change(renamed, { name: `${renamed.name} East` });
    const lots = [world.lot(), await world.facility(null), renamed];
    const pairs = lots.map((lot) => ({ held: world.car(lot), cleared: world.car(lot) }));
    for (const { held, cleared } of pairs) {
      await carrier.hold(held);
      await carrier.clear(cleared);
    }
    return async () => {
      for (const { held, cleared } of pairs) {
        assert.deepEqual([await stranger.status(held), await stranger.status(cleared)], ["UNKNOWN", "UNKNOWN"]);
        await isHeld(carrier, held);
        await carrier.release(await carrier.authorize(cleared));
      }
    };
  },

  async "a deleted facility's hold strands no car, and binds once its operator has a facility there"(world) {
    const { yard, lot, carrier, car } = await world.scene();
    const [stays, cleared] = [world.car(lot), world.car(lot)];
    for (const held of [car, stays]) await yard.hold(held);
    await yard.clear(cleared);
    await world.admin.call("DELETE", `/v1/facilities/${lot.id}`);
    for (const held of [car, stays]) yard.expectsCorrection(held, ...STATUS);
    return async () => {
      await carrier.clear(car);
      await carrier.release(await carrier.authorize(car));
      await world.facility(yard, {}, { ...lot, id: `${lot.id}-NEW` });
      await isHeld(carrier, stays);
      assert.equal(await yard.status(cleared), "UNKNOWN");
    };
  },

  async "a check URL's no outlasts its silence, until it says yes"(world) {
    const { yard, carrier, car } = await world.scene({ releasabilityCheckUrl: world.checkUrl });
    world.yardSystem.set(car.vin, { releasable: false, blockers: ["Stolen"] });
    await yard.word(car);
    world.yardSystem.delete(car.vin);
    return async () => {
      await isHeld(carrier, car, "Stolen");
      world.yardSystem.set(car.vin, { releasable: true, releaseTo: "ANY" });
      await yard.release(await carrier.authorize(car));
    };
  },

  async "a removed check URL leaves its no, but not its yes, which answers no hold either"(world) {
    const { yard, lot, carrier, car } = await world.scene({ releasabilityCheckUrl: world.checkUrl });
    const [cleared, missed] = [world.car(lot), world.car(lot)];
    await yard.hold(misspelt(missed));
    world.yardSystem.set(car.vin, { releasable: false, blockers: ["Stolen"] });
    for (const { vin } of [cleared, missed]) world.yardSystem.set(vin, { releasable: true, releaseTo: "ANY" });
    for (const each of [car, cleared, missed]) await yard.word(each);
    await world.change(lot, { releasabilityCheckUrl: null });
    yard.expectsCorrection(car, "source");
    yard.expectsCorrection(cleared, "source", "detectedAt");
    yard.expectsCorrection(missed, ...STATUS);
    return async () => {
      await isHeld(carrier, car, "Stolen");
      await refused(yard.release(await carrier.authorize(cleared)), "VEHICLE_NOT_RELEASABLE");
      await isHeld(carrier, missed);
    };
  },
};
