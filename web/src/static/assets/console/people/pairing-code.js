/** @import { Pairing, PairingPage } from "#api" */
/** @import { Api } from "../../common/api.js" */
import { el, fill } from "../../common/dom.js";
import { loading, notice } from "../../common/widgets.js";
import { folded } from "../parts/layout.js";
import { copyable } from "../parts/secrets.js";
import { onlyHere, qrImage } from "./links.js";

const POLL_MS = 1500;

/**
 * The three ways for a tablet to take a new pairing. It watches for as long as it is on the page, and says how that ended.
 *
 * @param {Api} api
 * @param {Pairing} pairing
 * @param {(paired: boolean) => void} onEnd
 */
export function pairingCode(api, { id, name, pairingUrl = "", qrCode, shortCode }, onEnd) {
  const local = onlyHere(pairingUrl);
  const element = el(
    "div",
    { class: "stack pairing", "aria-live": "polite" },
    el("p", {}, "Scan this with the tablet's camera. It works once, within ten minutes."),
    qrImage(qrCode),
    el("p", {}, "Or open ", el("strong", { class: "address" }, pairingUrl.replace(/#.*/, "")), " there, and type:"),
    el("p", { class: "short-code mono" }, shortCode),
    local,
    local
      ? el("a", { class: "button", href: pairingUrl, target: "_blank" }, "Pair this computer")
      : folded("Send a link instead", copyable("Link", pairingUrl)),
    loading("Waiting for the tablet…"),
  );
  setTimeout(look, POLL_MS);
  return element;

  async function look() {
    if (!element.isConnected) return;
    /** @type {Promise<PairingPage>} */
    const asked = api.get("/v1/pairings");
    // A look that fails is no news.
    const page = await asked.catch(() => undefined);
    const now = page?.items.find((each) => each.id === id);
    if (!page || (now && !now.pairedAt)) return void setTimeout(look, POLL_MS);
    fill(
      element,
      now ? notice("good", `${name} is paired`) : notice("warn", "The code has lapsed", el("p", {}, "Make a new one.")),
    );
    onEnd(Boolean(now));
  }
}
