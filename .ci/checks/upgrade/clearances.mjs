import assert from "node:assert/strict";
import { refused } from "./company.mjs";

/** @type {(milliseconds: number) => { detectedAt: string }} */
const datedIn = (milliseconds) => ({ detectedAt: new Date(Date.now() + milliseconds).toISOString() });

/** @type {import("./world.mjs").Stories} */
export const CLEARANCES = {
  async "an unused clearance serves its client, once"(world) {
    const { yard, carrier, car } = await world.scene();
    await yard.clear(car, carrier, { releaseId: "GATE-17" });
    const permit = await carrier.authorize(car);
    await carrier.word(car);
    return async () => {
      await carrier.end(permit, "cancel");
      await refused((await world.company()).authorize(car), "CLEARED_FOR_ANOTHER_CLIENT");
      await yard.release(await carrier.authorize(car));
      await refused(yard.release(await carrier.authorize(car)), "VEHICLE_NOT_RELEASABLE");
    };
  },

  async "a used clearance stays used, also when it is resent"(world) {
    const { yard, carrier, car } = await world.scene();
    const date = datedIn(-60_000);
    await yard.clear(car, carrier, date);
    await yard.release(await carrier.authorize(car));
    return async () => {
      assert.equal((await yard.clear(car, carrier, date)).warnings.length, 1);
      const permit = await carrier.authorize(car);
      await refused(yard.release(permit), "VEHICLE_NOT_RELEASABLE");
      await yard.clear(car, carrier, datedIn(0));
      await yard.release(permit);
    };
  },

  async "a resent clearance still stands, but lifts no later hold, though its clock was fast"(world) {
    const { yard, lot, carrier, car } = await world.scene();
    const resent = [
      { car, date: datedIn(-60_000), status: "RELEASABLE" },
      { car: world.car(lot), date: datedIn(-60_000), status: "NOT_RELEASABLE" },
      { car: world.car(lot), date: datedIn(2000), status: "NOT_RELEASABLE" },
    ];
    for (const { car, date, status } of resent) {
      await yard.clear(car, carrier, date);
      if (status === "NOT_RELEASABLE") await yard.hold(car);
    }
    return async () => {
      for (const { car, date, status } of resent) {
        assert.equal((await yard.clear(car, carrier, date)).releasabilityStatus, status, date.detectedAt);
      }
    };
  },

  async "a former operator's clearance does not return with it"(world) {
    const { yard, lot, carrier, car } = await world.scene();
    await yard.clear(car, carrier);
    await world.appoint(lot, await world.company());
    return async () => {
      await world.appoint(lot, yard);
      await refused(yard.release(await carrier.authorize(car)), "VEHICLE_NOT_RELEASABLE");
    };
  },

  async "a client whose permit the yard revoked needs a newer clearance"(world) {
    const { yard, lot, carrier, car } = await world.scene();
    const forgiven = world.car(lot);
    for (const each of [car, forgiven]) {
      await yard.clear(each);
      await yard.end(await carrier.authorize(each), "revoke");
    }
    await yard.clear(forgiven);
    return async () => {
      await yard.release(await carrier.authorize(forgiven));
      const permit = await carrier.authorize(car);
      await refused(yard.release(permit), "VEHICLE_NOT_RELEASABLE");
      await yard.clear(car);
      await yard.release(permit);
    };
  },

  async "a check URL's yes counts while the URL gives it"(world) {
    const { yard, lot, carrier, car } = await world.scene({ releasabilityCheckUrl: world.checkUrl });
    const dropped = world.car(lot);
    for (const { vin } of [car, dropped]) world.yardSystem.set(vin, { releasable: true, releaseTo: carrier.id });
    const permits = [await carrier.authorize(car), await carrier.authorize(dropped)];
    await yard.word(car);
    return async () => {
      await yard.release(permits[0]);
      world.yardSystem.delete(dropped.vin);
      await refused(yard.release(permits[1]), "VEHICLE_NOT_RELEASABLE");
    };
  },
};
