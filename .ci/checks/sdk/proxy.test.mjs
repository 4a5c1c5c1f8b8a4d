import assert from "node:assert/strict";
import { execFile, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { createServer } from "node:https";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { freePort, HANDOVER_URL, newClient, watch } from "./server.mjs";

test("through Tinyproxy, on a JVM with no flag for it", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "sdk-proxy-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const run = (command) => execFileSync("sh", ["-c", command], { cwd: folder, stdio: "pipe" });
  run(`openssl req -x509 -newkey rsa:2048 -nodes -keyout key -out cert -days 1 -subj /CN=test \
    -addext subjectAltName=IP:127.0.0.1`);
  run("keytool -importcert -noprompt -file cert -keystore trusted -storepass trusted");

  const seenOverTls = [];
  const identity = { key: readFileSync(join(folder, "key")), cert: readFileSync(join(folder, "cert")) };
  const tls = createServer(identity, (asked, answer) => {
    seenOverTls.push(...Object.keys(asked.headers));
    const onward = request(HANDOVER_URL + asked.url, { method: asked.method, headers: asked.headers });
    asked.pipe(onward).on("response", (got) => got.pipe(answer.writeHead(got.statusCode, got.headers)));
  }).listen(0, "127.0.0.1");
  t.after(() => tls.close().closeAllConnections());
  await once(tls, "listening");
  const secureUrl = `https://127.0.0.1:${tls.address().port}`;

  const port = await freePort();
  const settings = [`Port ${port}`, "Listen 127.0.0.1", "Timeout 60", "LogLevel Info", "BasicAuth yard open-sesame"];
  writeFileSync(join(folder, "conf"), settings.join("\n") + "\n");
  const proxy = spawn("tinyproxy", ["-d", "-c", join(folder, "conf")]);
  t.after(() => proxy.kill());
  const log = watch(proxy);
  await log.until("Accepting connections");

  const { env } = await newClient();
  const { stdout } = await promisify(execFile)(
    "java",
    [
      ...[`-Djavax.net.ssl.trustStore=${join(folder, "trusted")}`, "-Djavax.net.ssl.trustStorePassword=trusted"],
      ...["-cp", "cli/target/handover-cli.jar", join(import.meta.dirname, "ThroughProxy.java")],
      ...[port, "yard", "open-sesame", HANDOVER_URL, secureUrl],
    ],
    { env },
  );
  const outcome = (url, way) => stdout.split(`${url} ${way}: `)[1].split("\n")[0];

  for (const url of [HANDOVER_URL, secureUrl]) {
    assert.equal(outcome(url, "password"), env.HANDOVER_CLIENT_ID);
    assert.equal(outcome(url, "authenticator"), env.HANDOVER_CLIENT_ID);
  }
  assert.match(outcome(secureUrl, "none"), /^407: The proxy wants a user and password/);
  assert.match(outcome(secureUrl, "wrong"), /through the proxy .* 401/);
  // Tinyproxy hangs up on a request's unread body, so its refusal may or may not arrive.
  for (const way of ["none", "wrong"]) assert.match(outcome(HANDOVER_URL, way), /^40[17]: |through the proxy/);
  await log.until(`GET ${HANDOVER_URL}/v1/me`);
  await log.until(`CONNECT ${new URL(secureUrl).host}`);
  assert.ok(seenOverTls.includes("authorization"));
  assert.ok(!seenOverTls.includes("proxy-authorization"));
});
