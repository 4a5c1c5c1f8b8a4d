/** @import { CreateSubscriptionRequest, ProductGroup, Subscription } from "#api" */
/** @import { Entries } from "../../common/form.js" */
import { checkbox, choiceGroup, textArea, textField, VERBATIM } from "../../common/fields.js";
import { invalid } from "../../common/form.js";
import { folded, pair } from "../parts/layout.js";
import { words } from "../parts/typed.js";

const CLOUD_EVENTS = "application/cloudevents+json";
/** No header can hold it, so the server refuses it if it is ever sent. */
const HIDDEN = "••••••";

/** @type {{ value: ProductGroup, label: string }[]} */
export const GROUPS = [
  { value: "CUSTODY_SDK", label: "All custody events" },
  { value: "IDV_SDK", label: "All identity events" },
];

/** @param {Partial<Subscription>} subscription */
export function targetFields({ url, description }) {
  return [
    textField({ name: "url", label: "Endpoint URL", value: url }, { ...VERBATIM, inputmode: "url" }),
    textField({ name: "description", label: "Description", optional: true, value: description }),
  ];
}

/** @param {Partial<Subscription>} subscription */
export function deliveryFields(subscription) {
  const { eventFilters = {}, retrySchedule, retryOn, timeoutSeconds, rateLimitPerSecond } = subscription;
  const { include = [], patterns = [], exclude = [], productGroups = [] } = eventFilters;
  const whole = { type: "number" };
  return [
    textArea(
      {
        name: "eventFilters.include",
        label: "Events to send",
        optional: true,
        value: [...include, ...patterns].join("\n"),
        hint: "One type or pattern on each line, such as custody.*. With none, every event is sent.",
      },
      { ...VERBATIM, rows: 2 },
    ),
    checkbox(
      {
        name: "ordered",
        label: "Send each vehicle's events in order",
        hint: "A later event waits until the earlier one is delivered or dead. Other vehicles do not wait.",
      },
      subscription.ordered,
    ),
    folded(
      "More filters",
      choiceGroup({ name: "eventFilters.productGroups", label: "Families to send" }, "checkbox", GROUPS, productGroups),
      textArea(
        { name: "eventFilters.exclude", label: "Events never to send", optional: true, value: exclude.join("\n") },
        { ...VERBATIM, rows: 2 },
      ),
    ),
    folded(
      "Retries and limits",
      textField({
        name: "retrySchedule",
        label: "Seconds before each retry",
        optional: true,
        value: retrySchedule?.join(", "),
        hint: "Up to ten waits. With none, nothing is retried.",
      }),
      checkbox(
        {
          name: "retryOn",
          label: "Retry every failure",
          hint: "Otherwise only 5xx, 429, time-outs and connection errors are retried.",
        },
        retryOn === "ANY_FAILURE",
      ),
      pair(
        textField({ name: "timeoutSeconds", label: "Time-out in seconds", value: timeoutSeconds }, whole),
        textField(
          {
            name: "rateLimitPerSecond",
            label: "Attempts a second",
            value: rateLimitPerSecond,
            hint: "0 means no limit.",
          },
          whole,
        ),
      ),
      pair(
        textField(
          {
            name: "maxConcurrency",
            label: "Requests at once",
            optional: true,
            value: subscription.maxConcurrency,
            hint: "Up to 256.",
          },
          whole,
        ),
        textField(
          {
            name: "disableAfterFailures",
            label: "Disable after failures in a row",
            optional: true,
            value: subscription.disableAfterFailures,
          },
          whole,
        ),
      ),
    ),
    folded("Headers", headerFields(subscription)),
  ];
}

/**
 * @param {Entries} entries
 * @returns {CreateSubscriptionRequest}
 */
export function readSubscription(entries) {
  const wanted = words(entries.text("eventFilters.include"));
  const retrySchedule = words(entries.text("retrySchedule")).map(Number);
  if (!retrySchedule.every(Number.isInteger))
    throw invalid("retrySchedule", "Use whole numbers of seconds, such as 10, 60, 600.");
  return {
    url: entries.text("url"),
    description: entries.optional("description"),
    // `include` takes patterns too, so one list serves for both.
    eventFilters: {
      include: wanted,
      exclude: words(entries.text("eventFilters.exclude")),
      productGroups: /** @type {ProductGroup[]} */ (entries.all("eventFilters.productGroups")),
    },
    retrySchedule,
    retryOn: entries.checked("retryOn") ? "ANY_FAILURE" : "TRANSIENT",
    timeoutSeconds: entries.number("timeoutSeconds"),
    rateLimitPerSecond: entries.number("rateLimitPerSecond"),
    ordered: entries.checked("ordered"),
    maxConcurrency: entries.number("maxConcurrency"),
    disableAfterFailures: entries.number("disableAfterFailures"),
    contentType: entries.checked("contentType") ? CLOUD_EVENTS : "application/json",
    headers: readHeaders(entries.text("headers")),
  };
}

/** @param {Partial<Subscription>} subscription */
function headerFields({ contentType, headerNames = [] }) {
  return [
    checkbox(
      { name: "contentType", label: `Label events as ${CLOUD_EVENTS}`, hint: "CloudEvents libraries need this." },
      contentType === CLOUD_EVENTS,
    ),
    textArea(
      {
        name: "headers",
        label: "Further headers",
        optional: true,
        value: headerNames.map((name) => `${name}: ${HIDDEN}`).join("\n"),
        hint: "One on each line, such as X-Tenant: south. Their values are never shown again.",
      },
      { ...VERBATIM, rows: 2 },
    ),
  ];
}

/**
 * A value that is still hidden reads as it did when the form opened, so an edit leaves it out.
 *
 * @param {string} text
 * @returns {Record<string, string>}
 */
function readHeaders(text) {
  const lines = text.split("\n").filter((line) => line.trim());
  return Object.fromEntries(
    lines.map((line) => {
      const [, name, value] = /^\s*([^:\s]+)\s*:\s*(\S.*?)\s*$/.exec(line) ?? [];
      if (!name || !value) throw invalid("headers", "Write each header as a name, a colon and a value.");
      return [name, value];
    }),
  );
}
