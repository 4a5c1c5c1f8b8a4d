/** @import { Delivery, DeliveryAttempt, Subscription } from "#api" */
import { badge } from "../../common/widgets.js";

/** @param {Subscription} subscription */
export function subscriptionBadge({ status, failingSince }) {
  if (status === "disabled") return badge("bad", "Disabled");
  if (status === "paused") return badge("neutral", "Paused");
  return failingSince ? badge("warn", "Failing") : badge("good", "Active");
}

/** @param {Delivery} delivery */
export function deliveryBadge({ status }) {
  if (status === "pending") return badge("warn", "Pending");
  return status === "dead" ? badge("bad", "Dead") : badge("good", "Delivered");
}

/** @param {DeliveryAttempt} attempt */
export function outcomeOf({ statusCode }) {
  return statusCode ? `HTTP ${statusCode}` : "No answer";
}
