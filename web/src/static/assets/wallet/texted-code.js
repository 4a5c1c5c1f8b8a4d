/** @import { TextedCode } from "#api" */
import { el, fill } from "../common/dom.js";
import { fetchJson, isRefusal } from "../common/http.js";
import { t } from "../common/texts.js";
import { button, errorNotice } from "../common/widgets.js";

/** Whether the server sent this link itself, and so sends its code too. */
export function isTextedLink() {
  return new URLSearchParams(location.hash.slice(1)).get("by")?.startsWith("text") ?? false;
}

/**
 * Has the code texted to the phone on file, unless one that still works was.
 *
 * @param {string} invitation the link's secret
 * @returns a line that says where it went, and the ways to get another
 */
export async function textCode(invitation) {
  const where = el("p", { class: "muted", role: "status" });
  const again = el("div", { class: "stack" });
  const another = button(t("invitation.textAgain"), askAgain, { kind: "quiet" });
  show(await request(invitation, false), "invitation.texted");
  return { where, again, replaceIfLapsed };

  /** @returns whether it had lapsed */
  async function replaceIfLapsed() {
    try {
      const answer = await request(invitation, false);
      if (answer.sent) show(answer, "invitation.textedAgain");
      return answer.sent;
    } catch (error) {
      if (isRefusal(error, "INVITATION_NOT_FOUND")) return false;
      throw error;
    }
  }

  async function askAgain() {
    try {
      const answer = await request(invitation, true);
      show(answer, answer.sent ? "invitation.textedAgain" : "invitation.textedJustNow");
    } catch (error) {
      fill(again, errorNotice(error), another);
    }
  }

  /**
   * @param {TextedCode} answer
   * @param {"invitation.texted" | "invitation.textedAgain" | "invitation.textedJustNow"} wording
   */
  function show({ phoneEnding, codesLeft }, wording) {
    fill(where, t(wording, { digits: phoneEnding }));
    fill(again, codesLeft > 0 ? another : el("p", { class: "muted small" }, t("invitation.noMoreCodes")));
  }
}

/**
 * @param {string} invitation
 * @param {boolean} again
 * @returns {Promise<TextedCode>}
 */
function request(invitation, again) {
  return fetchJson("/v1/wallet/code", {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ invitation, again }),
  });
}
