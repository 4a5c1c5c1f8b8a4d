/** @import { Subscription } from "#api" */
/** @import { View } from "../frame/router.js" */
/** @import { Listing } from "../parts/table.js" */
import { el } from "../../common/dom.js";
import { path } from "../../common/http.js";
import { button } from "../../common/widgets.js";
import { emptyState, pageHeader, twoLines } from "../parts/layout.js";
import { pagedTable } from "../parts/table.js";
import { AUTH_TYPES } from "./auth-fields.js";
import { subscriptionBadge } from "./badges.js";
import { addSubscription } from "./subscription-actions.js";
import { eventsOf } from "./subscription-page.js";

/** @type {View} */
export async function subscriptionList(context) {
  /** @type {Listing<Subscription>} */
  const listing = {
    name: "Webhooks",
    load: (nextToken) => context.api.get("/event-relay/subscriptions", { nextToken }),
    columns: {
      Endpoint: ({ subscriptionId, description, url }) =>
        twoLines(
          el("a", { class: "row-link", href: path`#/webhooks/${subscriptionId}` }, description ?? url),
          description && url,
        ),
      Status: subscriptionBadge,
      Events: eventsOf,
      Authentication: ({ authType }) => AUTH_TYPES[authType].label,
    },
    empty: emptyState(
      "signal",
      "No webhooks yet",
      "Add your system's URL, and Handover posts each event to it as it happens.",
    ),
  };
  return [
    pageHeader("Webhooks", {
      lead: "Where Handover sends your events.",
      actions: button("New webhook", () => addSubscription(context), { kind: "primary", icon: "plus" }),
    }),
    await pagedTable(listing),
  ];
}
