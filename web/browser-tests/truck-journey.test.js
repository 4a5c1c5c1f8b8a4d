import assert from "node:assert/strict";
import { randomInt } from "node:crypto";
import { test } from "node:test";
import { anyVin, newClient, newYard } from "./support/api.js";
import { audit } from "./support/audit.js";
import { PHONE, TABLET, button, field, link, open, openAs, sees, seesHeading, submit } from "./support/browser.js";
import { scan } from "./support/camera.js";
import { handScan } from "./support/gate.js";

const DEALER = "Example Motors, 2715 Motor Ave, Columbus, OH 43230";
const MODELS = [
  "Toyota RAV4",
  "Honda Accord",
  "Chevrolet Equinox",
  "Ram 1500",
  "Nissan Rogue",
  "Kia Sportage",
  "Mazda CX-5",
  "Ford Explorer",
  "Volkswagen Jetta",
];
const HELD = 3;
const MOST_CLICKS = 30;

for (const signal of [true, false]) {
  test(`nine cars go from the dispatcher to a confirmed delivery by pages alone, ${signal ? "with" : "without"} a signal`, async (t) => {
    const { yard, site } = await newYard();
    const usdotNumber = String(randomInt(1_000_000, 4_000_000));
    const carrier = await newClient({ usdotNumber });
    await carrier.post("/v1/drivers", { name: "Driver 417" });
    const vins = MODELS.map(anyVin);
    const leaving = vins.toSpliced(HELD, 1);
    const people = new People(signal ? audit : async () => {});

    const dispatcher = await people.counted(await openAs(t, carrier));
    const { walletUrl, txCode, receiverUrl } = await dispatch(people, dispatcher, vins, site);
    const office = await people.counted(await openAs(t, yard));
    await clearAll(office, usdotNumber);

    const phone = await people.counted(await open(t, walletUrl, PHONE));
    await submit(phone, "Continue", { Code: txCode });
    await button(phone, "Accept").waitFor();
    await people.look(phone, "truck-offer");
    await button(phone, "Accept").click();
    await sees(phone, "Pickup accepted");
    await phone.context().setOffline(!signal);

    await holdOne(office, vins[HELD]);
    const gate = await people.counted(
      await openAs(t, await yard.namedKey("North gate tablet", "gate"), "/gate", TABLET),
    );
    await passTheGate(people, gate, phone, leaving, signal);

    // With no signal the phone has not heard of the hold, so the server has the last word on that car.
    const aboard = signal ? 8 : 9;
    await phone.goto("/wallet");
    await button(phone, `Report pickup of ${aboard} vehicles`).click();
    await button(phone, `Report delivery of ${aboard} vehicles`).waitFor();
    await people.look(phone, "truck-on-the-road");
    await button(phone, `Report delivery of ${aboard} vehicles`).click();
    if (!signal) {
      await sees(phone, "2 steps wait to be sent");
      await sees(dispatcher, "8 released");
      await phone.context().setOffline(false);
    }
    await sees(dispatcher, "8 delivered");

    const receiver = await people.counted(await open(t, receiverUrl, PHONE));
    await submit(receiver, "Confirm receipt of 8 vehicles", { "Your name": "Receiving desk" });
    await sees(receiver, "Your answer is recorded");
    await people.look(receiver, "truck-received");
    await sees(dispatcher, "8 confirmed");
    await sees(dispatcher, "1 on hold");
    await people.look(dispatcher, "truck-confirmed");

    t.diagnostic(`${people.clicks} clicks`);
    assert.ok(people.clicks > 0 && people.clicks <= MOST_CLICKS, `It took ${people.clicks} clicks.`);
    assert.deepEqual((await yard.get("/v1/releases")).items.map(({ vin }) => vin).reverse(), leaving);
    for (const vin of leaving) {
      const { items } = await carrier.get(`/v1/transfers/history/${vin}`);
      assert.deepEqual(
        items.map((entry) => entry.transferType),
        ["RELEASE", "PICKUP", "DELIVERY", "CONFIRMATION"],
      );
    }
    assert.equal(await times(carrier, "createLoadInvitation", vins[0]), 1);
    assert.equal(await times(yard, "createVerification"), 1);
  });
}

/** Everyone who takes part, and how often they have clicked or tapped. */
class People {
  clicks = 0;

  constructor(look) {
    this.look = look;
  }

  async counted(page) {
    // A click on a label is passed on to its control, without a press of its own.
    const count = () => addEventListener("pointerdown", () => window.reportClick(), true);
    await page.context().exposeFunction("reportClick", () => this.clicks++);
    await page.context().addInitScript(count);
    await page.evaluate(count);
    return page;
  }
}

async function dispatch(people, page, vins, site) {
  await link(page, "New load").click();
  await field(page, "VINs").fill(vins.map((vin, place) => `${vin}\t${MODELS[place]} 2023`).join("\n"));
  // The other tests' auctions have the same name, so this one is told apart by its house number.
  await field(page, "Collect from").fill(`Auction ${site.split("-").at(-1)}`);
  await page.getByRole("option", { name: `Example Auto Auction ${site.split("-").at(-1)} ` }).click();
  await field(page, "Driver").selectOption({ label: "Driver 417" });
  // One to open the menu, and one to choose.
  people.clicks += 2;
  await submit(page, "Create load", { "Deliver to": DEALER });

  await submit(page, "Invite the driver");
  await submit(page, "Create invitation");
  const [walletUrl, txCode] = [await field(page, "Link").inputValue(), await field(page, "Code").inputValue()];
  await submit(page, "Done");
  await submit(page, `Receiver's link: ${DEALER}`);
  await submit(page, "Create link");
  const receiverUrl = await field(page, "Link").inputValue();
  await submit(page, "Done");
  return { walletUrl, txCode, receiverUrl };
}

async function clearAll(office, usdotNumber) {
  await office.getByLabel("Select all shown").check();
  await submit(office, "Clear for release");
  await field(office, "Find a company").fill(usdotNumber);
  await office.getByRole("dialog").getByLabel("Example Transport").check();
  await submit(office, "Clear 9 vehicles");
  await link(office, "9 Cleared").waitFor();
}

async function holdOne(office, vin) {
  await field(office, `Select ${vin}`).check();
  await submit(office, "Put on hold");
  await submit(office, "Hold 1 vehicle", { Reasons: "Payment reversed" });
  await link(office, "1 On hold").waitFor();
}

async function passTheGate(people, gate, phone, leaving, signal) {
  await seesHeading(gate, "Expected");
  await handScan(gate, leaving[0]);
  await phone.goto(await scan(gate));
  if (signal) {
    await submit(phone, "Share");
  } else {
    await seesHeading(phone, "Show this to the guard");
    await handScan(gate, await scan(phone));
  }
  await seesHeading(gate, "0 of 9 released");
  await sees(gate, "Payment reversed");
  await people.look(phone, "truck-shared");
  for (const [read, vin] of leaving.entries()) {
    await handScan(gate, vin);
    await seesHeading(gate, `${read + 1} of 9 released`);
    if (read === 2) await people.look(gate, "truck-at-the-gate");
  }
  await submit(gate, "Finish this truck");
  await sees(gate, "1 vehicle stays");
}

async function times(client, operation, vin) {
  const { items } = await client.get(`/v1/audit?limit=100${vin ? `&vin=${vin}` : ""}`);
  return items.filter((entry) => entry.operation === operation).length;
}
