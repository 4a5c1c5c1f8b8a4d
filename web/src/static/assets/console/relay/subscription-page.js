/** @import { EventTypeList, Subscription } from "#api" */
/** @import { View } from "../frame/router.js" */
import { el } from "../../common/dom.js";
import { path } from "../../common/http.js";
import { time } from "../../common/time.js";
import { button, facts, notice } from "../../common/widgets.js";
import { code, columns, count, pageHeader, panel } from "../parts/layout.js";
import { AUTH_TYPES } from "./auth-fields.js";
import { subscriptionBadge } from "./badges.js";
import { deliveryTable, statusFilter } from "./delivery-list.js";
import { SubscriptionActions } from "./subscription-actions.js";
import { GROUPS } from "./subscription-fields.js";

const COMPACT = { kind: "compact" };

/** @type {View} */
export async function subscriptionPage(context) {
  /** @type {[Subscription, EventTypeList]} */
  const [subscription, types] = await Promise.all([
    context.api.get(path`/event-relay/subscriptions/${context.id}`),
    context.api.get("/event-relay/event-types"),
  ]);
  const actions = new SubscriptionActions(context, subscription);
  const { subscriptionId, description, url, status, warnings } = subscription;
  return [
    pageHeader(description ?? "Webhook", {
      back: ["Webhooks", "#/webhooks"],
      status: subscriptionBadge(subscription),
      lead: code(url),
      actions: [
        button("Send test", () => actions.test(types.items), { icon: "send" }),
        status === "active"
          ? button("Pause", () => actions.pause())
          : button("Resume", () => actions.resume(), { kind: "primary" }),
        button("Delete", () => actions.delete(), { kind: "danger" }),
      ],
    }),
    health(subscription),
    ...warnings.map((warning) => notice("warn", warning)),
    columns(settingsPanel(subscription, actions), authenticationPanel(subscription, actions)),
    el("h2", {}, "Log"),
    el(
      "div",
      { class: "toolbar" },
      statusFilter(path`webhooks/${subscriptionId}`, context.query),
      el(
        "div",
        { class: "row" },
        button("Refresh", context.reload, { icon: "refresh" }),
        button("Replay dead", () => actions.replayDead()),
      ),
    ),
    await deliveryTable(context, { subscriptionId }),
  ];
}

/** @param {Subscription} subscription */
export function eventsOf({ eventFilters: { include = [], patterns = [], productGroups = [], exclude = [] } }) {
  const groups = GROUPS.filter(({ value }) => productGroups.includes(value)).map(({ label }) => label);
  const sent = [...groups, ...include, ...patterns].join(", ") || "All events";
  return exclude.length ? `${sent}, except ${exclude.join(", ")}` : sent;
}

/** @param {Subscription} subscription */
function health({ status, disabledReason, failingSince, heldUntil }) {
  if (status === "disabled") {
    const cause = disabledReason === "GONE" ? "The endpoint answered 410 Gone." : "Too many attempts failed in a row.";
    return notice(
      "bad",
      "Handover disabled this webhook",
      el("p", {}, `${cause} Its events wait until you resume it.`),
    );
  }
  if (heldUntil) {
    const wait = el("p", {}, "Nothing is sent until ", time(heldUntil), ", unless you change the webhook.");
    return notice("warn", "The endpoint asked for a wait", wait);
  }
  return failingSince
    ? notice("warn", "The endpoint is failing", el("p", {}, "No attempt has succeeded since ", time(failingSince), "."))
    : undefined;
}

/**
 * @param {Subscription} subscription
 * @param {SubscriptionActions} actions
 */
function settingsPanel(subscription, actions) {
  const { rules, retrySchedule, retryOn, timeoutSeconds, rateLimitPerSecond } = subscription;
  const failure = retryOn === "ANY_FAILURE" ? "any failure" : "a transient failure";
  return panel(
    "Settings",
    button("Edit", () => actions.edit(), COMPACT),
    facts([
      ["Events", eventsOf(subscription)],
      ["Rules", rules.length > 0 && rules.map((rule) => el("pre", {}, JSON.stringify(rule)))],
      ["Retries", retrySchedule.length ? `On ${failure}, after ${retrySchedule.map(duration).join(", ")}` : "None"],
      ["Time-out", duration(timeoutSeconds)],
      ["Rate limit", rateLimitPerSecond ? `${rateLimitPerSecond} a second` : "None"],
      ["Requests at once", String(subscription.maxConcurrency)],
      ["Order", subscription.ordered ? "In sequence for each vehicle" : "Any"],
      [
        "Disabled after",
        subscription.disableAfterFailures
          ? `${count(subscription.disableAfterFailures, "failure")} in a row`
          : undefined,
      ],
      ["Content type", code(subscription.contentType)],
      ["Further headers", subscription.headerNames.join(", ") || undefined],
      ["ID", code(subscription.subscriptionId)],
    ]),
  );
}

/**
 * @param {Subscription} subscription
 * @param {SubscriptionActions} actions
 */
function authenticationPanel({ authType, authConfig, secretTail, previousSecretExpiresAt }, actions) {
  return panel(
    "Authentication",
    button("Change", () => actions.changeAuthentication(), { ...COMPACT, about: "authentication" }),
    facts([
      ["Method", AUTH_TYPES[authType].label],
      ["Token URL", code(authConfig.tokenUrl)],
      ["Audience", code(authConfig.audience)],
      ["User", authConfig.username ?? authConfig.clientId],
      ["Header", code(authConfig.header ?? authConfig.extraSignature?.header)],
      ["Secret", secretTail && ["Ends in ", code(secretTail)]],
      ["Old secret", previousSecretExpiresAt && ["Signs until ", time(previousSecretExpiresAt)]],
    ]),
    authType === "HMAC_SHA256" &&
      el(
        "div",
        {},
        button("Rotate secret", () => actions.rotateSecret(), COMPACT),
      ),
  );
}

/** @param {number} seconds */
function duration(seconds) {
  if (seconds === 0 || seconds % 60) return `${seconds} s`;
  return seconds % 3600 ? `${seconds / 60} min` : `${seconds / 3600} h`;
}
