// One vehicle from an auction to a dealer, through nothing but the generated client.
import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { test } from "node:test";
import { signInAsAdmin, signInAsNewClient } from "./sign-in";
import * as api from "./target/client";

const vin = "1FTFW1E58NFA10234";
const origin = "LOC-AUCTION-DALLAS";
const destination = "2715 Motor Ave, Columbus, OH 43230";
const [chosen, dropped] = ["driver-000417", "driver-000418"];

async function refused(call: Promise<unknown>, code: api.ErrorCode) {
  const error = await call.then(
    () => assert.fail(`expected ${code}`),
    (thrown: unknown) => thrown,
  );
  assert.ok(error instanceof api.ResponseError);
  assert.equal(api.ProblemFromJSON(await error.response.json()).code, code);
}

async function firstInFeed(configuration: api.Configuration, type: string, after?: string): Promise<api.CloudEvent> {
  const { items, nextToken } = await new api.EventsApi(configuration).listEvents({ after, limit: 10 });
  assert.notEqual(items.length, 0, `the feed ended without ${type}`);
  return items.find((event) => event.type === type) ?? firstInFeed(configuration, type, nextToken);
}

test("a vehicle goes from permit to delivery", async () => {
  const admin = await signInAsAdmin();
  const yard = await signInAsNewClient(admin, { name: "Example Auto Auction" });
  const carrier = await signInAsNewClient(admin, {
    name: "Example Transport",
    driverAuthorizationMode: "multi_driver",
    riskAcknowledgment: "Rosters are changed only by named dispatchers.",
  });
  await new api.FacilitiesApi(admin).createFacility({
    createFacilityRequest: {
      facilityId: origin,
      name: "Example Auto Auction",
      address: "4120 Commerce St, Dallas, TX 75226",
      latitude: 32.7845,
      longitude: -96.7712,
      operatorClientId: yard.clientId,
    },
  });

  // The dispatcher offers the pickup to two drivers. A retry of the call makes no second permit.
  const permits = new api.AuthorizationsApi(carrier.configuration);
  const creation = {
    idempotencyKey: randomUUID(),
    createAuthorizationRequest: {
      vin,
      origin,
      destination,
      makeModel: "Ford F-150 2022",
      authorizedBy: "dispatch",
      authorizedDrivers: [chosen, dropped].map((personIdentityKey) => ({ personIdentityKey })),
      transportOrderId: "TO-88213",
      metadata: { lane: "7", row: "C" },
    },
  };
  const { authorizationId: id } = await permits.createAuthorization(creation);
  assert.equal((await permits.createAuthorization(creation)).authorizationId, id);

  // Absent, null and a value stay apart on their way through the client.
  const merged = await permits.updateAuthorization({
    id,
    updateAuthorizationRequest: { transportOrderId: null, metadata: { lane: "9", row: null } },
  });
  assert.deepEqual([merged.transportOrderId, merged.metadata], [undefined, { lane: "9" }]);
  assert.equal(merged.destination, destination);

  // Both accept, and one is assigned.
  const pool = new api.PoolEntriesApi(carrier.configuration);
  const credentials: string[] = [];
  for (const offer of (await pool.listPoolEntries({ id })).items) {
    const { credentialId } = await pool.acceptPoolEntry({ id: offer.poolEntryId });
    assert.ok(credentialId);
    credentials.push(credentialId);
  }
  const assignDriverRequest = { personIdentityKey: chosen };
  await refused(permits.assignDriver({ id, ifMatch: '"1"', assignDriverRequest }), "STALE_ETAG");
  const { version } = await permits.getAuthorization({ id });
  const assigned = await permits.assignDriver({ id, ifMatch: `"${version}"`, assignDriverRequest });
  assert.deepEqual(assigned.revokedCredentialIds, [credentials[1]]);

  // The gate stays shut until the yard clears the vehicle, and then opens once.
  const release = () =>
    new api.ReleasesApi(yard.configuration).createRelease({
      createReleaseRequest: { vin, authorizationId: id, releaseMethod: "gate_pass" },
    });
  await refused(release(), "VEHICLE_NOT_RELEASABLE");
  await new api.ReleasabilityApi(yard.configuration).setReleasability({
    vin,
    setReleasabilityRequest: { originAddress: origin, releasable: true, releaseTo: carrier.clientId },
  });
  assert.equal((await release()).status, "RELEASED");
  await refused(release(), "VEHICLE_ALREADY_RELEASED");

  // Only the assigned driver can take it on the road.
  const transfers = new api.TransfersApi(carrier.configuration);
  const record = (transferType: api.TransferType, credentialId: string, location: string) =>
    transfers.createTransfer({ createTransferRequest: { vin, transferType, credentialId, location } });
  await refused(record("PICKUP", credentials[1], origin), "CREDENTIAL_NOT_ACTIVE");
  await record("PICKUP", credentials[0], origin);
  await record("CHECKPOINT", credentials[0], "Memphis, TN");
  await record("DELIVERY", credentials[0], destination);

  assert.equal((await transfers.getCustodyStatus({ vin })).status, "DELIVERED");
  const { items: chain } = await transfers.getCustodyHistory({ vin });
  assert.deepEqual(
    chain.map((entry) => entry.transferType),
    ["RELEASE", "PICKUP", "CHECKPOINT", "DELIVERY"],
  );
  assert.equal((await transfers.verifyChain({ vin })).valid, true);

  const { items: found } = await permits.filterAuthorizations({
    authorizationQuery: { filter: { status: { _in: ["RELEASED"] }, not: { releasedAt: { lessThan: new Date(0) } } } },
  });
  assert.deepEqual(
    found.map((permit) => permit.authorizationId),
    [id],
  );

  const released = await firstInFeed(carrier.configuration, "custody.vehicle.released");
  assert.equal(api.VehicleReleasedFromJSON(released.data).holderId, chain[0].holderId);
});
