import { test } from "node:test";
import { ADDRESSES, RESTORED } from "./addresses.mjs";
import { assertStillServed, assertUnchanged, saveAnswers } from "./answers.mjs";
import { CLEARANCES } from "./clearances.mjs";
import { HOLDS } from "./holds.mjs";
import { Installation, PAST, TODAY } from "./installation.mjs";
import { JOURNEYS } from "./journeys.mjs";
import { PERMITS } from "./permits.mjs";
import { AFTER_A_LOSS } from "./restore.mjs";
import { WEBHOOKS } from "./webhooks.mjs";
import { World } from "./world.mjs";

test("a data folder that 1.0.0 wrote", { timeout: 20 * 60_000 }, async (t) => {
  const installation = new Installation();
  t.after(() => installation.remove());

  await installation.serve(PAST);
  const world = await new World(installation).open();
  const afterRestore = [];
  for (const [name, story] of Object.entries(RESTORED)) afterRestore.push({ name, sequel: await story(world) });
  const afterLoss = [];
  for (const [name, story] of Object.entries(AFTER_A_LOSS)) afterLoss.push({ name, sequel: await story(world) });
  await installation.run(PAST.server, ["backup", "past.zip"]);
  const sequels = [];
  // A gate's question lives five minutes, so the last story to begin is the first to go on.
  for (const [name, story] of Object.entries({
    ...WEBHOOKS,
    ...ADDRESSES,
    ...HOLDS,
    ...CLEARANCES,
    ...PERMITS,
    ...JOURNEYS,
  })) {
    sequels.unshift({ name, sequel: await story(world) });
  }
  const before = await saveAnswers(world.companies);

  await installation.serve(TODAY);
  await t.test(`still gives each member of ${before.length} answers`, () => assertStillServed(before));
  for (const { name, sequel } of sequels) await t.test(name, sequel);
  const after = await saveAnswers(world.companies);

  await t.test("a second start changes nothing", async () => {
    await installation.serve(TODAY);
    await assertUnchanged(after);
  });

  await t.test("a backup taken after the upgrade restores", async () => {
    await installation.run(TODAY.server, ["backup", "backup.zip"]);
    const restore = ["restore", "backup.zip", "--move", "--master-key-file", "data/master-key"];
    await installation.run(TODAY.server, restore, { HANDOVER_DATA_DIR: "restored" });
    await installation.serve(TODAY, "restored");
    await assertUnchanged(after);
    const { yard, carrier, car } = await world.scene();
    await yard.clear(car, carrier);
    await yard.release(await carrier.authorize(car));
  });

  await installation.prune("past.zip", world.forgotten);
  const restore = ["restore", "past.zip", "--move", "--master-key-file", "data/master-key"];
  await installation.run(TODAY.server, restore, { HANDOVER_DATA_DIR: "past" });
  await installation.serve(TODAY, "past");
  for (const { name, sequel } of afterRestore) await t.test(`in a restored backup of 1.0.0, ${name}`, sequel);

  const unsure = restore.filter((word) => word !== "--move");
  await installation.run(TODAY.server, unsure, { HANDOVER_DATA_DIR: "lost" });
  await installation.serve(TODAY, "lost");
  for (const { name, sequel } of afterLoss) await t.test(`after a loss, ${name}`, sequel);
});
