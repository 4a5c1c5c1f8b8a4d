/** @import { Authorization, Releasability } from "#api" */
/** @import { Site } from "../facilities/sites.js" */
/** @import { Context } from "../frame/router.js" */
import { el } from "../../common/dom.js";
import { path } from "../../common/http.js";
import { time } from "../../common/time.js";
import { button, errorNotice, notice } from "../../common/widgets.js";
import { keeps } from "../facilities/sites.js";
import { code } from "../parts/layout.js";
import { watch } from "../parts/watch.js";
import { clearVehicle, holdVehicle } from "./clearance-actions.js";

/** Seldom, because each look may make the server ask the yard's own system. */
const WATCH_MS = 10_000;

/**
 * Whether a vehicle may leave a site and, for the site's keeper, the buttons that change it.
 *
 * @param {Context} context
 * @param {string} vin
 * @param {Site} site
 * @param {Authorization} [permit] the active one there
 */
export async function clearance(context, vin, site, permit) {
  /** @returns {Promise<Releasability>} */
  const load = () => context.api.get(path`/v1/releasability/${vin}`, { origin: site.origin });
  /** @type {Releasability} */
  let current;
  try {
    current = await load();
  } catch (error) {
    // The rest of the page is still of use, say to cancel the permit while a geocoder is down.
    return errorNotice(error, button("Try again", context.reload, { kind: "compact" }));
  }
  if (permit) watch(context, current, load, WATCH_MS);
  const options = { kind: "compact", about: site.name };
  return el(
    "div",
    { class: "stack clearance" },
    verdict(context, current, permit),
    keeps(context, site) &&
      el(
        "div",
        { class: "row" },
        button(
          current.releasable ? "Change clearance" : "Clear for release",
          () => clearVehicle(context, vin, site, permit),
          options,
        ),
        button(current.blockers.length ? "Change hold" : "Put on hold", () => holdVehicle(context, current, site), {
          ...options,
          kind: "compact danger",
        }),
      ),
  );
}

/**
 * @param {Context} context
 * @param {Releasability} releasability
 * @param {Authorization} [permit]
 */
function verdict({ me }, { releasabilityStatus, blockers, detectedAt, releaseTo }, permit) {
  const since = detectedAt && el("p", { class: "small muted" }, "Since ", time(detectedAt));
  if (releasabilityStatus === "NOT_RELEASABLE") {
    return notice(
      "warn",
      "On hold",
      blockers.length > 0 &&
        el(
          "ul",
          {},
          blockers.map((blocker) => el("li", {}, blocker)),
        ),
      since,
    );
  }
  if (releasabilityStatus === "UNKNOWN") {
    if (!permit) return el("p", { class: "muted" }, "No hold, and no unused clearance.");
    return notice(
      "info",
      "Not cleared",
      el("p", {}, "The gate will not release it until the site's keeper clears it."),
    );
  }
  const names = new Map([
    ["ANY", "any client with a permit"],
    [permit?.clientId, "the permit's owner"],
    [me.clientId, me.name],
  ]);
  return notice("good", "Cleared", releaseTo && el("p", {}, "For ", names.get(releaseTo) ?? code(releaseTo)), since);
}
