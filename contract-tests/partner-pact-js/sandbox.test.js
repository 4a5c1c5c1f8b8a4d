import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, test } from "node:test";

const { HANDOVER_URL: sandbox, HANDOVER_ADMIN_SECRET } = process.env;
const project = join(import.meta.dirname, "target");
const pactFile = join(project, "pacts/dispatch-handover.json");
const VIN = "1FTFW1E58NFA10234";
const FACILITY = "LOC-AUCTION-DALLAS";
const SITE = { address: "4120 Commerce St, Dallas, TX 75226", latitude: 32.7845, longitude: -96.7712 };

/**
 * @param {string} url
 * @param {{method?: string, token?: string, body?: object}} [request]
 * @returns {Promise<{status: number, json: any}>}
 */
async function call(url, { token, body, method = body ? "POST" : "GET" } = {}) {
  const headers = { "Content-Type": "application/json", ...(token && { Authorization: `Bearer ${token}` }) };
  const answer = await fetch(url, { method, headers, body: body && JSON.stringify(body) });
  const text = await answer.text();
  return { status: answer.status, json: text && JSON.parse(text) };
}

/**
 * @param {string} server
 * @param {{clientId: string, clientSecret: string}} client
 * @returns {Promise<string | undefined>} its token, unless it is refused
 */
async function signIn(server, { clientId, clientSecret }) {
  const form = { grant_type: "client_credentials", client_id: clientId, client_secret: clientSecret };
  const answer = await fetch(`${server}/oauth2/token`, { method: "POST", body: new URLSearchParams(form) });
  return (await answer.json()).access_token;
}

/**
 * Runs a program in the partner's project, with a client's id and secret and no other way into the sandbox.
 * @param {string} program
 * @param {...string} args
 */
function run(program, ...args) {
  const env = { ...process.env, HANDOVER_CLIENT_ID: partner.clientId, HANDOVER_CLIENT_SECRET: partner.clientSecret };
  delete env.HANDOVER_ADMIN_SECRET;
  delete env.NODE_TEST_CONTEXT;
  const { status, stdout, stderr } = spawnSync(program, args, { cwd: project, env, encoding: "utf8" });
  return { status, printed: stdout + stderr };
}

/** All that the sandbox would show of a change. */
async function realData() {
  const asAdmin = ["admin/clients", "facilities", "issuer-keys", "audit", `authorizations?vin=${VIN}`];
  const asYard = ["v1/audit", `v1/releasability/${VIN}?origin=${FACILITY}`];
  return Promise.all([
    ...asAdmin.map((path) => call(`${sandbox}/v1/${path}`, { token: admin })),
    ...asYard.map((path) => call(`${sandbox}/${path}`, { token: yardToken })),
  ]);
}

let admin, partner, yardToken, realPermit, dataBefore;

before(async () => {
  admin = await signIn(sandbox, { clientId: "admin", clientSecret: HANDOVER_ADMIN_SECRET });
  const create = async (path, token, body) => {
    const { status, json } = await call(`${sandbox}/v1/${path}`, { token, body });
    assert.equal(status, 201, JSON.stringify(json));
    return json;
  };
  partner = await create("admin/clients", admin, { name: "Example Dispatch" });
  const yard = await create("admin/clients", admin, { name: "Real Yard" });
  yardToken = await signIn(sandbox, yard);
  await create("facilities", admin, { ...SITE, facilityId: FACILITY, name: "Real", operatorClientId: yard.clientId });
  realPermit = await create("authorizations", yardToken, {
    vin: VIN,
    origin: FACILITY,
    destination: "Real destination",
    makeModel: "Ford F-150",
    authorizedBy: "dispatch",
    personIdentityKey: "driver-real-0001",
  });
  dataBefore = await realData();
  assert.ok(dataBefore.every(({ status }) => status === 200));

  rmSync(project, { recursive: true, force: true });
  mkdirSync(project);
  const manual = readFileSync(join(import.meta.dirname, "../../docs/contract-tests.md"), "utf8");
  for (const [, code, name] of manual.matchAll(/^```js\n(\/\/ (\S+)\n[^]*?)^```/gm))
    writeFileSync(join(project, name), code);
  const written = run("node", "--test", "dispatch.test.js");
  assert.equal(written.status, 0, written.printed);
});

test("the manual's pact holds", () => {
  const { status, printed } = run("node", "verify.js");

  assert.equal(status, 0, printed);
  for (const interaction of ["a request for a permit", "with an expired token", "custody.vehicle.released"])
    assert.ok(printed.includes(interaction), printed);
});

test("a pact that the server does not keep fails, for a request and for an event", (t) => {
  const pact = readFileSync(pactFile, "utf8");
  t.after(() => writeFileSync(pactFile, pact));
  const wrong = pact.replace("PENDING", "PARKED").replace('"type": "custody.vehicle.released"', '"type": "towed"');
  writeFileSync(pactFile, wrong);

  const { status, printed } = run("node", "verify.js");

  assert.notEqual(status, 0);
  assert.match(printed, /PARKED/);
  assert.match(printed, /towed/);
});

test("a pact may sign in, though this verifier rewrites the form", (t) => {
  const pact = readFileSync(pactFile, "utf8");
  t.after(() => writeFileSync(pactFile, pact));
  const client = {
    clientId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8",
    clientSecret: "hs_the-partners-own-example-of-a-secret",
  };
  const signingIn = {
    description: "a sign-in",
    providerStates: [{ name: "a client", params: client }],
    request: {
      method: "POST",
      path: "/oauth2/token",
      headers: { "Content-Type": "application/x-www-form-urlencoded" },
      body: `grant_type=client_credentials&client_id=${client.clientId}&client_secret=${client.clientSecret}`,
    },
    response: { status: 200, body: { token_type: "Bearer" } },
  };
  const metadata = { pactSpecification: { version: "3.0.0" } };
  writeFileSync(pactFile, JSON.stringify({ ...JSON.parse(pact), interactions: [signingIn], metadata }));

  const { status, printed } = run("node", "verify.js");

  assert.equal(status, 0, printed);
  assert.match(printed, /a sign-in/);
});

test("on a stage", async (t) => {
  const opened = await call(`${sandbox}/sandbox/stages`, { method: "POST", token: await signIn(sandbox, partner) });
  const { url, providerStatesUrl } = opened.json;
  const given = async (state, params) => {
    const { status, json } = await call(providerStatesUrl, { body: { state, params } });
    assert.equal(status, 200, JSON.stringify(json));
    return json;
  };
  const asAdministrator = async (path, request) => {
    await given("the administrator is calling");
    return call(url + path, { token: "any", ...request });
  };

  await t.test("Pact's standalone verifier needs no code", () => {
    const { hostname, port, pathname } = new URL(url);
    const { status, printed } = run(
      join(import.meta.dirname, "node_modules/.bin/pact-verifier"),
      ...["--file", pactFile, "--hostname", hostname, "--port", port],
      ...["--base-path", pathname, "--state-change-url", providerStatesUrl],
    );

    assert.equal(status, 0, printed);
    assert.match(printed, /custody.vehicle.released/);
  });

  await t.test("the administrator sees no real client, facility or permit", async () => {
    const clients = await asAdministrator("/v1/admin/clients?limit=100");
    assert.equal(clients.status, 200);
    assert.doesNotMatch(JSON.stringify(clients.json), /Real Yard|Example Dispatch/);
    assert.equal((await asAdministrator(`/v1/facilities/${FACILITY}`)).status, 404);
    assert.equal((await asAdministrator(`/v1/authorizations/${realPermit.authorizationId}`)).status, 404);
    assert.equal((await asAdministrator("/v1/admin/issuer-keys", { method: "POST" })).status, 201);
  });

  await t.test("states may name a real facility, vehicle and permit, and get their own", async () => {
    await given("a facility that another client operates", { ...SITE, id: FACILITY });
    await given("an authorization", { id: realPermit.authorizationId, vin: VIN });
    await given("the vehicle is on hold and the authorization has expired");

    const { json } = await call(`${url}/v1/authorizations/${realPermit.authorizationId}`, { token: "any" });

    assert.equal(json.status, "EXPIRED");
    assert.notEqual(json.destination, realPermit.destination);
  });

  await t.test("its secrets and tokens are worth nothing on the sandbox, and open no further stage", async () => {
    const client = await given("a client");
    assert.equal(await signIn(sandbox, client), undefined);
    const token = await signIn(url, client);
    assert.ok(token);
    assert.equal((await call(`${sandbox}/v1/me`, { token })).status, 401);
    assert.equal((await asAdministrator("/sandbox/stages", { method: "POST" })).status, 404);
  });

  await t.test("nothing answers once it is closed", async () => {
    assert.equal((await call(url, { method: "DELETE" })).status, 204);
    assert.equal((await call(`${url}/v1/health`)).status, 404);
  });
});

test("the sandbox's own data is as it was", async () => {
  assert.deepEqual(await realData(), dataBefore);
});
