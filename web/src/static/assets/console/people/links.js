/** @import { User } from "#api" */
/** @import { Child } from "../../common/dom.js" */
import { el } from "../../common/dom.js";
import { time } from "../../common/time.js";
import { notice } from "../../common/widgets.js";
import { copyable, showOnce } from "../parts/secrets.js";

/**
 * @param {string} title
 * @param {User} person as they were just given a link
 * @param {...Child} more
 */
export function showInvitation(title, { name, inviteUrl = "", qrCode, inviteExpiresAt = "" }, ...more) {
  showOnce(
    title,
    `Whoever opens this link first signs in as ${name}, so let them scan it, or send it to them alone.`,
    qrImage(qrCode),
    copyable("Link", inviteUrl),
    el("p", { class: "muted" }, "It works once, until ", time(inviteExpiresAt), "."),
    onlyHere(inviteUrl),
    ...more,
  );
}

/** @param {string | undefined} source */
export function qrImage(source) {
  return el("img", { class: "link-qr", src: source, alt: "QR code of the link" });
}

/**
 * A warning, if no other device could open the link.
 *
 * @param {string} link
 */
export function onlyHere(link) {
  return (
    /^(localhost|127\.|\[::1\])/.test(new URL(link).hostname) &&
    notice(
      "info",
      "This link works only on this computer",
      el("p", {}, "For other devices, the server needs an HTTPS address in HANDOVER_PUBLIC_URL."),
    )
  );
}
