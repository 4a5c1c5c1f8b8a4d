/** @import { Child } from "../common/dom.js" */
/** @import { Held } from "./store.js" */
/** @import { Truck } from "./trucks.js" */
import { el, fill } from "../common/dom.js";
import { form } from "../common/form.js";
import { t } from "../common/texts.js";
import { time } from "../common/time.js";
import { button, notice, openDialog } from "../common/widgets.js";
import { titleOf, truckCard } from "./card.js";
import { controlsFor, controlState } from "./controls.js";
import { remove } from "./issuer.js";
import { show, showMessage } from "./screen.js";
import { sendWaiting } from "./steps.js";
import { allHeld } from "./store.js";
import { hasSignal, news, sync } from "./sync.js";
import { canTake, trucksOf } from "./trucks.js";

/**
 * Shows what the phone holds at once, and then follows the server's word on it.
 *
 * @param {Child} [headline]
 */
export async function showHome(headline) {
  if (!(await allHeld()).length)
    return showMessage({ tone: "neutral", symbol: "phone", title: t("wallet.none"), text: t("wallet.noneAdvice") });
  show(el("h1", {}, t("wallet.myPickups")), headline, await pickups());
}

/** The cards, which keep themselves up to date for as long as they are on the page. */
export async function pickups() {
  const status = el("div", { class: "stack", role: "status" });
  const list = el("div", { class: "stack" });
  const all = el("div", { class: "stack" }, status, list);
  let drawn = "";
  await draw();
  news.addEventListener("change", follow);
  void sync();
  return all;

  function follow() {
    if (all.isConnected) void draw();
    else news.removeEventListener("change", follow);
  }

  async function draw() {
    const held = await allHeld();
    // Redrawing what has not changed would swallow a tap, and be read out again.
    const state = JSON.stringify([held, hasSignal(), controlState()], (name, value) =>
      name === "checkedAt" ? Boolean(value) : value,
    );
    if (state === drawn) return;
    drawn = state;
    const focused = document.activeElement?.getAttribute("data-key");
    const atTheGate = held.some(
      (each) => each.status === "active" && canTake(each, "PICKUP") && each.journey?.state !== "on_hold",
    );
    fill(status, waitingNotice(held), !hasSignal() && noSignalNotice(held));
    fill(
      list,
      atTheGate && el("p", { class: "muted" }, t("wallet.atTheGate")),
      trucksOf(held).map((truck) => truckCard(truck, controlsFor(truck, draw), removal(truck))),
    );
    const again = focused && list.querySelector(`[data-key="${CSS.escape(focused)}"]`);
    if (again instanceof HTMLElement) again.focus({ preventScroll: true });
  }
}

/** @param {Held[]} held */
function waitingNotice(held) {
  const steps = held.flatMap(({ waiting = [] }) => waiting).sort((a, b) => a.at - b.at);
  const taps = [...new Map(steps.map((step) => [step.id, step])).values()];
  const lines = taps.map(({ id, type, at }) => {
    const count = steps.filter((step) => step.id === id).length;
    return el(
      "li",
      {},
      `${t(`wallet.step.${type}`)}, ${t("wallet.vehicles", { count })}, `,
      time(new Date(at).toISOString()),
    );
  });
  return (
    taps.length > 0 &&
    notice(
      "info",
      t("wallet.waiting", { count: taps.length }),
      el("ul", {}, lines),
      !hasSignal() && el("p", {}, t("wallet.waitingAdvice")),
    )
  );
}

/** @param {Held[]} held */
function noSignalNotice(held) {
  const last = Math.max(...held.map(({ checkedAt, openedAt }) => checkedAt ?? openedAt));
  return notice(
    "warn",
    t("wallet.noSignal"),
    held.length > 0 && el("p", {}, `${t("wallet.lastKnown")} `, time(new Date(last).toISOString())),
  );
}

/** @param {Truck} truck */
function removal(truck) {
  const { summary, code } = truck[0];
  const about = [titleOf(summary, truck.length), summary.pickup?.vin].join(" ").trim();
  const control = button(t("wallet.remove"), () => confirmRemoval(truck), { kind: "danger", about });
  control.dataset.key = `${code} remove`;
  return el("div", { class: "row" }, control);
}

/** @param {Truck} truck */
function confirmRemoval(truck) {
  const { summary, code } = truck[0];
  const onTheRoad = truck.some(
    (held) => canTake(held, "DELIVERY") || (held.status === "released" && canTake(held, "PICKUP")),
  );
  const dialog = openDialog(
    t("wallet.removeTitle"),
    el("p", {}, t(onTheRoad ? "wallet.removeOnTheRoad" : "wallet.removeAdvice")),
    form({
      submit: t("wallet.remove"),
      kind: "danger",
      beside: button(t("wallet.keep"), () => dialog.close()),
      onSubmit: async () => {
        await sendWaiting();
        const all = (await allHeld()).filter((held) =>
          summary.loadId ? held.summary.loadId === summary.loadId : held.code === code,
        );
        if (all.some(({ waiting }) => waiting?.length)) throw new Error(t("wallet.removeLater"));
        await remove(all);
        dialog.close();
        await showHome();
      },
    }),
  );
}
