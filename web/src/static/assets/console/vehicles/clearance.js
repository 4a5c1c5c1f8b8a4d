/** @import { Authorization, Releasability } from "#api" */
/** @import { Site } from "../facilities/sites.js" */
/** @import { Context } from "../frame/router.js" */
import { el } from "../../common/dom.js";
import { inPageWords, isFacilitysWord } from "../../common/server-text.js";
import { button, errorNotice, notice } from "../../common/widgets.js";
import { keeps } from "../facilities/sites.js";
import { attributionLine } from "../parts/attribution.js";
import { watch } from "../parts/watch.js";
import { clearVehicle, holdVehicle, loadWord, withdrawWord } from "./clearance-actions.js";
import { standing, unprotectedWarning } from "./standing.js";

/** Seldom, because each look may make the server ask the yard's own system. */
const WATCH_MS = 10_000;

/**
 * Whether a vehicle may leave a site and, for those who may change that, the buttons.
 *
 * @param {Context} context
 * @param {string} vin
 * @param {Site} site
 * @param {Authorization[]} permits the active ones there
 */
export async function clearance(context, vin, site, permits) {
  const load = () => loadWord(context, vin, site);
  /** @type {Releasability} */
  let word;
  try {
    word = await load();
  } catch (error) {
    // The rest of the page is still of use, say to cancel the permit while a geocoder is down.
    return errorNotice(error, button("Try again", context.reload, { kind: "compact" }));
  }
  if (permits.length) watch(context, word, load, WATCH_MS);
  const isAdmin = context.can("admin");
  const isSilent = word.releasabilityStatus === "UNKNOWN" && (isAdmin || !permits.length);
  const isOwnHold = word.releasabilityStatus === "NOT_RELEASABLE" && word.reportedBy !== undefined && !isAdmin;
  return el(
    "div",
    { class: "stack clearance" },
    isSilent
      ? el("p", { class: "muted" }, isAdmin ? "The facility has no hold on it." : "No hold, and no unused clearance.")
      : standing(context, word),
    isOwnHold && !isFacilitysWord(word) && unprotectedWarning(site),
    (word.notices ?? []).map((text) => notice("warn", inPageWords(text))),
    attributionLine(word.originLocation?.attribution),
    el("div", { class: "row" }, buttons(context, word, site, permits)),
  );
}

/**
 * @param {Context} context
 * @param {Releasability} word
 * @param {Site} site
 * @param {Authorization[]} permits
 */
function buttons(context, word, site, permits) {
  const options = { kind: "compact", about: site.name };
  const isHeld = word.releasabilityStatus === "NOT_RELEASABLE";
  const withdrawal = button(
    isHeld ? "Withdraw hold" : "Withdraw clearance",
    () => withdrawWord(context, word, site),
    options,
  );
  if (context.can("admin")) return [isHeld && !site.facility?.operatorClientId && withdrawal];
  if (!keeps(context, site)) return [];
  // A hold that has outlived its operator yields only to a new one or to an administrator.
  const isOrphaned = isHeld && site.facility && !site.facility.operatorClientId && word.reportedBy === undefined;
  return [
    !isOrphaned &&
      button(
        word.releasable ? "Change clearance" : "Clear for release",
        () => clearVehicle(context, word, site, permits),
        options,
      ),
    button(isHeld ? "Change hold" : "Put on hold", () => holdVehicle(context, word, site), {
      ...options,
      kind: "compact danger",
    }),
    word.source === "API" && word.reportedBy !== undefined && withdrawal,
  ];
}
