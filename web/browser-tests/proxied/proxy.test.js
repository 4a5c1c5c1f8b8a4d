// What only the release archive behind its Caddy file can show. .ci/checks/release-archive.sh runs it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { admin, anyPlace, clear, driver, newCarrier, newPermit, newYard, release, SERVER } from "../support/api.js";
import { button, DESKTOP, open, sees } from "../support/browser.js";
import { arrangePickup, phoneWith } from "../support/pickup.js";

const { origin, pathname: prefix } = new URL(SERVER);
const { ARCHIVE, HANDOVER_BACKUP_DIR, HANDOVER_DATA_DIR, SERVER_LOG } = process.env;

test("the bare address leads to the console, and nothing is served beside the prefix", async (t) => {
  const page = await open(t, "/");
  await button(page, "Sign in with a passkey").waitFor();

  const bare = await fetch(SERVER);
  assert.equal(bare.url, `${SERVER}/console`);
  assert.match(bare.headers.get("Strict-Transport-Security"), /max-age/);
  for (const path of ["/v1/health", `${prefix}x/v1/health`]) assert.equal((await fetch(origin + path)).status, 404);
});

test("a wallet app finds the issuer's metadata both before the prefix and under it", async () => {
  const members = { "openid-credential-issuer": "credential_issuer", "oauth-authorization-server": "issuer" };
  for (const [name, member] of Object.entries(members)) {
    for (const address of [`${origin}/.well-known/${name}${prefix}`, `${SERVER}/.well-known/${name}`])
      assert.equal((await (await fetch(address)).json())[member], SERVER);
  }
});

test("a Location can be followed", async () => {
  const headers = { Authorization: `Bearer ${await admin.token()}`, "Content-Type": "application/json" };
  const body = JSON.stringify({ ...anyPlace(), name: "Example Overflow Lot" });
  const created = await fetch(`${SERVER}/v1/facilities`, { method: "POST", headers, body });

  assert.equal((await fetch(new URL(created.headers.get("Location"), SERVER), { headers })).status, 200);
});

test("the API's reference opens", async (t) => {
  // Its viewer tries whether it may use eval, and does without.
  await sees(await open(t, "/docs", DESKTOP, ["Broke script-src: eval"]), SERVER);
});

test("a driver's pickup opens with no signal", async (t) => {
  const { invitation, permit } = await arrangePickup();
  const phone = await phoneWith(t, invitation);
  await phone.evaluate(async () => void (await navigator.serviceWorker.ready));
  await phone.context().setOffline(true);

  await phone.goto(`${SERVER}/wallet`);
  await sees(phone, permit.makeModel);
});

test("a receiver's link opens, and after an erasure no backup or log has the driver's name", async (t) => {
  const { yard, site } = await newYard({ requireVerification: false });
  const carrier = await newCarrier();
  const { personIdentityKey, name } = driver(903, "Driver Quillon");
  const permit = await newPermit(carrier, { origin: site, authorizedDrivers: [{ personIdentityKey, name }] });
  await clear(yard, permit);
  await release(yard, carrier, permit);
  const { receiverUrl } = await carrier.post(`/v1/authorizations/${permit.authorizationId}/receiver-link`);
  await sees(await open(t, receiverUrl), name);
  assert.ok(backup("before.zip").includes(name));

  await admin.post(`/v1/admin/clients/${carrier.id}/erasures`, { personIdentityKey, force: true });

  const kept = backup("after.zip");
  assert.ok(kept.includes(permit.vin));
  const logs = [SERVER_LOG, join(HANDOVER_DATA_DIR, "postgres.log")].map((log) => readFileSync(log, "utf8"));
  for (const text of [kept, ...logs])
    assert.ok(!text.includes(name) && !text.includes(Buffer.from(name).toString("hex")));
});

test("the server has taken its first backup", () => {
  assert.match(readdirSync(HANDOVER_BACKUP_DIR).join(), /handover-\w+\.zip/);
});

/** All that a new backup holds, as text. */
function backup(name) {
  const file = join(HANDOVER_DATA_DIR, "..", name);
  execFileSync(join(ARCHIVE, "handover"), ["backup", file]);
  return execFileSync("unzip", ["-p", file], { encoding: "utf8", maxBuffer: 2 ** 28 });
}
