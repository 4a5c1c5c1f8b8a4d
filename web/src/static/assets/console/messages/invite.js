/** @import { Invitation, Message, MessageSettings, SavedDriver, SavedDriverPage } from "#api" */
/** @import { Context } from "../frame/router.js" */
import { el } from "../../common/dom.js";
import { drawQr } from "../../common/qr.js";
import { time } from "../../common/time.js";
import { button, errorNotice, notice } from "../../common/widgets.js";
import { phoneInWords } from "../drivers/phone.js";
import { act } from "../parts/action.js";
import { folded } from "../parts/layout.js";
import { copyable, showOnce } from "../parts/secrets.js";
import { followMessage, showObstacle } from "./message-state.js";
import { shareButton } from "./share.js";

/**
 * @typedef {object} Invitee
 * @property {string} path of the pool entry or the load, such as `/v1/loads/…`
 * @property {string} name
 * @property {string} personIdentityKey
 */

const REPLACES = "Any earlier invitation to this driver, and the phone that used it, stop working.";

/**
 * Invites a driver in the best way that is open: by text to the phone on file, or else by a link and a code to pass on.
 *
 * @param {Context} context
 * @param {Invitee} invitee
 */
export async function invite(context, invitee) {
  try {
    /** @type {[MessageSettings, SavedDriverPage]} */
    const [settings, saved] = await Promise.all([
      context.api.get("/v1/message-settings"),
      context.api.get("/v1/drivers", { personIdentityKey: invitee.personIdentityKey }),
    ]);
    const phone = settings.sms && saved.items[0]?.phone;
    if (phone) offerText(context, invitee, phone, settings);
    else if (settings.requireTextedCode) showObstacle(`Invite ${invitee.name}`, noWay(settings));
    else offerCode(context, invitee, settings.sms);
  } catch (error) {
    showObstacle(`Invite ${invitee.name}`, errorNotice(error));
  }
}

/**
 * @param {Context} context
 * @param {Invitee} invitee
 * @param {NonNullable<SavedDriver["phone"]>} phone
 * @param {MessageSettings} settings
 */
function offerText(context, invitee, phone, { requireTextedCode }) {
  const instead = () => {
    element.closest("dialog")?.close();
    offerCode(context, invitee, false);
  };
  const element = act(context, {
    title: `Invite ${invitee.name}`,
    explanation: `The link goes to ${phoneInWords(phone)}, and works only with that phone at hand. ${REPLACES}`,
    submit: "Send by text",
    beside: !requireTextedCode && button("Pass it on myself", instead),
    run: () => context.api.post(`${invitee.path}/invitation/send`),
    done: (/** @type {Message} */ message) =>
      followMessage(
        context.api,
        `Invitation for ${invitee.name}`,
        message,
        "When the driver opens the link, a code follows to the same phone.",
      ),
  });
}

/**
 * @param {Context} context
 * @param {Invitee} invitee
 * @param {boolean} lacksPhone whether only that keeps the server from sending it
 */
function offerCode(context, invitee, lacksPhone) {
  act(context, {
    title: `Invite ${invitee.name}`,
    explanation: `You get a link and a code for one phone. ${REPLACES}`,
    fields: lacksPhone && el("p", {}, "To have it sent by text, ", driversLink(), "."),
    submit: "Create invitation",
    run: () => context.api.post(`${invitee.path}/invitation`),
    done: (/** @type {Invitation} */ invitation) => showInvitation(invitee, invitation),
  });
}

/**
 * @param {Invitee} invitee
 * @param {Invitation} invitation
 */
function showInvitation({ name }, invitation) {
  showOnce(
    `Invitation for ${name}`,
    "Send the link and the code separately, for instance the link by text and the code by phone call.",
    el(
      "div",
      { class: "invitation" },
      el("img", { src: invitation.qrCode, alt: "The link as a QR code" }),
      el(
        "div",
        { class: "stack" },
        copyable("Link", invitation.walletUrl),
        shareButton(invitation.walletUrl),
        copyable("Code", invitation.txCode),
      ),
    ),
    invitation.walletAppQrCode &&
      folded(
        "For a driver who uses a wallet app",
        drawQr(
          el("img", { class: "wallet-app-code", alt: "The offer as a QR code for a wallet app" }),
          invitation.walletAppQrCode,
        ),
      ),
    el("p", { class: "muted small" }, "Valid until ", time(invitation.expiresAt), ". Five wrong codes void it."),
  );
}

/** @param {MessageSettings} settings */
function noWay({ sms }) {
  return notice(
    "warn",
    "Your company's codes go only to a phone on file",
    sms
      ? el("p", {}, "First ", driversLink(), ".")
      : el("p", {}, "This server no longer sends texts. A manager can lift the rule under Drivers."),
  );
}

function driversLink() {
  return el("a", { href: "#/drivers" }, "save this driver's phone");
}
