// The server that .ci/with-server.sh started, as the SDK's checks need it.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as pause } from "node:timers/promises";

export const { HANDOVER_URL } = process.env;

/**
 * @param {string} method
 * @param {string} url
 * @param {object} [body]
 * @param {string} [token]
 */
export function send(method, url, body, token) {
  const headers = { "Content-Type": "application/json", ...(token && { Authorization: `Bearer ${token}` }) };
  return fetch(url, { method, headers, body: body && JSON.stringify(body) });
}

/**
 * @param {string} id
 * @param {string} secret
 * @returns {Promise<(method: string, path: string, body?: object) => Promise<any>>} makes a call that must succeed
 */
async function signIn(id, secret) {
  const form = new URLSearchParams({ grant_type: "client_credentials", client_id: id, client_secret: secret });
  const { access_token } = await (await fetch(`${HANDOVER_URL}/oauth2/token`, { method: "POST", body: form })).json();
  return async (method, path, body) => {
    const answer = await send(method, HANDOVER_URL + path, body, access_token);
    assert.ok(answer.ok, await answer.clone().text());
    return answer.json();
  };
}

/** A new client: the environment that the SDK reads, and calls that go around the SDK. */
export async function newClient() {
  const admin = await signIn("admin", process.env.HANDOVER_ADMIN_SECRET);
  const { clientId, clientSecret } = await admin("POST", "/v1/admin/clients", { name: "Example Transport" });
  return {
    env: { ...process.env, HANDOVER_CLIENT_ID: clientId, HANDOVER_CLIENT_SECRET: clientSecret },
    call: await signIn(clientId, clientSecret),
  };
}

/** @returns {Promise<number>} */
export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/**
 * Keeps what a process prints.
 * @param {import("node:child_process").ChildProcess} child
 */
export function watch(child) {
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (printed += text));
  return {
    printed: () => printed,
    /** @param {string} text */
    async until(text) {
      for (let tries = 0; !printed.includes(text); tries++) {
        assert.ok(child.exitCode === null && tries < 1800, `"${text}" is not in:\n${printed}`);
        await pause(100);
      }
    },
  };
}
