/** @import { Message, MessagePage, MessagePurpose, MessageStatus } from "#api" */
/** @import { Api } from "../../common/api.js" */
/** @import { Tone } from "../../common/widgets.js" */
import { el, fill } from "../../common/dom.js";
import { path } from "../../common/http.js";
import { time } from "../../common/time.js";
import { badge, button, notice, openDialog } from "../../common/widgets.js";
import { panel, twoLines } from "../parts/layout.js";

const LOOK_EVERY_MS = 1000;

/** @type {Record<MessagePurpose, string>} */
const PURPOSES = {
  invitation: "Invitation",
  code: "Code",
  receiver_link: "Receiver's link",
  phone_changed: "Notice of a changed phone",
};

/** @type {Record<MessageStatus, [Tone, string]>} */
const STATES = {
  queued: ["neutral", "Waiting to be sent"],
  sent: ["info", "Sent"],
  delivered: ["good", "Delivered"],
  failed: ["bad", "Failed"],
  cancelled: ["neutral", "Not sent"],
};

/** @param {Message} message */
export function titleOf({ purpose, to }) {
  return `${PURPOSES[purpose] ?? "Message"} to ${to ?? "a deleted driver"}`;
}

/** @param {Message} message */
export function stateBadge({ status, failure }) {
  return status === "queued" && failure ? badge("warn", "Trying again") : badge(...STATES[status]);
}

/**
 * The newest messages about a permit or a load. Pass them to `watch` too, so that a failure shows by itself.
 *
 * @param {Api} api
 * @param {string} about its UUID
 */
export async function messagesAbout(api, about) {
  /** @type {MessagePage} */
  const page = await api.get("/v1/messages", { about, limit: 6 });
  return page.items;
}

/** @param {Message[]} messages */
export function messagePanel(messages) {
  const row = (/** @type {Message} */ message) =>
    el("li", {}, twoLines(titleOf(message), message.failure?.message ?? time(message.createdAt)), stateBadge(message));
  return messages.length > 0 && panel("Messages", null, el("ul", { class: "rows" }, messages.map(row)));
}

/**
 * Shows what becomes of a message that was just queued, for as long as the person cares to look.
 *
 * @param {Api} api
 * @param {string} title
 * @param {Message} queued
 * @param {string} next what the one who gets it does with it
 */
export function followMessage(api, title, queued, next) {
  const state = el("div", { role: "status" });
  const dialog = openDialog(
    title,
    state,
    el(
      "div",
      { class: "row" },
      button("Done", () => dialog.close(), { kind: "primary" }),
    ),
  );
  show(queued);

  /**
   * @param {Message} message
   * @param {Message} [before]
   */
  function show(message, before) {
    if (JSON.stringify(message) !== JSON.stringify(before)) fill(state, describe(message, next));
    const mayChange = message.status === "queued" || (message.status === "sent" && message.channel === "sms");
    if (!mayChange) return;
    setTimeout(async () => {
      // A look that fails is no news. The next one tries again.
      if (dialog.open) show(await api.get(path`/v1/messages/${message.id}`).catch(() => message), message);
    }, LOOK_EVERY_MS);
  }
}

/**
 * @param {Message} message
 * @param {string} next
 */
function describe({ status, channel, to, failure }, next) {
  const line = (/** @type {string | undefined} */ text) => el("p", {}, text);
  if (status === "failed") return notice("bad", `It did not reach ${to}`, line(failure?.message));
  if (status === "cancelled") return notice("warn", "It was not sent", line("A later change made it useless."));
  if (status === "delivered") return notice("good", `Delivered to ${to}`, line(next));
  if (failure) return notice("warn", "Not sent yet", line(`${failure.message} The server keeps trying.`));
  if (status === "queued") return notice("info", `Sending to ${to}…`, line(next));
  return channel === "sms"
    ? notice("info", `On its way to ${to}`, line(`The network has not yet confirmed its arrival. ${next}`))
    : notice("good", `Sent to ${to}`, line(next));
}

/**
 * Says why nothing can be sent.
 *
 * @param {string} title
 * @param {HTMLElement} obstacle
 */
export function showObstacle(title, obstacle) {
  const close = button("Close", () => dialog.close());
  const dialog = openDialog(title, obstacle, el("div", { class: "row" }, close));
}
