/** @import { CloudEvent, Delivery, DeliveryAttempt, Subscription } from "#api" */
/** @import { Context, View } from "../frame/router.js" */
import { el } from "../../common/dom.js";
import { isRefusal, path } from "../../common/http.js";
import { time } from "../../common/time.js";
import { button, facts } from "../../common/widgets.js";
import { act } from "../parts/action.js";
import { code, columns, pageHeader, panel } from "../parts/layout.js";
import { watch } from "../parts/watch.js";
import { deliveryBadge, outcomeOf } from "./badges.js";

/** @type {View} */
export async function deliveryPage(context) {
  const { api } = context;
  /** @returns {Promise<Delivery>} */
  const load = () => api.get(path`/event-relay/deliveries/${context.id}`);
  const delivery = await load();
  /** @type {Subscription} */
  const subscription = await api.get(path`/event-relay/subscriptions/${delivery.subscriptionId}`);
  const isPending = delivery.status === "pending";
  if (isPending) watch(context, delivery, load);

  const attempts = delivery.attempts.toReversed().map(attemptItem);
  const waiting =
    subscription.status === "active"
      ? "Waiting for the first attempt."
      : `It waits, because the webhook is ${subscription.status}.`;
  return [
    pageHeader(delivery.eventType, {
      back: ["Webhook log", "#/webhook-log"],
      status: deliveryBadge(delivery),
      lead: [
        "To ",
        el(
          "a",
          { href: path`#/webhooks/${subscription.subscriptionId}` },
          subscription.description ?? subscription.url,
        ),
      ],
      actions:
        !isPending &&
        button("Replay", () => replay(context, delivery), {
          kind: delivery.status === "dead" ? "primary" : "",
          icon: "refresh",
        }),
    }),
    columns(
      [
        panel(
          "Attempts",
          null,
          attempts.length ? el("ol", { class: "timeline" }, attempts) : el("p", { class: "muted" }, waiting),
        ),
        panel("Event", null, await eventBody(context, delivery)),
      ],
      panel(
        "Details",
        null,
        facts([
          ["Happened", time(delivery.createdAt)],
          ["Next attempt", delivery.nextAttemptAt && time(delivery.nextAttemptAt)],
          ["Finished", delivery.finishedAt && time(delivery.finishedAt)],
          ["Log entry ID", code(delivery.deliveryId)],
          ["Event ID", code(delivery.eventId)],
        ]),
      ),
    ),
  ];
}

/** @param {DeliveryAttempt} attempt */
function attemptItem(attempt) {
  const { number, statusCode = 0, attemptedAt, durationMs, error, responseExcerpt } = attempt;
  return el(
    "li",
    { class: statusCode >= 200 && statusCode < 300 ? "good" : "bad" },
    el(
      "div",
      { class: "row spread" },
      el("strong", {}, outcomeOf(attempt)),
      el("span", { class: "muted small" }, time(attemptedAt)),
    ),
    el("p", { class: "muted small" }, `Attempt ${number} · ${durationMs} ms`),
    error && el("p", {}, error),
    responseExcerpt && el("pre", { class: "listing" }, responseExcerpt),
  );
}

/**
 * @param {Context} context
 * @param {Delivery} delivery
 */
async function eventBody({ api }, { eventId }) {
  try {
    /** @type {CloudEvent} */
    const event = await api.get(path`/event-relay/events/${eventId}`);
    return el("pre", { class: "listing" }, JSON.stringify(event, null, 2));
  } catch (error) {
    if (!isRefusal(error, "EVENT_NOT_FOUND")) throw error;
    return el("p", { class: "muted" }, "The event is no longer in the feed.");
  }
}

/**
 * @param {Context} context
 * @param {Delivery} delivery
 */
function replay(context, { deliveryId }) {
  act(context, {
    title: "Replay this event?",
    explanation: "It is sent again with the same ID and body, and a fresh retry schedule.",
    submit: "Replay event",
    run: () => context.api.post(path`/event-relay/deliveries/${deliveryId}/replay`),
    done: "Event queued again.",
  });
}
