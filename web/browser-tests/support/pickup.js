import { clear, firstOffer, newCarrier, newPermit, newYard } from "./api.js";
import { button, open, PHONE, sees, seesHeading, submit } from "./browser.js";
import { scan } from "./camera.js";

/** A cleared vehicle at a yard, and an invitation for the first driver on its permit. */
export async function arrangePickup({ name, requireVerification, permit: fields } = {}) {
  const { yard, site } = await newYard({ name, requireVerification });
  const carrier = await newCarrier(name && { name });
  const permit = await newPermit(carrier, { origin: site, ...fields });
  await clear(yard, permit);
  const offer = await firstOffer(carrier, permit);
  const invitation = await carrier.post(`/v1/pool-entries/${offer.poolEntryId}/invitation`);
  return { yard, site, carrier, permit, invitation, tablet: await yard.namedKey("North gate tablet", "gate") };
}

/** A phone that has opened an invitation and accepted the pickup. */
export async function phoneWith(t, { walletUrl, txCode }) {
  const phone = await open(t, walletUrl, PHONE);
  await submit(phone, "Continue", { Code: txCode });
  await button(phone, "Accept").click();
  await sees(phone, "Pickup accepted");
  return phone;
}

/** The guard asks about a vehicle, and the driver scans the code. */
export async function askAtGate(gate, phone, vin) {
  await submit(gate, "Show QR code", { VIN: vin });
  await phone.goto(await scan(gate));
  await seesHeading(phone, "Show your pickup to the gate?");
}
