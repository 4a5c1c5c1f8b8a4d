/** @import { Client, Facility } from "#api" */
/** @import { View } from "../frame/router.js" */
/** @import { Listing } from "../parts/table.js" */
import { el } from "../../common/dom.js";
import { badge, button } from "../../common/widgets.js";
import { code, emptyState, pageHeader, twoLines } from "../parts/layout.js";
import { allPages, pagedTable } from "../parts/table.js";
import { addFacility, deleteFacility, editFacility } from "./facility-actions.js";

/** @type {View} */
export async function facilityList(context) {
  const { api } = context;
  const isAdmin = context.can("admin");
  /** @type {Client[]} */
  const clients = isAdmin ? await allPages((nextToken) => api.get("/v1/admin/clients", { limit: 100, nextToken })) : [];

  /** @type {Listing<Facility>} */
  const listing = {
    name: "Facilities",
    load: (nextToken) => api.get("/v1/facilities", { nextToken }),
    columns: {
      Facility: (facility) => twoLines(el("strong", {}, facility.name), code(facility.facilityId)),
      Address: (facility) =>
        twoLines(facility.address, [
          el("div", {}, `Within ${facility.radiusMeters} m of ${facility.latitude}, ${facility.longitude}`),
          ...(facility.aliases ?? []).map((alias) => el("div", {}, `Also: ${alias}`)),
        ]),
      Operator: (facility) => facility.operatorName ?? badge("warn", "Unprotected"),
      "Phone check": (facility) =>
        facility.requireVerification ? badge("good", "Required") : badge("neutral", "Optional"),
    },
    empty: emptyState(
      "pin",
      "No facilities yet",
      isAdmin
        ? "Add a yard, an auction or a dealership, and name the client that runs its gate."
        : "An administrator adds them. Permits can start from a street address meanwhile.",
    ),
  };
  if (isAdmin) {
    listing.columns.Actions = (facility) => [
      button("Edit", () => editFacility(context, facility, clients), { kind: "compact", about: facility.name }),
      button("Delete", () => deleteFacility(context, facility), { kind: "compact danger", about: facility.name }),
    ];
  }
  return [
    pageHeader("Facilities", {
      lead: "Known sites. Only a facility's operator clears and releases vehicles there.",
      actions:
        isAdmin && button("New facility", () => addFacility(context, clients), { kind: "primary", icon: "plus" }),
    }),
    await pagedTable(listing),
  ];
}
