/** @import { Facility, StockVehicle } from "#api" */
/** @import { Context } from "../frame/router.js" */
import { el, fill } from "../../common/dom.js";
import { button } from "../../common/widgets.js";
import { clearMany, holdMany } from "./bulk-actions.js";

/**
 * The ticked rows of the stock list, and the bar that acts on them. It reaches only rows that the page shows.
 *
 * @param {Context} context
 * @param {Facility} facility
 */
export function selection(context, facility) {
  /** @type {Map<HTMLInputElement, StockVehicle>} */
  const rows = new Map();
  /** @type {HTMLInputElement | undefined} */
  let last;
  const all = el("input", { type: "checkbox" });
  const label = el("span", {}, "Select all shown");
  const ticked = () => [...rows].filter(([box]) => box.checked).map(([, vehicle]) => vehicle);
  const actions = el(
    "div",
    { class: "row", hidden: true },
    button("Put on hold", () => holdMany(context, facility, ticked()), { kind: "danger" }),
    button("Clear for release", () => clearMany(context, facility, ticked())),
  );
  all.addEventListener("change", () => {
    rows.forEach((_, box) => (box.checked = all.checked));
    update();
  });

  function update() {
    const { length } = ticked();
    all.checked = length > 0 && length === rows.size;
    all.indeterminate = length > 0 && length < rows.size;
    actions.hidden = length === 0;
    fill(label, length ? `${length} selected` : "Select all shown");
  }

  /**
   * With Shift, a tick reaches back to the one before it.
   *
   * @param {HTMLInputElement} box
   * @param {boolean} isRange
   */
  function tick(box, isRange) {
    const boxes = [...rows.keys()];
    const ends = [boxes.indexOf(box), boxes.indexOf(isRange && last ? last : box)];
    boxes.slice(Math.min(...ends), Math.max(...ends) + 1).forEach((each) => (each.checked = box.checked));
    last = box;
    update();
  }

  return {
    bar: el("div", { class: "row selection" }, el("label", { class: "choice" }, all, label), actions),
    /** @param {StockVehicle} vehicle */
    box(vehicle) {
      const box = el("input", { type: "checkbox", "aria-label": `Select ${vehicle.vin}` });
      box.addEventListener("click", (event) => tick(box, event.shiftKey));
      rows.set(box, vehicle);
      if (all.checked) update();
      return box;
    },
  };
}
