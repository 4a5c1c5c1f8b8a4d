import assert from "node:assert/strict";
import { X509Certificate } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { refused } from "./company.mjs";
import { PAST, TODAY } from "./installation.mjs";
import { phoneWith } from "./phone.mjs";

/**
 * @import { Company, Permit } from "./company.mjs"
 * @import { Stories, World } from "./world.mjs"
 */

/** @param {World} world */
async function releasedCar(world) {
  const scene = await world.scene();
  await scene.yard.clear(scene.car, scene.carrier);
  const permit = await scene.carrier.authorize(scene.car);
  return { ...scene, permit, release: await scene.yard.release(permit) };
}

/** @type {(world: World, carrier: Company, permit: Permit) => ReturnType<typeof phoneWith>} */
const driverOf = async (world, carrier, { offerId }) =>
  phoneWith(world.installation.url, await carrier.post(`/v1/pool-entries/${offerId}/invitation`));

/** @type {Stories} */
export const JOURNEYS = {
  async "a released car is picked up and delivered"(world) {
    const { carrier, permit } = await releasedCar(world);
    return async () => {
      assert.equal((await carrier.transfer(permit, "PICKUP")).sequence, 2);
      await carrier.transfer(permit, "DELIVERY");
    };
  },

  async "a hold placed after the release still stops the pickup"(world) {
    const { yard, carrier, car, permit } = await releasedCar(world);
    await yard.hold(car, "Wrong car");
    await carrier.word(car);
    return async () => {
      await assert.rejects(carrier.transfer(permit, "PICKUP"), { blockers: ["Wrong car"] });
      await yard.clear(car, carrier);
      await carrier.transfer(permit, "PICKUP");
    };
  },

  async "an old release is voided"(world) {
    const { yard, carrier, car, permit, release } = await releasedCar(world);
    return async () => {
      await yard.post(`/v1/releases/${release.releaseId}/void`, { reason: "It never left" });
      await refused(carrier.transfer(permit, "PICKUP"), "CREDENTIAL_NOT_ACTIVE");
      assert.equal(await yard.status(car), "NOT_RELEASABLE");
      for (const company of [carrier, yard]) {
        assert.equal((await company.get(`/v1/transfers/history/${car.vin}`)).items.at(-1).transferType, "VOID");
        assert.equal((await company.get(`/v1/transfers/verify/${car.vin}`)).valid, true);
      }
    };
  },

  async "a car on the road is delivered, and its chain verifies offline with the key saved before"(world) {
    const { carrier, car, permit } = await releasedCar(world);
    const [hub, depot] = [world.lot(), world.lot()].map((lot) => ({ ...car, origin: lot.address }));
    const [second, third] = [await carrier.authorize(hub), await carrier.authorize(depot)];
    await carrier.transfer(permit, "PICKUP", { metadata: { releaseMethod: "\\u0000", note: 'Dent, 2" 🚗' } });
    await carrier.handOff(permit, second);
    await carrier.handOff(second, third);
    const { installation } = world;
    const login = { HANDOVER_CLIENT_ID: carrier.id, HANDOVER_CLIENT_SECRET: carrier.secret };
    await installation.run(PAST.cli, ["ledger", "export", car.vin], login);
    return async () => {
      await refused(carrier.transfer(second, "DELIVERY"), "NOT_CURRENT_CUSTODIAN");
      assert.equal((await carrier.transfer(third, "DELIVERY")).sequence, 5);
      const chain = await installation.run(TODAY.cli, ["ledger", "export", car.vin], login);
      writeFileSync(join(installation.folder, "chain.json"), chain);
      for (const { cli } of [PAST, TODAY]) {
        assert.match(await installation.run(cli, ["ledger", "verify", "chain.json"]), /^VALID/);
      }
      const other = await world.company();
      for (const leg of [hub, depot]) await other.authorize(leg);
    };
  },

  async "a car delivered without a release blocks no new permit, but one under way does"(world) {
    const [carrier, other, lot] = [await world.company(), await world.company(), world.lot()];
    const [delivered, underWay] = [world.car(lot), world.car(lot)];
    for (const car of [delivered, underWay]) {
      await carrier.clear(car);
      const permit = await carrier.authorize(car);
      await carrier.transfer(permit, "PICKUP");
      if (car === delivered) await carrier.transfer(permit, "DELIVERY");
    }
    await refused(other.authorize(delivered), "DUPLICATE_AUTHORIZATION");
    return async () => {
      await other.authorize(delivered);
      await refused(other.authorize(underWay), "DUPLICATE_AUTHORIZATION");
    };
  },

  async "past releases have their names and checks, for their keeper and owner alone"(world) {
    const { yard, lot, carrier, car, release: plain } = await releasedCar(world);
    await yard.clear(car, carrier);
    const permit = await carrier.authorize(car);
    const phone = await driverOf(world, carrier, permit);
    await phone.answer(await yard.post("/v1/verifications", car));
    const verified = await yard.release(permit, "web_verifier");
    const next = await world.company();
    await world.appoint(lot, next);
    for (const { authorizationId } of [plain, verified])
      yard.corrections.set(`/v1/authorizations/${authorizationId}`, ["code"]);
    return async () => {
      for (const reader of [yard, carrier]) {
        /** @type {{ items: any[] }} */
        const { items } = await reader.get("/v1/releases");
        assert.deepEqual(
          items.map((item) => [item.releaseId, item.releaseMethod, item.checks.includes("PHONE")]),
          [
            [verified.releaseId, "web_verifier", true],
            [plain.releaseId, "gate_pass", false],
          ],
        );
        for (const { carrierName, driverName, keeperName, facilityId } of items) {
          assert.deepEqual(
            [carrierName, driverName, keeperName, facilityId],
            [carrier.name, "Test Driver", yard.name, lot.id],
          );
        }
        reader.paths.add("/v1/releases");
      }
      const now = await yard.get(`/v1/releases/${verified.releaseId}`);
      assert.deepEqual({ ...now, ...verified }, now);
      assert.equal((await carrier.get(`/v1/releases/${verified.releaseId}`)).credentialId, permit.credentialId);
      await refused(next.get(`/v1/releases/${verified.releaseId}`), "RELEASE_NOT_FOUND");
    };
  },

  async "a yard's and a carrier's reports tell of a release from before, and verify"(world) {
    const { yard, carrier, car, permit } = await releasedCar(world);
    await carrier.transfer(permit, "PICKUP");
    return async () => {
      for (const [{ id, secret }, told] of new Map([
        [yard, /Record: Released at the gate/],
        [carrier, /Entry 2: Picked up/],
      ])) {
        const login = { HANDOVER_CLIENT_ID: id, HANDOVER_CLIENT_SECRET: secret };
        await world.installation.run(TODAY.cli, ["ledger", "report", car.vin, "report.pdf"], login);
        assert.match(await world.installation.run(TODAY.cli, ["ledger", "verify", "report.pdf"]), told);
      }
    };
  },

  async "a phone stays good under its old signer, which one of 457 days follows under the same root"(world) {
    const { yard, carrier, car } = await world.scene({ requireVerification: true });
    await yard.clear(car, carrier);
    const permit = await carrier.authorize(car);
    const phone = await driverOf(world, carrier, permit);
    const keys = async () => (await (await fetch(`${world.installation.url}/v1/issuer-keys`)).json()).items;
    const [old] = await keys();
    return async () => {
      const [present, former] = await keys();
      assert.deepEqual([former.certificate, present.rootCertificate], [old.certificate, old.rootCertificate]);
      const [signer, root] = [present.certificate, old.rootCertificate].map(
        (der) => new X509Certificate(Buffer.from(der, "base64")),
      );
      assert.ok(signer.verify(root.publicKey));
      assert.equal(Math.ceil((Date.parse(signer.validTo) - Date.parse(signer.validFrom)) / 86_400_000), 457);
      const question = await yard.post("/v1/verifications", car);
      assert.doesNotMatch(question.requestUri, /copy_id/);
      await phone.answer(question);
      await yard.release(permit, "web_verifier");
    };
  },

  async "a phone answers the question that the gate asked before the upgrade"(world) {
    const { yard, carrier, car } = await world.scene({ requireVerification: true });
    await yard.clear(car, carrier);
    const permit = await carrier.authorize(car);
    const phone = await driverOf(world, carrier, permit);
    const question = await yard.post("/v1/verifications", car);
    yard.paths.add(`/v1/verifications/${question.verificationId}`);
    // It no longer asks for origin_coordinates, which a pickup at a street address lacks.
    yard.corrections.set(`/v1/verifications/${question.verificationId}`, ["requestUri"]);
    return async () => {
      await refused(yard.release(permit), "VERIFICATION_REQUIRED");
      await phone.answer(question);
      assert.ok((await yard.release(permit, "web_verifier")).checks.includes("PHONE"));
    };
  },
};
