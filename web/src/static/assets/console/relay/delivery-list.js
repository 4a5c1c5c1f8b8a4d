/** @import { Delivery, Subscription } from "#api" */
/** @import { Context, View } from "../frame/router.js" */
/** @import { Listing } from "../parts/table.js" */
import { el } from "../../common/dom.js";
import { path } from "../../common/http.js";
import { time } from "../../common/time.js";
import { button } from "../../common/widgets.js";
import { statusTabs } from "../parts/address.js";
import { count, emptyState, inWords, pageHeader, twoLines } from "../parts/layout.js";
import { allPages, pagedTable } from "../parts/table.js";
import { deliveryBadge, outcomeOf } from "./badges.js";

const STATUSES = ["pending", "delivered", "dead"].map((value) => ({ value, label: inWords(value) }));

/** @type {View} */
export async function deliveryList(context) {
  /** @type {Subscription[]} */
  const subscriptions = await allPages((nextToken) =>
    context.api.get("/event-relay/subscriptions", { limit: 100, nextToken }),
  );
  return [
    pageHeader("Webhook log", {
      lead: "Each event's way to each webhook, for the last 30 days.",
      actions: button("Refresh", context.reload, { icon: "refresh" }),
    }),
    el("div", { class: "toolbar" }, statusFilter("webhook-log", context.query)),
    await deliveryTable(context, { subscriptions }),
  ];
}

/**
 * @param {string} view
 * @param {URLSearchParams} query
 */
export function statusFilter(view, query) {
  return statusTabs(view, query, STATUSES);
}

/**
 * @param {Context} context
 * @param {{ subscriptionId?: string, subscriptions?: Subscription[] }} scope one subscription, or all of them to name in the rows
 */
export function deliveryTable({ api, query }, { subscriptionId, subscriptions = [] }) {
  const status = query.get("status") ?? undefined;
  const names = new Map(subscriptions.map((each) => [each.subscriptionId, `to ${each.description ?? each.url}`]));
  /** @type {Listing<Delivery>} */
  const listing = {
    name: "Webhook log",
    load: (nextToken) => api.get("/event-relay/deliveries", { subscriptionId, status, nextToken }),
    columns: {
      Event: (delivery) =>
        twoLines(
          el("a", { class: "row-link", href: path`#/webhook-log/${delivery.deliveryId}` }, delivery.eventType),
          names.get(delivery.subscriptionId),
        ),
      Status: deliveryBadge,
      "Last attempt": ({ attempts, attemptCount }) => {
        const last = attempts.at(-1);
        return last
          ? twoLines(outcomeOf(last), count(attemptCount, "attempt"))
          : el("span", { class: "muted" }, "None yet");
      },
      Happened: (delivery) => time(delivery.createdAt),
    },
    empty: status
      ? emptyState("good", `No ${status} events`, "Choose another status to see the rest.")
      : emptyState("send", "Nothing sent yet", "Each event that a webhook takes appears here."),
  };
  return pagedTable(listing);
}
