import assert from "node:assert/strict";
import { refused } from "./company.mjs";
import { phoneWith } from "./phone.mjs";

/**
 * Stories that go on in a backup of 1.0.0 that was restored without --move.
 * @type {import("./world.mjs").Stories}
 */
export const AFTER_A_LOSS = {
  async "the old phone and the old clearance are refused, and new ones release the car"(world) {
    const { yard, carrier, car } = await world.scene({ requireVerification: true });
    await yard.clear(car, carrier);
    const permit = await carrier.authorize(car);
    const invite = async () =>
      phoneWith(world.installation.url, await carrier.post(`/v1/pool-entries/${permit.offerId}/invitation`));
    /** @param {Awaited<ReturnType<typeof invite>>} phone */
    const check = async (phone) => {
      const asked = await yard.post("/v1/verifications", car);
      await phone.answer(asked);
      return yard.get(`/v1/verifications/${asked.verificationId}`);
    };
    const old = await invite();
    assert.equal((await check(old)).status, "approved");
    return async () => {
      await refused(yard.release(permit), "VEHICLE_NOT_RELEASABLE");
      await yard.clear(car, carrier);
      assert.deepEqual((await check(old)).reasons, ["DEVICE_REPLACED"]);
      await refused(yard.release(permit), "VERIFICATION_REQUIRED");
      await check(await invite());
      await yard.release(permit, "web_verifier");
    };
  },

  async "a client's clearance at a site that it keeps itself ends, and its hold stays"(world) {
    const [carrier, cleared, held] = [await world.company(), world.car(world.lot()), world.car(world.lot())];
    await carrier.clear(cleared);
    await carrier.hold(held);
    return async () => {
      assert.deepEqual([await carrier.status(cleared), await carrier.status(held)], ["UNKNOWN", "NOT_RELEASABLE"]);
    };
  },
};
