import assert from "node:assert/strict";
import { test } from "node:test";
import { readVehicles } from "../src/static/assets/console/loads/pasted-vehicles.js";
import { anyVin, clear, hold, newClient, newYard } from "./support/api.js";
import { audit } from "./support/audit.js";
import {
  MARKUP,
  button,
  complaintAt,
  field,
  link,
  openAs,
  sees,
  seesHeading,
  seesMarkupAsText,
  seesNoId,
  submit,
} from "./support/browser.js";

const [ONE, TWO] = ["1FTFW1E58NFA10234", "1HGCV1F33MA048812"];

test("vehicles are read as people paste them", () => {
  for (const text of [
    `${ONE}\n${TWO}`,
    `\uFEFFVIN\r\n${ONE.toLowerCase()}\r\n\r\n ${TWO}\u00A0\r\n`,
    `${ONE}, ${TWO}`,
    `${ONE} ${TWO} ${ONE}`,
    `1. ${ONE}\n2) VIN:${TWO}`,
    `"${ONE}";\n1HG CV1F33 MA-048812`,
    `*I${ONE}*\n- ${TWO}.`,
  ]) {
    const { vehicles, unread } = readVehicles(text);
    assert.deepEqual({ vins: vehicles.map(({ vin }) => vin), unread }, { vins: [ONE, TWO], unread: [] }, text);
    assert.deepEqual(
      vehicles.map(({ makeModel }) => makeModel),
      [undefined, undefined],
      text,
    );
  }
  assert.deepEqual(readVehicles(`Year\tMake\tVIN\n2022\tFord F-150\t${ONE}\n${TWO} - Honda Accord`).vehicles, [
    { vin: ONE, makeModel: "2022 Ford F-150" },
    { vin: TWO, makeModel: "Honda Accord" },
  ]);
});

test("a VIN that lost a character is never dropped or taken for a model", () => {
  for (const line of [ONE.slice(1), `${TWO}, ${ONE.slice(1)}`, `VIN ${ONE}99`, "the blue one"])
    assert.deepEqual(readVehicles(line).unread, [line]);
});

test("a dispatcher learns which vehicles stand in a load's way, and loses nothing typed", async (t) => {
  const { yard, site } = await newYard();
  const carrier = await newClient();
  const vins = [anyVin(), anyVin(), anyVin()];
  await hold(yard, { vin: vins[1], origin: site }, "Title pending");
  const page = await openAs(t, carrier);
  await sees(page, "No loads yet");
  await link(page, "New load").click();

  const typo = `${vins[2].slice(0, -1)}O`;
  await submit(page, "Create load", {
    VINs: `${vins[0]}\t${MARKUP}\n${vins[1]}\n${typo}`,
    "Collect from": site,
    "Deliver to": "Example Motors, Columbus, OH",
    "Driver's name": "Driver 417",
  });
  assert.match(await complaintAt(field(page, "VINs")), new RegExp(`^${typo} `));

  await submit(page, "Create load", { VINs: `${vins[0]}\t${MARKUP}\n${vins[1]}\n${vins[2]}` });
  await sees(page, `${vins[1]}: The vehicle is on hold. (Title pending)`);
  await page.getByLabel("Include vehicles that are on hold").check();
  await page.getByLabel("Some vehicles go elsewhere").check();
  await field(page, `${vins[2]} (optional)`).fill("Example Rentals, Austin, TX");
  await audit(page, "console-new-load");
  await button(page, "Create load").click();

  await seesHeading(page, "3 vehicles");
  await seesHeading(page, "To Example Rentals, Austin, TX");
  await sees(page, "Title pending");
  await seesMarkupAsText(page);
  await seesNoId(page);
  await audit(page, "console-load");
  assert.equal((await carrier.get("/v1/drivers")).items.length, 1);
});

test("a dispatcher changes a load's driver and destination, sees it flagged, and cancels the rest", async (t) => {
  const { yard, site } = await newYard({ requireVerification: false });
  const carrier = await newClient();
  await carrier.post("/v1/drivers", { name: "Driver 582" });
  const { authorizations: permits } = await carrier.post("/v1/loads", {
    vehicles: ["Ford F-150 2022", "Honda Accord 2021"].map((makeModel) => ({ vin: anyVin(), makeModel })),
    origin: site,
    destination: "Example Motors, Columbus, OH",
    personIdentityKey: "driver-000417",
    driverName: "Driver 417",
    key: "Truck 12",
    authorizedBy: "Dispatch desk",
  });
  const page = await openAs(t, carrier);
  await link(page, "Truck 12 · 2 vehicles").click();

  await button(page, "Change driver").click();
  await field(page, "Driver").selectOption({ label: "Driver 582" });
  await audit(page, "console-load-driver");
  await submit(page, "Change driver", { "Carrier (optional)": "Example Haulers", "USDOT number (optional)": "765432" });
  await sees(page, "with Driver 582");
  await sees(page, "USDOT 765432");

  const { vin, authorizationId } = permits[0];
  await clear(yard, permits[0]);
  await yard.post("/v1/releases", { vin, authorizationId, releaseMethod: "gate_pass", latitude: 0, longitude: 0 });
  await sees(page, "1 flagged");

  await button(page, "Change destination: Example Motors, Columbus, OH").click();
  await page.getByRole("checkbox", { name: "Honda Accord 2021" }).uncheck();
  await audit(page, "console-load-destination");
  await submit(page, "Change destination", { "Deliver to": "Example Rentals, Austin, TX", Reason: "Sold on." });
  await seesHeading(page, "To Example Rentals, Austin, TX");
  await sees(page, "New destination: Sold on.");

  await button(page, "Cancel load").click();
  await button(page, "Cancel load").click();
  await sees(page, "1 cancelled");
  assert.equal(await button(page, "Invite the driver").count(), 0);

  await page.getByRole("main").getByRole("link", { name: "Loads" }).click();
  await link(page, "Needs attention").click();
  await sees(page, "1 released");
  await audit(page, "console-loads");
});
