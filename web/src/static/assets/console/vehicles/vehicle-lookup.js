/** @import { View } from "../frame/router.js" */
import { el } from "../../common/dom.js";
import { textField, VERBATIM } from "../../common/fields.js";
import { form } from "../../common/form.js";
import { path } from "../../common/http.js";
import { siteField } from "../facilities/site-field.js";
import { addressOf } from "../parts/address.js";
import { pageHeader } from "../parts/layout.js";
import { asVin } from "../parts/typed.js";

/** @type {View} */
export async function vehicleLookup({ api, can }) {
  const lookup = form(
    {
      submit: "Find vehicle",
      blame: { INVALID_ORIGIN_ADDRESS: "origin" },
      onSubmit: async (entries) => {
        const vin = asVin(entries.text("vin"));
        const origin = entries.optional("origin");
        // Asking first lets the server name a wrong character at its field.
        await api.get("/v1/authorizations", { vin: entries.text("vin"), limit: 1 });
        if (origin) await api.get(path`/v1/releasability/${vin}`, { origin, allowUnlocated: true });
        location.hash = addressOf(path`vehicles/${vin}`, { site: origin });
      },
    },
    textField({ name: "vin", label: "VIN", hint: "Type it or scan its barcode." }, VERBATIM),
    siteField(
      {
        name: "origin",
        label: "Site",
        optional: true,
        hint: "Needed only for a site that is neither yours nor on one of its permits.",
      },
      api,
    ),
  );
  return [
    pageHeader("Vehicles", {
      lead: can("admin")
        ? "Find any company's permits and releases, and a hold whose facility has no operator."
        : can("yard")
          ? "Clear or hold a vehicle, and see everything that happened to it."
          : "See whether a vehicle is cleared, and everything that happened to it.",
    }),
    el("div", { class: "card page-form" }, lookup),
  ];
}
