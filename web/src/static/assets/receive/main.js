/** @import { Shipment } from "#api" */
/** @import { Child } from "../common/dom.js" */
import { byId, el, fill, focusHeading } from "../common/dom.js";
import { fetchJson, isRefusal } from "../common/http.js";
import { languageMenu, t } from "../common/texts.js";
import { button, errorNotice, notice } from "../common/widgets.js";
import { Draft } from "./draft.js";
import { shipmentView } from "./shipment.js";

const POLL_MS = 10_000;

/** The secret is in the fragment, which a browser sends to no server or log. A mail program may add punctuation to it. */
const token = new URLSearchParams(location.hash.slice(1)).get("link")?.match(/[\w-]{1,100}/)?.[0];
const draft = new Draft();
let shown = "";
/** Rises with each word that is sent, so that an older look cannot overwrite its answer. */
let sent = 0;

document.title = `${t("receiver.title")} · Handover`;
addEventListener("hashchange", () => location.reload());
document.addEventListener("visibilitychange", follow);
setInterval(follow, POLL_MS);
await look();

/** It leaves the page alone while someone types. */
async function follow() {
  if (shown && !document.hidden && !document.activeElement?.matches("textarea, select")) await look();
}

async function look() {
  if (!token) return showEnded();
  const before = sent;
  try {
    const shipment = await post("/v1/receiver/shipment", {});
    if (sent === before && JSON.stringify(shipment) !== shown) showShipment(shipment);
  } catch (error) {
    if (isRefusal(error, "RECEIVER_LINK_NOT_FOUND")) showEnded();
    else if (!shown)
      show(
        el("h1", {}, t("receiver.title")),
        errorNotice(error),
        button(t("receiver.tryAgain"), look, { kind: "primary" }),
      );
  }
}

async function send() {
  sent++;
  try {
    const shipment = await post("/v1/receiver/receipts", { name: draft.name.trim(), vehicles: draft.words() });
    draft.clear();
    showShipment(shipment, notice("good", t("receiver.recorded"), el("p", {}, t("receiver.recordedAdvice"))));
  } catch (error) {
    if (isRefusal(error, "RECEIVER_LINK_NOT_FOUND")) return showEnded();
    if (!isRefusal(error, "RECEIVER_LINK_ENDED") && !isRefusal(error, "VEHICLE_NOT_UNDER_WAY")) throw error;
    showShipment(await post("/v1/receiver/shipment", {}), notice("bad", t("receiver.changedMeanwhile")));
  }
  focusHeading(byId("app"));
  scrollTo(0, 0);
}

/**
 * @param {Shipment} shipment
 * @param {Child} [headline]
 */
function showShipment(shipment, headline) {
  const typing = document.activeElement?.matches("input[name=name]");
  shown = JSON.stringify(shipment);
  show(el("h1", {}, t("receiver.title")), headline, ...shipmentView(shipment, draft, send));
  const name = document.querySelector("input[name=name]");
  if (typing && name instanceof HTMLInputElement) {
    name.focus({ preventScroll: true });
    name.setSelectionRange(name.value.length, name.value.length);
  }
}

function showEnded() {
  shown = "";
  show(el("h1", {}, t("receiver.ended")), el("p", {}, t("receiver.endedAdvice")));
}

/** @param {...Child} body */
function show(...body) {
  const top = el("div", { class: "row spread" }, el("p", { class: "brand" }, "Handover"), languageMenu());
  fill(byId("app"), el("main", { class: "narrow stack receive" }, top, ...body));
}

/**
 * @param {string} path
 * @param {object} body
 * @returns {Promise<Shipment>}
 */
function post(path, body) {
  return fetchJson(path, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ token, ...body }),
  });
}
