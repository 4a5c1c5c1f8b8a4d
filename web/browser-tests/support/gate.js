import { anyVin, admin, clear, hold, newClient, newYard } from "./api.js";
import { button, openAs, seesHeading, TABLET } from "./browser.js";
import { scan } from "./camera.js";
import { phoneWith } from "./pickup.js";

export const LICENCE = "40817263";

/** A brokered load of cleared vehicles, whose driver has a licence on file, at a yard that checks phones. */
export async function arrangeLoad(count, facility = {}) {
  const { yard, site } = await newYard();
  await admin.call("PATCH", `/v1/facilities/${site}`, facility);
  const broker = await newClient({ name: "Example Brokers" });
  const driver = { personIdentityKey: "driver-000417" };
  await broker.post("/v1/drivers", { ...driver, name: "Driver 417", licence: { state: "TX", number: LICENCE } });
  const { loadId, authorizations: permits } = await broker.post("/v1/loads", {
    ...driver,
    vehicles: Array.from({ length: count }, () => ({ vin: anyVin(), makeModel: "Ford F-150 2022" })),
    origin: site,
    destination: "Example Motors, Columbus, OH",
    authorizedBy: "Dispatch desk",
    carrier: { name: "Example Haulers", usdotNumber: "765432" },
  });
  for (const permit of permits) await clear(yard, permit);
  return {
    yard,
    site,
    broker,
    permits,
    vins: permits.map(({ vin }) => vin),
    tablet: await yard.namedKey("North gate tablet", "gate"),
    invite: () => broker.post(`/v1/loads/${loadId}/invitation`),
    hold: (place, why) => hold(yard, permits[place], why),
    releases: async () => (await yard.get("/v1/releases")).items.reverse(),
  };
}

/** That load, with its driver's phone and a gate that counts its guard's clicks. */
export async function truckAtTheGate(t, count, facility) {
  const load = await arrangeLoad(count, facility);
  const phone = await phoneWith(t, await load.invite());
  const gate = await openAs(t, load.tablet, "/gate", TABLET);
  await seesHeading(gate, "Expected");
  await gate.evaluate(() =>
    addEventListener("click", () => (sessionStorage.clicks = Number(sessionStorage.clicks ?? 0) + 1)),
  );
  return { ...load, phone, gate, clicks: () => gate.evaluate(() => Number(sessionStorage.clicks ?? 0)) };
}

/** The driver answers the QR code that the gate shows. */
export async function answer(gate, phone) {
  await phone.goto(await scan(gate));
  await button(phone, "Share").click();
}

/** A hand scanner types wherever the focus is, and ends with Enter. */
export function handScan(gate, text) {
  return gate.keyboard.type(`${text}\n`);
}

/** The text of a Texas licence's barcode. */
export function card(number, expiry = "01312099") {
  return `@\n\nANSI 636015090001DL00310080DLDAQ${number}\nDCSDRIVER\nDBA${expiry}\nDAG417 DEPOT RD\nDAJTX`;
}

/** Gives a page a camera, and returns a function that holds a PNG in front of it. */
export async function addCamera(page) {
  await page.addInitScript(() => {
    navigator.mediaDevices.enumerateDevices = async () => [{ kind: "videoinput" }];
    navigator.mediaDevices.getUserMedia = async () => {
      const canvas = Object.assign(document.createElement("canvas"), { width: 1280, height: 720 });
      const pen = canvas.getContext("2d");
      const draw = () => {
        pen.fillStyle = "#bbb";
        pen.fillRect(0, 0, canvas.width, canvas.height);
        pen.setTransform(1, 0.03, -0.03, 1, canvas.width / 2, canvas.height / 2);
        if (window.inView) pen.drawImage(window.inView, -window.inView.width / 2, -window.inView.height / 2);
        pen.resetTransform();
        if (stream.active) setTimeout(draw, 100);
      };
      const stream = canvas.captureStream();
      draw();
      return stream;
    };
  });
  await page.reload();
  return (png) =>
    page.evaluate(
      async (bytes) => {
        window.inView = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      },
      [...png],
    );
}
