import { anyVin, clear, newClient, newYard } from "./api.js";

export const DEALER = { latitude: 40, longitude: -83 };

/** A load of cleared vehicles with its invitation, at a yard that releases them without a phone check. */
export async function arrangeTruck(vehicles, fields = {}) {
  const { yard, site } = await newYard({ requireVerification: false });
  const carrier = await newClient();
  const { loadId, authorizations: permits } = await carrier.post("/v1/loads", {
    vehicles: vehicles.map((vehicle) => ({ vin: anyVin(), makeModel: "Ford F-150 2022", ...vehicle })),
    origin: site,
    destination: "Example Motors, 2715 Motor Ave, Columbus, OH 43230",
    authorizedBy: "Dispatch desk",
    personIdentityKey: "driver-000417",
    driverName: "Driver 417",
    ...fields,
  });
  for (const permit of permits) await clear(yard, permit);
  const path = `/v1/loads/${loadId}`;
  return {
    yard,
    carrier,
    permits,
    path,
    invitation: await carrier.post(`${path}/invitation`),
    async release(...chosen) {
      for (const { vin, authorizationId } of chosen)
        await yard.post("/v1/releases", { vin, authorizationId, releaseMethod: "gate_pass" });
    },
    states: async () => (await carrier.get(path)).vehicles.map(({ state }) => state),
    chainOf: async ({ vin }) => (await carrier.get(`/v1/transfers/history/${vin}`)).items,
  };
}

export async function standAt(phone, geolocation) {
  await phone.context().grantPermissions(["geolocation"]);
  await phone.context().setGeolocation(geolocation);
}

/** The item of a list that shows this permit's vehicle. */
export function rowOf(page, { vin }) {
  return page.getByRole("listitem").filter({ hasText: vin });
}
