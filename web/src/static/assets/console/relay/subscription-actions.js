/** @import { Delivery, EventTypeEntry, ReplayResult, Subscription, UpdateSubscriptionRequest } from "#api" */
/** @import { Context } from "../frame/router.js" */
import { selectField, textField } from "../../common/fields.js";
import { path } from "../../common/http.js";
import { act, edit } from "../parts/action.js";
import { count, pair } from "../parts/layout.js";
import { copyable, showOnce } from "../parts/secrets.js";
import { toast } from "../parts/toast.js";
import { toInstant } from "../parts/typed.js";
import { authFields, readAuth } from "./auth-fields.js";
import { deliveryFields, readSubscription, targetFields } from "./subscription-fields.js";

const DEFAULTS = { retrySchedule: [10, 60, 600, 3600, 36000], timeoutSeconds: 30, rateLimitPerSecond: 0 };
const BLAME = { DUPLICATE_SUBSCRIPTION: "url" };

const OVERLAPS = [
  { value: "86400", label: "For a day" },
  { value: "3600", label: "For an hour" },
  { value: "0", label: "Not at all, because it has leaked" },
];

/** @param {Context} context */
export function addSubscription(context) {
  act(context, {
    title: "New webhook",
    submit: "Create webhook",
    fields: [targetFields({}), authFields({ type: "HMAC_SHA256" }), deliveryFields(DEFAULTS)],
    blame: BLAME,
    run: (entries) =>
      context.api.post("/event-relay/subscriptions", { ...readSubscription(entries), authConfig: readAuth(entries) }),
    done: announce("Webhook created"),
  });
}

/** What can be done to one subscription. Each method opens its dialog. */
export class SubscriptionActions {
  #context;
  #subscription;
  #address;

  /**
   * @param {Context} context
   * @param {Subscription} subscription
   */
  constructor(context, subscription) {
    this.#context = context;
    this.#subscription = subscription;
    this.#address = path`/event-relay/subscriptions/${subscription.subscriptionId}`;
  }

  edit() {
    edit(this.#context, {
      title: "Edit webhook",
      fields: [targetFields(this.#subscription), deliveryFields(this.#subscription)],
      blame: BLAME,
      version: this.#subscription.version,
      read: readSubscription,
      save: (/** @type {UpdateSubscriptionRequest} */ patch, version) => {
        // The field showed the patterns too, and now holds all of them that are still wanted.
        if (patch.eventFilters?.include) patch.eventFilters.patterns = [];
        return this.#context.api.patch(this.#address, patch, version);
      },
    });
  }

  changeAuthentication() {
    const current = this.#subscription.authConfig;
    act(this.#context, {
      title: "Change authentication",
      explanation: "The present secret stops being used at once, for pending events too.",
      submit: "Save authentication",
      fields: authFields(current),
      version: this.#subscription.version,
      run: (entries, version) => {
        const typed = readAuth(entries);
        const kept = typed.type === current.type && {
          extraSignature: current.extraSignature,
          grantType: current.grantType,
        };
        return this.#context.api.patch(this.#address, { authConfig: { ...kept, ...typed } }, version);
      },
      done: announce("Authentication changed"),
    });
  }

  rotateSecret() {
    act(this.#context, {
      title: "Rotate the signing secret",
      submit: "Rotate secret",
      fields: selectField(
        {
          name: "overlapSeconds",
          label: "Keep signing with the old secret too",
          hint: "This gives the receiver time to switch.",
        },
        OVERLAPS,
      ),
      run: (entries) =>
        this.#context.api.post(`${this.#address}/rotate-secret`, { overlapSeconds: entries.number("overlapSeconds") }),
      done: announce("Secret rotated"),
    });
  }

  pause() {
    act(this.#context, {
      title: "Pause this webhook?",
      explanation: "Its events wait until you resume it. None is lost.",
      submit: "Pause webhook",
      run: () => this.#context.api.patch(this.#address, { status: "paused" }),
      done: "Webhook paused.",
    });
  }

  resume() {
    act(this.#context, {
      title: "Resume this webhook?",
      explanation: "The events that waited are sent now.",
      submit: "Resume webhook",
      run: () => this.#context.api.patch(this.#address, { status: "active" }),
      done: "Webhook resumed.",
    });
  }

  /** @param {EventTypeEntry[]} types */
  test(types) {
    act(this.#context, {
      title: "Send a test event",
      explanation: `It goes to ${this.#subscription.url}, whatever the filters say.`,
      submit: "Send test event",
      fields: selectField(
        {
          name: "eventType",
          label: "Type of event",
          value: "relay.subscription.tested",
          hint: "Any other type carries example data, marked with _platform.test. Make sure that the receiver will not act on it.",
        },
        types.map(({ type }) => ({ value: type, label: type })),
      ),
      run: (entries) => this.#context.api.post(`${this.#address}/test`, { eventType: entries.text("eventType") }),
      done: (/** @type {Delivery} */ delivery) => (location.hash = path`#/webhook-log/${delivery.deliveryId}`),
    });
  }

  replayDead() {
    const moment = { type: "datetime-local" };
    act(this.#context, {
      title: "Replay dead events",
      explanation: "Each is sent again with the same ID and body. Leave the times empty to replay them all.",
      submit: "Replay",
      fields: pair(
        textField({ name: "since", label: "Events since", optional: true }, moment),
        textField({ name: "until", label: "Until", optional: true }, moment),
      ),
      run: (entries) =>
        this.#context.api.post(`${this.#address}/replay`, {
          since: toInstant(entries.optional("since")),
          until: toInstant(entries.optional("until")),
        }),
      done: (/** @type {ReplayResult} */ { replayed }) => toast(`${count(replayed, "event")} queued again.`),
    });
  }

  delete() {
    act(this.#context, {
      title: "Delete this webhook?",
      explanation: "Its secret and its log go with it, pending events too. This cannot be undone.",
      submit: "Delete webhook",
      danger: true,
      run: async () => {
        await this.#context.api.delete(this.#address);
        location.replace("#/webhooks");
      },
      done: "Webhook deleted.",
    });
  }
}

/**
 * @param {string} title
 * @returns {(subscription: Subscription) => void} shows the signing secret, if the answer has one
 */
function announce(title) {
  return ({ authConfig: { secret }, standardWebhooksSecret }) => {
    if (!secret) return toast(`${title}.`);
    showOnce(
      title,
      "Give the secret to the receiver now, so that it can check each signature.",
      copyable("Signing secret", secret),
      standardWebhooksSecret && copyable("The same, for Standard Webhooks libraries", standardWebhooksSecret),
    );
  };
}
