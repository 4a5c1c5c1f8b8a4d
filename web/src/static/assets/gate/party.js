/** @import { CodeDelivery, NamedCarrier } from "#api" */
/** @import { Passage } from "./visits.js" */
import { el } from "../common/dom.js";
import { icon } from "../common/icons.js";
import { locale, t } from "../common/texts.js";

const DAY_MS = 24 * 60 * 60_000;

/** @param {NamedCarrier} carrier */
export function carrierLine({ name, usdotNumber }) {
  return `${name} · ${usdotNumber ? `USDOT\u00a0${usdotNumber}` : t("gate.party.noUsdot")}`;
}

/**
 * Whom the guard should see standing there, and how much the checks so far say about that.
 *
 * @param {Passage} passage
 */
export function partyOf({ party: { driverName, carrier, brokerName, codeDelivery }, override, licence }) {
  return el(
    "div",
    { class: "party" },
    carrier && el("p", {}, el("strong", {}, carrierLine(carrier))),
    brokerName && el("p", {}, t("gate.party.broker", { broker: brokerName })),
    doubt(driverName ? t("gate.party.checkId") : t("gate.party.noName")),
    override && doubt(t("gate.party.override", { reason: override })),
    codeDelivery && deliveryLine(codeDelivery),
    licence?.result === "match" && el("p", {}, t("gate.licence.matches"), " ", t("gate.licence.notForgery")),
    licence?.result === "match" &&
      licence.newOnFile &&
      doubt(t("gate.licence.newOnFile", { date: dateOf(licence.onFileSince) })),
    licence?.waived && doubt(t("gate.licence.waived")),
  );
}

/** @param {CodeDelivery} delivery */
function deliveryLine({ phoneSince }) {
  if (!phoneSince) return el("p", {}, t("gate.party.byDispatcher"));
  const text = t("gate.party.texted", { date: dateOf(phoneSince) });
  return isRecent(phoneSince) ? doubt(text) : el("p", {}, text);
}

/** @param {string} text */
function doubt(text) {
  return el("p", { class: "doubt" }, icon("warn"), el("span", {}, text));
}

/** @param {string} instant */
function isRecent(instant) {
  return Date.now() - Date.parse(instant) < DAY_MS;
}

/** @param {string} instant */
function dateOf(instant) {
  const timeStyle = isRecent(instant) ? "short" : undefined;
  return new Date(instant).toLocaleString(locale, { dateStyle: "medium", timeStyle });
}
