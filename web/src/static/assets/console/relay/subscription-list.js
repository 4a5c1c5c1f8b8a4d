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
    name: "Subscriptions",
    load: (nextToken) => context.api.get("/event-relay/subscriptions", { nextToken }),
    columns: {
      Endpoint: ({ subscriptionId, description, url }) =>
        twoLines(
          el("a", { class: "row-link", href: path`#/subscriptions/${subscriptionId}` }, description ?? url),
          description && url,
        ),
      Status: subscriptionBadge,
      Events: eventsOf,
      Authentication: ({ authType }) => AUTH_TYPES[authType].label,
    },
    empty: emptyState(
      "signal",
      "No subscriptions yet",
      "Add your system's URL, and Handover posts each event to it as it happens.",
    ),
  };
  return [
    pageHeader("Subscriptions", {
      lead: "The webhooks that receive your events.",
      actions: button("New subscription", () => addSubscription(context), { kind: "primary", icon: "plus" }),
    }),
    await pagedTable(listing),
  ];
}
