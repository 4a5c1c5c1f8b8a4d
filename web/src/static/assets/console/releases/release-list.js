/** @import { Release, ReleasePage } from "#api" */
/** @import { Site } from "../facilities/sites.js" */
/** @import { View } from "../frame/router.js" */
/** @import { Listing } from "../parts/table.js" */
import { el } from "../../common/dom.js";
import { textField, VERBATIM } from "../../common/fields.js";
import { path } from "../../common/http.js";
import { time } from "../../common/time.js";
import { sitesOf } from "../facilities/sites.js";
import { filters } from "../parts/filters.js";
import { code, emptyState, pageHeader, twoLines } from "../parts/layout.js";
import { pagedTable } from "../parts/table.js";
import { releaseBadge } from "./release-page.js";

/** @type {View} */
export async function releaseList(context) {
  const { api, query } = context;
  const vin = query.get("vin") ?? undefined;
  const needsVin = context.can("admin") && !vin;

  /** @type {Listing<Release & { site: Site }>} */
  const listing = {
    name: "Releases",
    load: async (nextToken) => {
      if (needsVin) return { items: [] };
      /** @type {ReleasePage} */
      const page = await api.get("/v1/releases", { vin, nextToken });
      const siteOf = await sitesOf(api, page.items);
      return { ...page, items: page.items.map((release) => ({ ...release, site: siteOf(release) })) };
    },
    columns: {
      Vehicle: (release) =>
        twoLines(
          el("a", { class: "row-link", href: path`#/releases/${release.releaseId}` }, release.makeModel ?? "Vehicle"),
          code(release.vin),
        ),
      Status: releaseBadge,
      "Taken by": (release) => twoLines(release.carrierName, release.driverName),
      From: (release) => release.site.name,
      When: ({ releasedAt, releasedBy, keeperName }) =>
        twoLines(time(releasedAt), `by ${releasedBy?.name ?? keeperName}`),
    },
    empty: needsVin
      ? emptyState("search", "Enter a VIN", "An administrator sees every company's releases, one vehicle at a time.")
      : emptyState(
          "out",
          vin ? "No release of this vehicle" : "No releases yet",
          "One appears here when a gate lets a vehicle go.",
        ),
  };
  return [
    pageHeader("Releases", { lead: "Who took which vehicle, and who let it go." }),
    filters(
      context,
      "releases",
      async (entries) => {
        const typed = entries.optional("vin");
        // Asking first lets the server name a wrong character at its field.
        if (typed) await api.get("/v1/releases", { vin: typed, limit: 1 });
        return { vin: typed };
      },
      textField({ name: "vin", label: "VIN", value: vin, optional: !context.can("admin") }, VERBATIM),
    ),
    await pagedTable(listing),
  ];
}
