// Clients generated from the running server, by the commands in docs/clients.md.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { before, describe, test } from "node:test";
import { ADDITIONS, laterRelease } from "./support/later-release.js";
import { SERVER, stage } from "./support/stage.js";
import { HERE, LANGUAGES, STOCK_JAVA, workshop } from "./support/workshop.js";

const manual = readFileSync(`${HERE}../../docs/clients.md`, "utf8").split("\n");

/**
 * @param {string} name
 * @param {string} generate
 * @param {{build: string, run: string}} steps
 * @param {import("./support/later-release.js").Addition[]} additions what it must outlive
 */
function client(name, generate, { build, run }, additions) {
  describe(name, () => {
    const shell = workshop(name);
    before(() => shell(`${generate}\n${build}`));

    test("does its work", async () => shell(run, await stage(SERVER)));

    test(`does it again when answers gain a ${additions.join(", ")}`, async () => {
      const proxy = await laterRelease(additions);

      await shell(run, await stage(proxy.url));

      assert.deepEqual(proxy.made, new Set(additions));
    });
  });
}

for (const [language, steps] of Object.entries(LANGUAGES)) {
  const command = manual.find((line) => line.includes(`/generators/${language}.yaml`) && line.startsWith("curl "));
  assert.ok(command, `docs/clients.md has no command for ${language}.`);
  client(language, command, steps, ADDITIONS);
}

client(
  "java-with-no-options",
  'java -jar openapi-generator-cli.jar generate -g java -i "$HANDOVER_URL/openapi.yaml" -o stock',
  STOCK_JAVA,
  ["field", "longer text"],
);
