/** @import { Message, MessageSettings, ReceiverLink } from "#api" */
/** @import { Entries } from "../../common/form.js" */
/** @import { Context } from "../frame/router.js" */
/** @import { Languages } from "../drivers/languages.js" */
import { el } from "../../common/dom.js";
import { checkbox, textField } from "../../common/fields.js";
import { invalid } from "../../common/form.js";
import { ApiError } from "../../common/http.js";
import { button, errorNotice } from "../../common/widgets.js";
import { languageField, loadLanguages } from "../drivers/languages.js";
import { act } from "../parts/action.js";
import { folded } from "../parts/layout.js";
import { copyable, showOnce } from "../parts/secrets.js";
import { followMessage, showObstacle } from "./message-state.js";
import { shareButton } from "./share.js";

/**
 * @typedef {object} Delivery
 * @property {string} path of the permit or the load, such as `/v1/loads/…`
 * @property {string} [destination] which of a load's
 */

const TITLE = "Link for the receiver";
const PURPOSE = "Whoever has it follows the delivery, and confirms or disputes it.";

/**
 * Gets a link to whoever takes delivery: the server sends it if it can, and otherwise shows it to pass on.
 *
 * @param {Context} context
 * @param {Delivery} delivery
 */
export async function linkReceiver(context, delivery) {
  try {
    /** @type {[MessageSettings, Languages]} */
    const [settings, languages] = await Promise.all([context.api.get("/v1/message-settings"), loadLanguages()]);
    if (settings.sms || settings.email) offerToSend(context, delivery, settings, languages);
    else offerLink(context, delivery);
  } catch (error) {
    showObstacle(TITLE, errorNotice(error));
  }
}

/**
 * @param {Context} context
 * @param {Delivery} delivery
 * @param {MessageSettings} settings
 * @param {Languages} languages
 */
function offerToSend(context, delivery, { sms, email }, languages) {
  const instead = () => {
    element.closest("dialog")?.close();
    offerLink(context, delivery);
  };
  const label = !sms ? "E-mail" : email ? "E-mail or mobile phone" : "Mobile phone";
  const element = act(context, {
    title: TITLE,
    explanation: `${PURPOSE} The report says where it was sent.`,
    fields: [textField({ name: "to", label }), languageField(languages), moreFields()],
    submit: "Send link",
    beside: button("Pass it on myself", instead),
    blame: { CHANNEL_NOT_CONFIGURED: "to" },
    run: (entries) => {
      const to = entries.text("to");
      const field = !sms || to.includes("@") ? "email" : "phone";
      const request = { [field]: to, language: entries.text("language"), ...optionsIn(delivery, entries) };
      return context.api.post(`${delivery.path}/receiver-link/send`, request).catch((error) => {
        const complaint = error instanceof ApiError && error.details.find((detail) => detail.field === field);
        throw complaint ? invalid("to", complaint.message) : error;
      });
    },
    done: (/** @type {Message} */ message) => followMessage(context.api, TITLE, message, PURPOSE),
  });
}

/**
 * @param {Context} context
 * @param {Delivery} delivery
 */
function offerLink(context, delivery) {
  act(context, {
    title: TITLE,
    explanation: `${PURPOSE} The report says that you had it too.`,
    fields: moreFields(),
    submit: "Create link",
    run: (entries) => context.api.post(`${delivery.path}/receiver-link`, optionsIn(delivery, entries)),
    done: (/** @type {ReceiverLink} */ { receiverUrl, destination }) =>
      showOnce(
        TITLE,
        "Send it to the receiver, and never to the driver.",
        el("p", {}, "For ", el("strong", {}, destination)),
        copyable("Link", receiverUrl),
        shareButton(receiverUrl),
      ),
  });
}

function moreFields() {
  const hint = "If one went to the wrong person.";
  return folded("More", checkbox({ name: "endEarlier", label: "End the earlier links", hint }));
}

/**
 * @param {Delivery} delivery
 * @param {Entries} entries
 */
function optionsIn({ destination }, entries) {
  return { destination, endEarlier: entries.checked("endEarlier") };
}
