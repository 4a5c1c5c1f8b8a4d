/** @import { Child } from "../common/dom.js" */
/** @import { Held } from "./store.js" */
import { el, fill } from "../common/dom.js";
import { form } from "../common/form.js";
import { button, notice, openDialog } from "../common/widgets.js";
import { card, titleOf } from "./card.js";
import { refresh, remove } from "./issuer.js";
import { show, showMessage } from "./screen.js";
import { allHeld } from "./store.js";

/**
 * Shows what the phone holds at once, and then asks the server whether it still stands.
 *
 * @param {Child} [news]
 */
export async function showHome(news) {
  const held = await allHeld();
  if (!held.length) {
    return showMessage({
      tone: "neutral",
      symbol: "phone",
      title: "No pickups yet",
      text: "Open the link from your dispatcher in this browser, and the pickup will appear here.",
    });
  }
  const warning = el("div", { role: "status" });
  const list = el("div", { class: "stack" }, held.map(removableCard));
  const atTheGate = held.some(({ status, summary }) => status === "active" && summary.pickup);
  show(
    el("h1", {}, "My pickups"),
    news,
    atTheGate && el("p", { class: "muted" }, "At the gate, point this phone’s camera at the guard’s QR code."),
    warning,
    list,
  );

  const checks = await Promise.allSettled(held.map(refresh));
  if (checks.some(({ status }) => status === "rejected")) {
    fill(warning, notice("warn", "Could not check for changes", el("p", {}, "This is what the phone last knew.")));
  }
  const fresh = await allHeld();
  // Redrawing an unchanged list would take the keyboard's focus away.
  if (JSON.stringify(fresh) !== JSON.stringify(held)) fill(list, fresh.map(removableCard));
}

/** @param {Held} held */
function removableCard(held) {
  const about = [titleOf(held.summary), held.summary.pickup?.vin].join(" ").trim();
  return card(
    held,
    el(
      "div",
      { class: "row" },
      button("Remove", () => confirmRemoval(held), { kind: "danger", about }),
    ),
  );
}

/** @param {Held} held */
function confirmRemoval(held) {
  const dialog = openDialog(
    "Remove from this phone?",
    el("p", {}, "You will not be able to show it at a gate. To get it back, ask your dispatcher for a new link."),
    form({
      submit: "Remove",
      kind: "danger",
      beside: button("Keep it", () => dialog.close()),
      onSubmit: async () => {
        await remove(held);
        dialog.close();
        await showHome();
      },
    }),
  );
}
