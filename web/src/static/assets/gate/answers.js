/** @import { Release, ReleasePage, Verification } from "#api" */
/** @import { Api } from "../common/api.js" */
/** @import { Car, Refusal } from "./visits.js" */
import { ApiError, isRefusal, path } from "../common/http.js";
import { hasText, t } from "../common/texts.js";
import { denialOf } from "./verdict.js";

/**
 * What came of a guard's answer. A call whose outcome is unknown throws, and may be sent again.
 *
 * @typedef {Pick<Car, "state" | "refusal" | "releasedAt"> & { needsLicence?: boolean }} Outcome
 */

/**
 * @param {Api} api
 * @param {Car} car
 * @param {{ id: string, reason: string }} [override]
 * @returns {Promise<Outcome>}
 */
export async function release(api, { verificationId, vin, authorizationId, holderId }, override) {
  try {
    if (verificationId) {
      // The dispatcher may have voided the phone since, which a site without `requireVerification` would not notice.
      /** @type {Verification} */
      const latest = await api.get(path`/v1/verifications/${verificationId}`);
      if (latest.status !== "approved") return { state: "open", refusal: denialOf(latest) };
    }
    const request = { vin, authorizationId, holderId, releaseMethod: "web_verifier" };
    /** @type {Release} */
    const { releasedAt } = await (override
      ? api.post("/v1/releases", { ...request, override: { reason: override.reason } }, `release-${override.id}-${vin}`)
      : api.post("/v1/releases", request, `release-${verificationId}`));
    return { state: "released", releasedAt };
  } catch (error) {
    if (isRefusal(error, "VEHICLE_ALREADY_RELEASED")) return { state: "released by another" };
    if (isRefusal(error, "LICENCE_REQUIRED")) return { state: "open", needsLicence: true };
    if (!(error instanceof ApiError) || ![400, 403, 404, 409].includes(error.status)) throw error;
    return { state: "open", refusal: refusalOf(error) };
  }
}

/**
 * @param {Api} api
 * @param {Car} car
 * @returns {Promise<Outcome>}
 */
export async function withdraw(api, { verificationId, vin, authorizationId }) {
  if (!verificationId) {
    // An override has no approval to end, but a release whose answer was lost may have got through.
    /** @type {ReleasePage} */
    const { items } = await api.get("/v1/releases", { vin });
    const stands = items.some((made) => made.authorizationId === authorizationId && !made.voidedAt);
    return { state: stands ? "to be voided" : "stays" };
  }
  try {
    await api.post(path`/v1/verifications/${verificationId}/withdraw`, undefined, `withdraw-${verificationId}`);
  } catch (error) {
    if (isRefusal(error, "VEHICLE_ALREADY_RELEASED")) return { state: "to be voided" };
    // One that the server no longer has approves nothing.
    if (!isRefusal(error, "VERIFICATION_NOT_FOUND")) throw error;
  }
  return { state: "stays" };
}

/**
 * In the page's language, if it has words for that error.
 *
 * @param {ApiError} error
 * @returns {Refusal}
 */
export function refusalOf({ code, message, problem: { blockers = [] } }) {
  const keys = blockers.length ? ["denial.VEHICLE_ON_HOLD"] : [`gate.refused.${code}`, `denial.${code}`];
  const key = keys.find(hasText);
  return { cause: key ? t(key) : message, lines: blockers };
}
