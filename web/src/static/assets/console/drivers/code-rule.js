/** @import { MessageSettings } from "#api" */
/** @import { Context } from "../frame/router.js" */
import { el } from "../../common/dom.js";
import { button } from "../../common/widgets.js";
import { act } from "../parts/action.js";
import { panel } from "../parts/layout.js";

/**
 * How the company's drivers get their codes, with a manager's switch for it.
 *
 * @param {Context} context
 * @param {MessageSettings} settings
 */
export function codeRulePanel(context, { sms, email, requireTextedCode: required }) {
  const mayChange = (context.me.primary || context.me.role === "manager") && (sms || required);
  const label = required ? "Allow codes by hand" : "Allow only texted codes";
  const change = () =>
    act(context, {
      title: `${label}?`,
      explanation: required
        ? "Dispatchers can again get a link and its code, and so can anyone who gets into a dispatcher's account."
        : "Each driver then needs a phone on file. Codes that were given out and not yet used stop working.",
      submit: label,
      run: () => context.api.patch("/v1/message-settings", { requireTextedCode: !required }),
      done: "Changes saved.",
    });
  return panel(
    "How drivers get their code",
    mayChange && button(label, change, { kind: "compact" }),
    el("p", {}, ruleInWords(sms, required)),
    (sms || email) && el("p", {}, el("a", { href: "#/messages" }, "See the messages that were sent")),
  );
}

/**
 * @param {boolean} sms
 * @param {boolean} required
 */
function ruleInWords(sms, required) {
  if (required) return "Only by text, to the phone on file. No dispatcher sees a link or a code.";
  return sms
    ? "By text to the phone on file, or from a dispatcher. The guard sees which it was."
    : "From a dispatcher, since this server is not set up to send texts.";
}
