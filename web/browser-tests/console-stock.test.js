import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { anyVin, clear, driver, hold, newCarrier, newPermit, newYard, release, wordOn } from "./support/api.js";
import { audit } from "./support/audit.js";
import {
  button,
  field,
  link,
  MARKUP,
  openAs,
  sees,
  seesHeading,
  seesMarkupAsText,
  seesNoId,
  submit,
} from "./support/browser.js";

const vins = (number) => [...new Set(Array.from({ length: number * 2 }, anyVin))].slice(0, number).sort();
const csv = (name, text) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
const countsAt = async (yard, site) => (await yard.get(`/v1/facilities/${site}/vehicles`)).counts;

async function choose(page, file) {
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Choose a file").click();
  await (await chooser).setFiles(file);
}

async function downloaded(page, name) {
  const download = page.waitForEvent("download");
  await button(page, name).click();
  return readFile(await (await download).path(), "utf8");
}

/** Pastes a text, or drops it as a file. */
async function hand(page, how, text) {
  await button(page, "Choose a file").waitFor();
  await page.evaluate(
    ([how, text]) => {
      const data = new DataTransfer();
      if (how === "paste") data.setData("text/plain", text);
      else data.items.add(new File([text], "dropped.csv"));
      const event =
        how === "paste"
          ? new ClipboardEvent(how, { clipboardData: data, bubbles: true })
          : new DragEvent(how, { dataTransfer: data, bubbles: true });
      document.body.dispatchEvent(event);
    },
    [how, text],
  );
}

test("a clerk applies a file of 200 rows in at most five clicks", async (t) => {
  const { yard, site } = await newYard();
  await newCarrier({ name: "Example Gulf Haulers", usdotNumber: "5550101" });
  const rows = vins(200).map((vin, i) => (i % 4 ? `${vin},Paid,5550101,,S-${i}` : `${vin},Unpaid,,Title pending,`));
  const page = await openAs(t, await yard.namedKey("Yard office", "yard"));
  await sees(page, "No vehicles yet");
  await page.evaluate(() => {
    window.clicks = 0;
    addEventListener("pointerdown", () => window.clicks++, true);
  });

  await link(page, "Import a spreadsheet").click();
  await seesHeading(page, "Import stock");
  await audit(page, "console-import");
  await choose(page, csv("Tuesday sale.csv", ["VIN,Status,Carrier,Reason,Reference", ...rows].join("\r\n")));
  await sees(page, "Nothing is changed until you apply.");
  assert.equal((await countsAt(yard, site)).held, 0);
  await button(page, "Apply 200 changes").click();
  await sees(page, "200 changes applied.");

  // The browser's own dialog takes two more: the file, and Open.
  assert.ok((await page.evaluate(() => window.clicks)) + 2 <= 5);
  assert.deepEqual(await countsAt(yard, site), { held: 50, cleared: 150, expected: 0, released: 0 });
  await link(page, "Go to stock").click();
  await link(page, "50 On hold").waitFor();
});

test("pasted cells get their columns chosen, their dates settled and their bad rows handed back", async (t) => {
  const { yard, site } = await newYard();
  const [unpaid, paid, odd, stolen] = vins(4);
  await hold(yard, { vin: stolen, origin: site }, "Stolen");
  const page = await openAs(t, yard, "/console#/import");
  const cells = [
    "Unit\tStatus\tCarrier\tUntil\tNote",
    `${unpaid}\tunpaid\t\t\t${MARKUP}`,
    `${paid}\tpaid\tany\t03/04/2099\t`,
    `${odd}\tmaybe\t\t\t=1+1`,
    `${stolen}\tpaid\tany\t\t`,
  ];

  await hand(page, "paste", cells.join("\r\n"));
  await sees(page, "The file has no VIN column.");
  await field(page, "Read Unit as").selectOption("VIN");
  await sees(page, "could be read two ways");
  await field(page, "The file's dates").selectOption("dmy");
  await sees(page, "until Apr 3, 2099, 11:59 PM");
  await sees(page, "put on hold outside an import");
  await seesMarkupAsText(page);
  await audit(page, "console-import-preview");
  assert.equal(
    await downloaded(page, "Download rejected rows"),
    `\uFEFFLine,Import problem,Unit,Status,Carrier,Until,Note\r\n` +
      `4,"The status ""maybe"" is not known. Write cleared or hold.",${odd},maybe,,,'=1+1\r\n`,
  );
  await button(page, "Apply 2 changes and skip 1 row").click();
  await sees(page, "2 changes applied.");
  await audit(page, "console-import-applied");

  await button(page, "Use another file").click();
  await hand(page, "drop", `VIN,Status,Carrier\n${unpaid},paid,any\n${stolen},paid,any`);
  await sees(page, "This file changes nothing.");
  await page.getByLabel("Lift 1 hold that an earlier import placed").click();
  await button(page, "Apply 1 change").click();
  await sees(page, "1 change applied.");
  assert.deepEqual(await countsAt(yard, site), { held: 1, cleared: 2, expected: 0, released: 0 });

  await button(page, "Use another file").click();
  await choose(page, csv("list.csv", "%PDF-1.7\n"));
  await sees(page, "The file is a PDF.");
});

test("downloaded rows clear once they are mended, however many tries that takes", async (t) => {
  const { yard, site } = await newYard();
  const page = await openAs(t, yard, "/console#/import");
  await hand(page, "drop", `VIN,Status,Carrier\n${anyVin()},piad,nobody`);
  await sees(page, "Write cleared or hold.");
  const first = await downloaded(page, "Download rejected rows");

  await button(page, "Use another file").click();
  await choose(page, csv("first.csv", first.replace(",piad,", ",paid,")));
  await sees(page, "is no known company");
  const second = await downloaded(page, "Download rejected rows");
  assert.match(second, /^\uFEFFLine,Import problem,VIN,Status,Carrier\r\n/);

  await button(page, "Use another file").click();
  await choose(page, csv("second.csv", second.replace(",paid,nobody", ",paid,any")));
  await button(page, "Apply 1 change").click();
  await sees(page, "1 change applied.");
  assert.equal((await countsAt(yard, site)).cleared, 1);
});

test("a column that holds is shown as read, and holds until the clerk switches it off", async (t) => {
  const { yard } = await newYard();
  const page = await openAs(t, yard, "/console#/import");

  await hand(page, "drop", `VIN,Status,Carrier,Lien,Stolen\n${anyVin()},paid,any,yes,yes`);
  await sees(page, "The column Lien holds it");
  assert.equal(await field(page, "Read Lien as").inputValue(), "hold");
  await field(page, "Read Lien as").selectOption("Not read");
  await sees(page, "The column Stolen holds it");
  await field(page, "Read Stolen as").selectOption("Not read");
  await sees(page, "hold nothing: Lien, Stolen.");
  await sees(page, "Cleared for any carrier");
  await field(page, "Read Lien as").selectOption("Can hold");
  await sees(page, "The column Lien holds it");
});

test("a long list of holds to lift opens at its top", async (t) => {
  const { yard, site } = await newYard();
  await Promise.all(vins(40).map((vin) => hold(yard, { vin, origin: site }, "Unpaid")));
  const page = await openAs(t, yard, `/console#/stock?facility=${site}`);

  await page.getByRole("checkbox").first().check();
  await page
    .getByRole("button", { name: /^Clear/ })
    .first()
    .click();
  await sees(page, "This lifts 40 holds");

  assert.equal(await page.getByRole("dialog").evaluate((dialog) => dialog.scrollTop), 0);
});

test("a long import shows how far the server has come", async (t) => {
  const { yard } = await newYard();
  const page = await openAs(t, yard, "/console#/import");
  let resolve;
  const shown = new Promise((done) => (resolve = done));
  await page.route("**/v1/imports?*", async (route) => {
    await shown;
    await route.continue();
  });
  await page.route("**/v1/imports/progress", (route) =>
    route.fulfill({ json: { running: true, rowsDone: 12_000, rowsTotal: 50_000 } }),
  );

  await choose(page, csv("long.csv", `VIN,Status\n${anyVin()},hold`));
  await sees(page, "Checking the rows: 12,000 of 50,000");
  assert.equal(await page.getByRole("progressbar").evaluate((bar) => bar.position), 0.24);
  resolve();
  await button(page, "Apply 1 change").waitFor();
});

test("a dispatcher imports permits", async (t) => {
  const { site } = await newYard();
  const carrier = await newCarrier();
  const rows = vins(2).map((vin) => `${vin},${site},"Example Motors, Columbus, OH",Driver 417,Ford F-150 2022`);
  const page = await openAs(t, carrier, "/console#/permits");

  await link(page, "Import a spreadsheet").click();
  await choose(page, csv("loads.csv", ["VIN,Pickup Location,Destination,Driver,Vehicle", ...rows].join("\n")));
  await button(page, "Apply 2 changes").click();
  await link(page, "Go to permits").click();

  await seesHeading(page, "Permits");
  assert.equal(await link(page, "Ford F-150 2022").count(), 2);
});

test("a yard's first page is its stock, to count, search and export", async (t) => {
  const { yard, site } = await newYard({ requireVerification: false });
  const carrier = await newCarrier();
  const [held, cleared, expected, released] = vins(4);
  await hold(yard, { vin: held, origin: site }, "Title not received", "Payment pending");
  await clear(yard, await newPermit(carrier, { vin: cleared, origin: site }));
  await newPermit(carrier, { vin: expected, origin: site, authorizedDrivers: [driver(903, "Driver Núñez")] });
  const leaving = await newPermit(carrier, { vin: released, origin: site });
  await clear(yard, leaving);
  await release(yard, carrier, leaving);
  const page = await openAs(t, yard);
  const listed = () => page.getByRole("table").locator("code").allInnerTexts();

  await seesHeading(page, "Stock");
  assert.deepEqual(await page.getByRole("navigation", { name: "Status" }).getByRole("link").allTextContents(), [
    "4 All",
    "1 On hold",
    "1 Cleared",
    "1 Expected",
    "1 Released today",
  ]);
  await field(page, `Select ${held}`).check();
  await audit(page, "console-stock");
  await seesNoId(page);
  assert.match(await downloaded(page, "Export"), new RegExp(`^\uFEFFVIN,.*\r\n${held},held,,Title not received; Pay`));

  for (const [search, found] of [
    [held.slice(-6), held],
    ["nunez", expected],
  ]) {
    await submit(page, "Search", { "Search stock": search });
    await link(page, "1 All").waitFor();
    await link(page, found).waitFor();
    assert.deepEqual(await listed(), [found]);
  }
  await link(page, "0 Cleared").click();
  await sees(page, "No vehicles match");
});

test("a bulk clearance lifts no hold that the clerk has not seen, and a bulk hold drops no reason", async (t) => {
  const { yard, site } = await newYard();
  const [seen, unseen] = vins(2).map((vin) => ({ vin, origin: site }));
  await hold(yard, seen, "Payment pending");
  await hold(yard, unseen, "Payment pending");
  const page = await openAs(t, yard);

  await page.getByLabel("Select all shown").check();
  await hold(yard, unseen, "Reported stolen");
  await button(page, "Clear for release").click();
  await page.getByLabel("Any company with a permit").check();
  await button(page, "Clear 2 vehicles").click();
  await sees(page, "Read the holds, and tick this to go on.");
  await page.getByLabel("I have read these holds").check();
  await audit(page, "console-stock-clear");
  await button(page, "Clear 2 vehicles").click();
  await sees(page, `${unseen.vin}: A hold that you had not seen stands. Reported stolen`);
  await button(page, "I have read this").click();
  assert.equal((await wordOn(yard, seen)).releasable, true);
  assert.deepEqual((await wordOn(yard, unseen)).blockers, ["Reported stolen"]);

  await link(page, "1 Cleared").waitFor();
  await page.getByLabel("Select all shown").check();
  await hold(yard, seen, "Lien");
  await button(page, "Put on hold").click();
  await submit(page, "Hold 2 vehicles", { Reasons: "Hail damage" });
  await sees(page, "2 vehicles put on hold.");
  assert.deepEqual((await wordOn(yard, seen)).blockers, ["Lien", "Hail damage"]);
  assert.deepEqual((await wordOn(yard, unseen)).blockers, ["Reported stolen", "Hail damage"]);
});
