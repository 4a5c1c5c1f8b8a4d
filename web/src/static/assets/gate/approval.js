/** @import { Release, Verification } from "#api" */
/** @import { Gate } from "./gate.js" */
import { el } from "../common/dom.js";
import { ApiError, isRefusal, path } from "../common/http.js";
import { time } from "../common/time.js";
import { bullets, showDenial, showVerdict } from "./verdict.js";

/** As long as the server honours an approval. A green screen must not wait for whoever comes next. */
const APPROVAL_MS = 15 * 60_000;

/**
 * Shows an approval with its one button, and whatever pressing it leads to.
 *
 * @param {Gate} gate
 * @param {Verification} verification
 * @param {() => Promise<void>} checkAgain
 */
export function showApproval(gate, verification, checkAgain) {
  const { verificationId, vin, authorizationId, holderId, driverName, makeModel } = verification;
  const driver = driverName ?? "The driver on the permit";
  const releasing = { label: "Release vehicle", run: release };
  const checking = { label: "Check again", run: checkAgain };
  /** @type {Release | undefined} */
  let released;

  const leaving = showVerdict(
    gate,
    { look: "go", title: "Approved", lead: driver, vin, action: releasing },
    el("p", {}, `may take ${makeModel ? `the ${makeModel}` : "this vehicle"}`),
    !driverName && el("p", {}, "No name is on file to compare with a photo ID."),
  );
  const staleAt = Date.now() + APPROVAL_MS;
  // A single long timer would stand still while the tablet sleeps.
  const watch = setInterval(() => {
    if (Date.now() < staleAt) return;
    const lead = "This approval is over 15 minutes old.";
    showVerdict(gate, { look: "wait", title: "Too long ago", lead, vin, action: checking });
  }, 1000);
  leaving.addEventListener("abort", () => clearInterval(watch));

  async function release() {
    // The dispatcher may have voided the phone since, which a site without `requireVerification` would not notice.
    /** @type {Verification} */
    const latest = await gate.api.get(path`/v1/verifications/${verificationId}`);
    if (latest.status !== "approved") return showDenial(gate, latest, checkAgain);
    try {
      released = await gate.api.post("/v1/releases", { vin, authorizationId, holderId, releaseMethod: "web_verifier" });
      showVerdict(
        gate,
        { look: "done", title: "Released", lead: "Open the gate.", vin, action: releasing },
        whenAndWho(),
      );
    } catch (error) {
      showRefusal(error);
    }
  }

  /** @param {unknown} error */
  function showRefusal(error) {
    if (!(error instanceof ApiError) || ![403, 404, 409].includes(error.status)) throw error;
    const { message: lead, problem } = error;
    if (isRefusal(error, "VEHICLE_ALREADY_RELEASED")) {
      const once = released ? "You released it from this tablet." : "Someone else has released it.";
      showVerdict(gate, { look: "wait", title: "Already released", lead: once, vin, action: checking }, whenAndWho());
    } else {
      const blockers = bullets(problem.blockers ?? []);
      showVerdict(gate, { look: "stop", title: "Do not release", lead, vin, action: checking }, blockers);
    }
  }

  function whenAndWho() {
    return released && el("p", {}, driverName && `${driverName}, `, time(released.releasedAt));
  }
}
