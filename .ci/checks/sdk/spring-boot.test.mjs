import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { basename } from "node:path";
import { test } from "node:test";
import { freePort, newClient, send, watch } from "./server.mjs";

/**
 * Spring writes a member that the server left out as null, and a time without its trailing zeros.
 * @param {any} json
 */
const comparable = (json) =>
  JSON.parse(JSON.stringify(json), (name, value) => {
    if (value === null) return undefined;
    return /^\d{4}-\d\d-\d\dT/.test(value) ? Date.parse(value) : value;
  });

for (const [index, jar] of process.env.SPRING_BOOT_JARS.split("\n").entries()) {
  test(basename(jar), async (t) => {
    const { env, call } = await newClient();
    const port = await freePort();
    const app = `http://127.0.0.1:${port}`;
    const { authConfig } = await call("POST", "/event-relay/subscriptions", {
      url: `${app}/webhooks`,
      authType: "HMAC_SHA256",
    });
    const java = spawn("java", ["-XX:TieredStopAtLevel=1", "-jar", jar], {
      env: { ...env, SERVER_ADDRESS: "127.0.0.1", SERVER_PORT: port, WEBHOOK_SECRET: authConfig.secret },
    });
    t.after(() => java.kill());
    const log = watch(java);
    await log.until("Started App");
    const request = {
      vin: "1FTFW1E58NFA10234",
      makeModel: "Ford F-150 2022",
      origin: `${index + 1}00 Commerce St, Dallas, TX 75226`,
      destination: "2715 Motor Ave, Columbus, OH 43230",
      personIdentityKey: "driver-000417",
      authorizedBy: "dispatch",
      key: "load-1",
      transportOrderId: "TO-1",
    };
    const created = await (await send("POST", `${app}/permits`, request)).json();
    const id = created.authorizationId;

    await t.test("a model that a future returns is the server's answer", async () => {
      assert.match(created.originFormattedAddress, /commerce/i);
      assert.equal(created.originLat, null);
      assert.deepEqual(comparable(created), comparable(await call("GET", `/v1/authorizations/${id}`)));
    });

    await t.test("a merge clears a null member and keeps an absent one", async () => {
      const changed = await (await send("PATCH", `${app}/permits/${id}`, { key: null })).json();

      assert.equal(changed.key, null);
      assert.equal(changed.transportOrderId, "TO-1");
      assert.deepEqual(comparable(changed), comparable(await call("GET", `/v1/authorizations/${id}`)));
    });

    await t.test("a future's typed exception reaches its handler", async () => {
      assert.equal((await send("POST", `${app}/permits`, request)).status, 409);
    });

    await t.test("the server's webhook is verified, and an unsigned one refused", async () => {
      await log.until(`${request.vin} may be collected`);
      assert.equal((await send("POST", `${app}/webhooks`, { id: "evt_1" })).status, 400);
    });
  });
}
