// What partners built on release 1.0.0, by its own instructions, against today's server.
import assert from "node:assert/strict";
import { before, describe, test } from "node:test";
import { ADDITIONS, laterRelease } from "./support/later-release.js";
import { SERVER, stage } from "./support/stage.js";
import { LANGUAGES, workshop } from "./support/workshop.js";

const GENERATE = "java -jar openapi-generator-cli.jar generate -i ../openapi-1.0.0.yaml";

/** @param {string} url */
const oldStage = async (url) => ({ ...(await stage(url)), GENERATED_FROM: "1.0.0" });

test("a TypeScript client of 1.0.0 makes the journey", async () => {
  const shell = workshop("typescript-1.0.0");
  await shell(`${GENERATE} -g typescript-fetch -o handover-typescript\n${LANGUAGES.typescript.build}`);

  await shell(LANGUAGES.typescript.run, await oldStage(SERVER));
});

describe("a Python client of 1.0.0", () => {
  const shell = workshop("python-1.0.0");
  before(() => shell(`${GENERATE} -g python -o handover-python -p packageName=handover`));

  test("makes the journey", async () => shell(LANGUAGES.python.run, await oldStage(SERVER)));

  // So the test above would notice one in today's answers, and the proxy's additions are no empty threat.
  for (const addition of ADDITIONS.filter((each) => each !== "field")) {
    test(`stops at a new ${addition}`, async () => {
      const proxy = await laterRelease([addition]);

      const journey = shell(LANGUAGES.python.run, await oldStage(proxy.url));

      await assert.rejects(journey, /ValidationError.*(ADDED_LATER|string_too_long)/s);
    });
  }
});

test("the SDK of 1.0.0 makes the journey", async () => {
  const shell = workshop("sdk-1.0.0");

  await shell('java -ea -cp "$RELEASED/cli/target/handover-cli.jar" "$HERE/java/SdkJourney.java"', await stage(SERVER));
});
