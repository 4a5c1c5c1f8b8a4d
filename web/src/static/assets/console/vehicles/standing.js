/** @import { Releasability } from "#api" */
/** @import { Session } from "../../common/sign-in.js" */
/** @import { Site } from "../facilities/sites.js" */
import { el } from "../../common/dom.js";
import { time } from "../../common/time.js";
import { bullets, notice } from "../../common/widgets.js";

/**
 * The hold or the clearance that stands, with who said it and when.
 *
 * @param {Session} session
 * @param {Releasability} word
 */
export function standing({ can }, word) {
  const { releasabilityStatus, blockers, detectedAt, releaseTo, validUntil, releaseId, reportedBy, source } = word;
  if (releasabilityStatus === "UNKNOWN")
    return notice(
      "info",
      "Not cleared",
      el("p", {}, "The gate will not release it until the site's keeper clears it."),
    );
  const by = source === "CHECK_URL" ? "the yard's check URL" : reportedBy?.name;
  const signature = detectedAt && el("p", { class: "small muted" }, by ? `By ${by}, ` : "Since ", time(detectedAt));
  if (releasabilityStatus === "NOT_RELEASABLE") return notice("warn", "On hold", bullets(blockers), signature);
  // The server names the collector only to the keeper and to those who may collect.
  if (!releaseTo && !can("admin")) return notice("warn", "Cleared for another company", signature);
  return notice(
    "good",
    "Cleared",
    releaseTo && el("p", {}, `For ${collectorOf(word)}`, validUntil && [", until ", time(validUntil)]),
    releaseId && el("p", {}, `Reference: ${releaseId}`),
    signature,
  );
}

/** @param {{ releaseTo?: string, releaseToName?: string }} clearance */
export function collectorOf({ releaseTo, releaseToName }) {
  return releaseTo === "ANY" ? "any company with a permit" : (releaseToName ?? "another company");
}

/**
 * The limit of one's own hold, at a site that no operator keeps.
 *
 * @param {Site} site
 */
export function unprotectedWarning({ facility }) {
  return (
    !facility?.operatorClientId &&
    notice(
      "warn",
      "A hold here binds no one else",
      el(
        "p",
        {},
        "No operator keeps this site, so it stops only your own permits. Another company can still release the vehicle to itself",
        facility ? "." : ", unless the address resembles a facility that you operate.",
      ),
    )
  );
}
