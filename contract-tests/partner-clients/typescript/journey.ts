// One vehicle from an auction to a dealer, through nothing but the generated client.
import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import * as api from "./handover-typescript";

const { HANDOVER_URL: basePath, ORIGIN: origin = "", VIN: vin = "" } = process.env;
const destination = "2715 Motor Ave, Columbus, OH 43230";
const [chosen, dropped] = ["driver-000417", "driver-000418"];

async function signIn(who: string) {
  const token = await new api.TokensApi(new api.Configuration({ basePath })).createToken({
    grantType: "client_credentials",
    clientId: process.env[`${who}_ID`],
    clientSecret: process.env[`${who}_SECRET`],
  });
  // This generator sends an OAuth token as the whole header, so it needs the scheme in front.
  return new api.Configuration({ basePath, accessToken: `Bearer ${token.accessToken}` });
}

async function refusal(call: Promise<unknown>) {
  const error = await call.then(
    () => assert.fail("The call was not refused."),
    (thrown: unknown) => thrown,
  );
  assert.ok(error instanceof api.ResponseError);
  return api.ProblemFromJSON(await error.response.json());
}

async function firstInFeed(configuration: api.Configuration, type: string, after?: string): Promise<api.CloudEvent> {
  const { items, nextToken } = await new api.EventsApi(configuration).listEvents({ after, limit: 10 });
  assert.notEqual(items.length, 0, `The feed ended without ${type}.`);
  return items.find((event) => event.type === type) ?? firstInFeed(configuration, type, nextToken);
}

async function main() {
  const [carrier, yard] = [await signIn("CARRIER"), await signIn("YARD")];

  // The dispatcher offers the pickup to two drivers. A retry of the call makes no second permit.
  const permits = new api.AuthorizationsApi(carrier);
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

  const pool = new api.PoolEntriesApi(carrier);
  const [offer] = (await pool.listPoolEntries({ id })).items;
  const { credentialId } = await pool.acceptPoolEntry({ id: offer.poolEntryId });
  assert.ok(credentialId);
  const { version } = await permits.getAuthorization({ id });
  await permits.assignDriver({ id, ifMatch: `"${version}"`, assignDriverRequest: { personIdentityKey: chosen } });

  // The gate stays shut until the yard clears the vehicle, and then opens once.
  const release = () =>
    new api.ReleasesApi(yard).createRelease({
      createReleaseRequest: { vin, authorizationId: id, releaseMethod: "gate_pass" },
    });
  assert.equal((await refusal(release())).code, api.ErrorCode.VehicleNotReleasable);
  await new api.ReleasabilityApi(yard).setReleasability({
    vin,
    setReleasabilityRequest: { originAddress: origin, releasable: true, releaseTo: process.env.CARRIER_ID },
  });
  assert.equal((await release()).status, "RELEASED");
  assert.equal((await refusal(release())).status, 409);

  const transfers = new api.TransfersApi(carrier);
  for (const transferType of ["PICKUP", "CHECKPOINT", "DELIVERY"] as const) {
    await transfers.createTransfer({ createTransferRequest: { vin, transferType, credentialId, location: origin } });
  }
  assert.equal((await transfers.getCustodyStatus({ vin })).status, "DELIVERED");
  const { items: chain } = await transfers.getCustodyHistory({ vin });
  assert.deepEqual(
    chain.map((entry) => entry.transferType),
    ["RELEASE", "PICKUP", "CHECKPOINT", "DELIVERY"],
  );
  assert.equal((await transfers.verifyChain({ vin })).valid, true);

  const { items: found } = await permits.filterAuthorizations({
    authorizationQuery: { filter: { vin: { equalTo: vin }, status: { _in: ["RELEASED"] } } },
  });
  assert.deepEqual(
    found.map((permit) => permit.authorizationId),
    [id],
  );

  const released = await firstInFeed(carrier, "custody.vehicle.released");
  assert.equal(api.VehicleReleasedFromJSON(released.data).holderId, chain[0].holderId);

  // Lists that were never set keep the server's defaults, on creation and in a merge.
  const subscriptions = new api.SubscriptionsApi(carrier);
  const { subscriptionId } = await subscriptions.createSubscription({
    createSubscriptionRequest: {
      url: `${process.env.RECEIVER_URL}`,
      authConfig: { type: "HMAC_SHA256" },
      eventFilters: { patterns: ["custody.*"] },
    },
  });
  const paused = await subscriptions.updateSubscription({
    subscriptionId,
    updateSubscriptionRequest: { status: "paused" },
  });
  assert.deepEqual(paused.retrySchedule, [10, 60, 600, 3600, 36000]);
  assert.deepEqual([paused.status, paused.eventFilters.patterns], ["paused", ["custody.*"]]);
}

void main();
