/** @import { LicenceCheck } from "#api" */
/** @import { Departure } from "./departure.js" */
/** @import { Visit } from "./visits.js" */
import { el } from "../common/dom.js";
import { ApiError } from "../common/http.js";
import { t } from "../common/texts.js";
import { refusalOf } from "./answers.js";
import { cameraButton } from "./camera.js";
import { partyOf } from "./party.js";
import { alarm, chirp } from "./sounds.js";

/**
 * Whether a licence stands in the way: the site wants one, or one was scanned and was wrong.
 *
 * @param {Visit} visit
 */
export function needsLicence({ requireLicence, passage }) {
  const licence = passage?.licence;
  return licence ? licence.result !== "match" && !licence.waived : Boolean(requireLicence);
}

/** @param {Departure} departure */
export function showLicenceStep(departure) {
  const { gate, passage, visit } = departure;
  const { licence } = passage;
  const waive = () => {
    if (licence) licence.waived = true;
    departure.show();
  };
  const others = [
    cameraButton(gate, "licence"),
    { label: t("gate.didNotLeave"), run: () => departure.end("finish") },
    !visit.requireLicence && { label: t("gate.licence.waive"), run: waive },
  ];
  if (licence) {
    const isExpired = licence.result === "expired";
    const lead = t(isExpired ? "gate.licence.expired" : "gate.licence.mismatch");
    const advice = t(isExpired ? "gate.licence.expiredAdvice" : "gate.licence.mismatchAdvice");
    departure.ask({ look: "stop", title: t("gate.doNotRelease"), lead, others }, el("p", {}, advice));
  } else {
    const lead = passage.party.driverName ?? t("gate.unnamedDriver");
    departure.ask(
      { look: "wait", title: t("gate.licence.title"), lead, others },
      el("p", {}, t("gate.licence.how"), " ", t("gate.licence.notForgery")),
      partyOf(passage),
    );
  }
  gate.listen({
    vin: () => {
      alarm();
      gate.remind(t("gate.licence.first"));
    },
  });
}

/**
 * The barcode goes to the server, and only the result stays on the tablet.
 *
 * @param {Departure} departure
 * @param {string} barcode
 */
export async function compareLicence(departure, barcode) {
  const { authorizationId, holderId } = departure.open[0] ?? {};
  try {
    /** @type {LicenceCheck} */
    const check = await departure.gate.api.search("/v1/licence-checks", { authorizationId, holderId, barcode });
    if (!departure.open.length) return;
    departure.passage.licence = check;
    if (check.result === "match") chirp();
    departure.show();
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    alarm();
    departure.gate.remind(error.status === 400 ? t("gate.licence.unreadable") : refusalOf(error).cause);
  }
}
