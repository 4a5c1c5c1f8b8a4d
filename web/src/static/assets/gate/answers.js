/** @import { Release, Verification } from "#api" */
/** @import { Api } from "../common/api.js" */
/** @import { Question } from "./questions.js" */
import { ApiError, isRefusal, path } from "../common/http.js";
import { denialOf } from "./verdict.js";

/**
 * What came of a guard's answer. A call whose outcome is unknown throws, and may be sent again.
 *
 * @typedef {{ is: "released", release: Release }
 *   | { is: "refused", refusal: Question["refusal"] }
 *   | { is: "withdrawn" | "released before" }} Outcome
 */

/**
 * @param {Api} api
 * @param {Verification} approval
 * @returns {Promise<Outcome>}
 */
export async function release(api, { verificationId, vin, authorizationId, holderId }) {
  try {
    // The dispatcher may have voided the phone since, which a site without `requireVerification` would not notice.
    /** @type {Verification} */
    const latest = await api.get(path`/v1/verifications/${verificationId}`);
    if (latest.status !== "approved") return { is: "refused", refusal: denialOf(latest) };
    const request = { vin, authorizationId, holderId, releaseMethod: "web_verifier" };
    return { is: "released", release: await api.post("/v1/releases", request, `release-${verificationId}`) };
  } catch (error) {
    if (isRefusal(error, "VEHICLE_ALREADY_RELEASED")) return { is: "released before" };
    if (isRefusal(error, "VERIFICATION_REQUIRED"))
      return { is: "refused", refusal: { cause: "The phone must be checked again.", lines: [] } };
    if (!(error instanceof ApiError) || ![400, 403, 404, 409].includes(error.status)) throw error;
    return { is: "refused", refusal: { cause: error.message, lines: error.problem.blockers ?? [] } };
  }
}

/**
 * @param {Api} api
 * @param {Verification} approval
 * @returns {Promise<Outcome>}
 */
export async function withdraw(api, { verificationId }) {
  try {
    await api.post(path`/v1/verifications/${verificationId}/withdraw`, undefined, `withdraw-${verificationId}`);
  } catch (error) {
    if (isRefusal(error, "VEHICLE_ALREADY_RELEASED")) return { is: "released before" };
    // One that the server no longer has approves nothing.
    if (!isRefusal(error, "VERIFICATION_NOT_FOUND")) throw error;
  }
  return { is: "withdrawn" };
}
