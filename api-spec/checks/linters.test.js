// Holds the OpenAPI document to the stock rules of Spectral and Redocly: as written, and as served at HANDOVER_URL.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, describe, test } from "node:test";
import { fileURLToPath } from "node:url";

/** @typedef {{ rule: string, isError: boolean, message: string, place: string }} Finding */

/** The warnings that do not apply, each with the places where it may stand. Any other fails the check. */
const TOLERATED = {
  // Whoever hosts a server is its contact, and sets its terms.
  "info-contact": /^#\/info$/,
  "info-license": /^#\/info$/,
  // These take no input and no token, so nothing is left to refuse.
  "operation-4xx-response": /well-known|Metadata|nonce/,
};

/** @param {string} path */
const beside = (path) => fileURLToPath(new URL(path, import.meta.url));

const scratch = await mkdtemp(join(tmpdir(), "linters-"));
after(() => rm(scratch, { recursive: true }));

/** @param {string} path */
const fetched = async (path) => (await fetch(process.env.HANDOVER_URL + path)).text();

const served = join(scratch, "served.yaml");
await writeFile(served, await fetched("/openapi.yaml"));

const broken = join(scratch, "broken.json");
await writeFile(
  broken,
  JSON.stringify({
    openapi: "3.0.3",
    info: { title: "Broken", version: "1" },
    paths: {},
    components: { schemas: { Notes: { type: "object", additionalProperties: { nullable: true }, example: {} } } },
  }),
);

// The events' schemas are listed so that generators give each a model. Only the AsyncAPI document needs the list.
const eventModels = ["CloudEvent", ...Object.keys(JSON.parse(await fetched("/asyncapi.json")).components.messages)];

/** @param {Finding} finding */
function isTolerated({ rule, isError, place }) {
  if (isError) return false;
  if (rule.includes("unused-component")) return eventModels.includes(place.split("/").at(-1));
  return TOLERATED[rule]?.test(place) ?? false;
}

/**
 * @param {string} tool
 * @param {string[]} args
 */
function run(tool, ...args) {
  const { status, stdout, stderr } = spawnSync(beside(`node_modules/.bin/${tool}`), ["lint", ...args], {
    encoding: "utf8",
    maxBuffer: Infinity,
    env: { ...process.env, REDOCLY_TELEMETRY: "off", REDOCLY_SUPPRESS_UPDATE_NOTICE: "true" },
  });
  assert.ok(status === 0 || status === 1, `${tool} did not run: ${stderr}`);
  return stdout;
}

/** @type {Record<string, (file: string) => Promise<Finding[]>>} */
const linters = {
  async Spectral(file) {
    const report = join(scratch, "spectral.json");
    await rm(report, { force: true });
    run("spectral", "--ruleset", beside("spectral.yaml"), "--format", "json", "--output", report, file);
    return JSON.parse(await readFile(report, "utf8")).map(({ code, severity, message, path }) => ({
      rule: code,
      isError: severity === 0,
      message,
      place: `#/${path.join("/")}`,
    }));
  },

  async Redocly(file) {
    const report = run("redocly", "--extends", "recommended", "--format", "json", "--max-problems", "10000", file);
    return JSON.parse(report).problems.map(({ ruleId, severity, message, location }) => ({
      rule: ruleId,
      isError: severity === "error",
      message,
      place: location[0].pointer,
    }));
  },
};

for (const [name, lint] of Object.entries(linters)) {
  /** @param {string} file */
  const faultsIn = async (file) => (await lint(file)).filter((finding) => !isTolerated(finding));

  describe(name, () => {
    test("passes the written document", async () => assert.deepEqual(await faultsIn(beside("../openapi.yaml")), []));

    test("passes the served document", async () => assert.deepEqual(await faultsIn(served), []));

    test("refuses nullable without type", async () => {
      assert.ok((await faultsIn(broken)).some(({ isError, message }) => isError && message.includes("nullable")));
    });
  });
}
