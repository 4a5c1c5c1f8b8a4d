import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { promisify } from "node:util";

/** @typedef {{ server: string, cli: string }} Build */

const JAVA = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar"];

/** @type {(root: string) => Build} */
const buildIn = (root) => ({
  server: resolve(root, "server-impl/target/handover-server.jar"),
  cli: resolve(root, "cli/target/handover-cli.jar"),
});

assert.ok(process.env.PAST_RELEASE, "Run this with .ci/checks/upgrade.sh, which builds the past release.");
export const PAST = buildIn(process.env.PAST_RELEASE);
export const TODAY = buildIn(".");

/** A scratch folder and one address, at which one server after another runs. */
export class Installation {
  folder = mkdtempSync(join(tmpdir(), "handover-upgrade-"));
  adminSecret = `hs_${randomBytes(16).toString("hex")}`;
  url = "";
  /** @type {import("node:child_process").ChildProcess | undefined} */
  #server;

  /**
   * Stops the server that runs, and starts this one.
   * @param {Build} build
   */
  async serve(build, dataDir = "data") {
    await this.stop();
    const server = spawn("java", [...JAVA, build.server, "serve"], this.#options({ HANDOVER_DATA_DIR: dataDir }));
    this.#server = server;
    let log = "";
    this.url = await new Promise((ready, fail) => {
      for (const stream of [server.stdout, server.stderr]) {
        stream.on("data", (chunk) => {
          log += chunk;
          const url = /ready at (http:\S+)\s/.exec(log)?.[1];
          if (url) ready(url);
        });
      }
      server.on("close", () => fail(new Error(`The server did not start:\n${log}`)));
    });
    server.stdout.pipe(process.stderr, { end: false });
  }

  async stop() {
    if (this.#server?.kill()) await once(this.#server, "exit");
  }

  /**
   * Runs a command in the scratch folder, and returns what it printed. Fails unless it succeeds.
   * @param {string} jar
   * @param {string[]} words
   * @param {Record<string, string>} [settings]
   */
  async run(jar, words, settings) {
    return (await promisify(execFile)("java", [...JAVA, jar, ...words], this.#options(settings))).stdout;
  }

  /**
   * Takes these vehicles' events out of a backup, as 30 days would have.
   * @param {string} backup
   * @param {string[]} vins
   */
  async prune(backup, vins) {
    const cwd = mkdtempSync(join(this.folder, "unpacked-"));
    const jar = (/** @type {string[]} */ ...words) => promisify(execFile)("jar", words, { cwd });
    const members = (await jar("tf", `../${backup}`)).stdout.trim().split("\n");
    await jar("xf", `../${backup}`);
    const rows = readFileSync(join(cwd, "event.copy"), "utf8").split("\n");
    const kept = rows.filter((row) => !vins.some((vin) => row.includes(vin)));
    assert.ok(kept.length < rows.length);
    writeFileSync(join(cwd, "event.copy"), kept.join("\n"));
    await jar("cfM", `../${backup}`, ...members);
  }

  async remove() {
    await this.stop();
    rmSync(this.folder, { recursive: true });
  }

  /** @param {Record<string, string>} [settings] */
  #options(settings) {
    const env = {
      // A developer's own settings could name a real database.
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("HANDOVER_"))),
      HANDOVER_ADMIN_SECRET: this.adminSecret,
      HANDOVER_DATA_DIR: "data",
      HANDOVER_LOG_REQUESTS: "false",
      HANDOVER_PORT: this.url ? new URL(this.url).port : "0",
      HANDOVER_URL: this.url,
      ...settings,
    };
    return { cwd: this.folder, env };
  }
}
