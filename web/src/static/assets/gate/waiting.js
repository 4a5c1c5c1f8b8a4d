/** @import { Verification } from "#api" */
/** @import { Gate } from "./gate.js" */
/** @import { Visit } from "./visits.js" */
import { el, fill } from "../common/dom.js";
import { ApiError, isRefusal, path } from "../common/http.js";
import { drawQr } from "../common/qr.js";
import { t } from "../common/texts.js";
import { button, errorNotice, loading, notice } from "../common/widgets.js";
import { cameraButton } from "./camera.js";
import { obstacleOf } from "./expected.js";
import { vinLine } from "./gate.js";
import { askForOverride } from "./override.js";
import { carrierLine } from "./party.js";

const POLL_MS = 700;

/**
 * Shows the QR code until the driver's phone answers it, by its own signal or with a code for the tablet to read.
 *
 * @param {Gate} gate
 * @param {Visit} visit
 * @param {(visit: Visit) => unknown} onDecided
 */
export function showWaiting(gate, visit, onDecided) {
  const { verification, truck, allowOverride } = visit;
  const address = path`/v1/verifications/${verification.verificationId}`;
  const { image, toggle } = qrCodes(verification);
  const trouble = el("div");
  const override =
    allowOverride &&
    truck &&
    (gate.mayOverride
      ? button(
          t("gate.override.open"),
          () => askForOverride(truck, (passage) => leave(() => decide({ ...visit, passage }))),
          { kind: "large" },
        )
      : el("p", { class: "hint" }, t("gate.override.needsManager")));
  const leaving = gate.show(
    "waiting",
    image,
    el(
      "div",
      { class: "stack" },
      el("h1", {}, t("gate.waiting.title")),
      ...subjectOf(visit),
      el("p", { class: "hint" }, t("gate.waiting.how")),
      loading(t("gate.waiting.status")),
      trouble,
      cameraButton(gate, "code"),
      toggle,
      override,
      button(t("gate.cancel"), () => cancel(), { kind: "large" }),
      gate.inSandbox && sandboxHelp(verification),
    ),
  );
  let isDecided = false;
  gate.listen({
    code: passOn,
    vin: (vin) => [verification, ...(truck?.vehicles ?? [])].some((own) => own.vin === vin) || cancel(vin),
  });
  setTimeout(poll, POLL_MS);

  /** @param {Visit} decided */
  function decide(decided) {
    if (isDecided || leaving.aborted) return;
    isDecided = true;
    onDecided(decided);
  }

  async function look() {
    try {
      /** @type {Verification} */
      const latest = await gate.api.get(address);
      return latest;
    } catch (error) {
      if (!isRefusal(error, "VERIFICATION_NOT_FOUND")) throw error;
      return /** @satisfies {Verification} */ ({ ...verification, status: "expired" });
    }
  }

  async function poll() {
    if (isDecided || leaving.aborted) return;
    try {
      const latest = await look();
      if (latest.status !== "pending") return decide({ ...visit, verification: latest });
      fill(trouble);
    } catch (error) {
      if (!trouble.hasChildNodes()) fill(trouble, errorNotice(error, el("p", {}, t("gate.stillTrying"))));
    }
    setTimeout(poll, POLL_MS);
  }

  /** @param {string} code */
  async function passOn(code) {
    try {
      decide({ ...visit, verification: await gate.api.post(`${address}/offline-code`, { code }) });
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      // If it was answered meanwhile, the next look shows how.
      if (error.status !== 409) gate.remind(error.status === 400 ? t("gate.waiting.badCode") : error.message);
    }
  }

  /** @param {string} [nextVin] */
  function cancel(nextVin) {
    return leave(() => {
      gate.visits.close(visit);
      gate.startOver(nextVin);
    });
  }

  /**
   * The phone may have been approved since the last look, and that approval must be ended like any other.
   *
   * @param {() => void} otherwise
   */
  async function leave(otherwise) {
    const latest = await look().catch(() => verification);
    if (isDecided || leaving.aborted) return;
    if ([latest, ...(latest.vehicles ?? [])].some(({ status }) => status === "approved"))
      decide({ ...visit, verification: latest });
    else otherwise();
  }
}

/** @param {Visit} visit */
function subjectOf({ verification, truck }) {
  const vehicles = truck?.vehicles ?? [];
  const isLoad = vehicles.length > 1;
  return [
    el("p", {}, isLoad ? t("gate.expected.vehicles", { count: vehicles.length }) : vinLine(verification.vin)),
    truck && el("p", {}, carrierLine(truck.carrier)),
    ...vehicles.map((vehicle) => {
      const obstacle = obstacleOf(vehicle);
      return obstacle && notice("bad", obstacle.cause, vinLine(vehicle.vin));
    }),
  ];
}

/**
 * A phone's camera opens the web wallet. A wallet app needs the whole request, in a denser code.
 *
 * @param {Verification} verification
 */
function qrCodes({ qrCode, walletAppQrCode }) {
  const image = el("img", { class: "qr", src: qrCode, alt: t("gate.waiting.qr") });
  const toggle = button(t("gate.waiting.forApp"), flip, { kind: "large" });
  let isForApp = false;
  function flip() {
    isForApp = !isForApp;
    drawQr(image, (isForApp ? walletAppQrCode : qrCode) ?? "");
    image.alt = t(isForApp ? "gate.waiting.appQr" : "gate.waiting.qr");
    fill(toggle, t(isForApp ? "gate.waiting.forCamera" : "gate.waiting.forApp"));
    image.scrollIntoView({ block: "nearest" });
  }
  return { image, toggle: walletAppQrCode && toggle };
}

/** @param {Verification} verification */
function sandboxHelp({ walletUrl }) {
  return el(
    "details",
    { class: "small" },
    el("summary", {}, t("gate.waiting.noPhone")),
    el("p", {}, t("gate.waiting.otherBrowser")),
    el("code", {}, walletUrl),
  );
}
