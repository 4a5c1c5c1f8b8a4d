import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer as createPlainServer } from "node:http";
import { createServer } from "node:https";
import { connect } from "node:net";
import { join } from "node:path";
import { test } from "node:test";
import { newClient, watch } from "../../.ci/checks/sdk/server.mjs";
import { firstAttempts, serve } from "./support.js";

const { PROXY_FOLDER: folder, HANDOVER_OUTBOUND_PROXY } = process.env;

test("deliveries leave through Tinyproxy, to a name that only the proxy's side knows", async (t) => {
  const heard = [];
  const identity = { key: readFileSync(join(folder, "key")), cert: readFileSync(join(folder, "cert")) };
  const receiver = await serve(t, createServer(identity), (headers) => heard.push(headers));

  // It stands for the internet behind the proxy, where every name leads to the receiver.
  const beyond = createPlainServer().on("connect", (request, socket) => {
    const onward = connect(receiver, "127.0.0.1", () => socket.write("HTTP/1.1 200 OK\r\n\r\n"));
    socket.pipe(onward).pipe(socket);
    for (const end of [socket, onward]) end.on("error", () => end.destroy());
    t.after(() => socket.destroy());
  });
  const settings = [
    `Port ${new URL(HANDOVER_OUTBOUND_PROXY).port}`,
    "Listen 127.0.0.1",
    "Timeout 60",
    "LogLevel Info",
    "BasicAuth yard open-sesame",
    "ConnectPort 443",
    `Upstream http 127.0.0.1:${await serve(t, beyond, assert.fail)}`,
  ];
  writeFileSync(join(folder, "conf"), settings.join("\n") + "\n");
  const proxy = spawn("tinyproxy", ["-d", "-c", join(folder, "conf")]);
  t.after(() => proxy.kill("SIGKILL") && once(proxy, "exit"));
  const log = watch(proxy);
  await log.until("Accepting connections");

  const { call } = await newClient();
  const sendTo = async (/** @type {string} */ url, times = 1) => {
    const { subscriptionId } = await call("POST", "/event-relay/subscriptions", { url, authType: "HMAC_SHA256" });
    for (let i = 0; i < times; i++) {
      await call("POST", `/event-relay/subscriptions/${subscriptionId}/test`, {});
      await firstAttempts(call);
    }
    return (await firstAttempts(call)).slice(0, times).join();
  };

  assert.equal(await sendTo("https://hooks.invalid/hook", 3), "204,204,204");
  assert.equal(log.printed().match(/Request.*CONNECT hooks.invalid:443/g).length, 1, "the tunnel is kept");
  assert.deepEqual([heard[0].host, heard[0]["proxy-authorization"]], ["hooks.invalid", undefined]);
  assert.match(await sendTo("https://other.invalid/hook"), /^TLS failed/);
  assert.equal(await sendTo("https://hooks.invalid:8443/hook"), "The outbound proxy refused the connection with 403.");
  assert.equal(heard.length, 3);
});
