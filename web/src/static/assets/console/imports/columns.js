/** @import { ImportColumn, ImportKind } from "#api" */
import { el } from "../../common/dom.js";
import { count, folded, panel } from "../parts/layout.js";

/** @type {Record<ImportKind, Record<string, string>>} */
const FIELDS = {
  stock: {
    vin: "VIN",
    status: "Status",
    hold: "Can hold",
    carrier: "Carrier",
    reason: "Reason",
    reference: "Reference",
    until: "Until",
  },
  permits: {
    vin: "VIN",
    origin: "Pickup place",
    originStreet: "Pickup street",
    originCity: "Pickup city",
    originState: "Pickup state",
    originZip: "Pickup ZIP",
    destination: "Destination",
    destinationStreet: "Destination street",
    destinationCity: "Destination city",
    destinationState: "Destination state",
    destinationZip: "Destination ZIP",
    makeModel: "Make and model",
    year: "Year",
    make: "Make",
    model: "Model",
    driver: "Driver",
    driverId: "Driver's ID",
    order: "Transport order",
    key: "Your reference",
    load: "Load number",
    allowHold: "Allow a hold",
    authorizedBy: "Authorized by",
    until: "Until",
  },
};
const ALWAYS_SHOWN = 8;

/**
 * The file's columns, each with what it is read as. In a wide file, those that are not read are folded away.
 *
 * @param {ImportKind} kind
 * @param {ImportColumn[]} columns
 * @param {Record<string, string>} chosen the choices so far, as the API names columns
 * @param {(choices: Record<string, string>) => unknown} choose takes them all, after a change
 */
export function columnChoices(kind, columns, chosen, choose) {
  const cards = columns.map(({ heading, field, sample }, index) => {
    const name = heading || `Column ${index + 1}`;
    const select = el(
      "select",
      { class: "input", "aria-label": `Read ${name} as` },
      el("option", { value: "" }, "Not read"),
      Object.entries(FIELDS[kind]).map(([value, label]) => el("option", { value, selected: value === field }, label)),
    );
    select.addEventListener("change", () => choose(withChoice(chosen, `#${index + 1}`, select.value || "ignore")));
    const element = el(
      "div",
      { class: field ? "column read" : "column" },
      el("strong", {}, name),
      el("span", { class: "muted small" }, sample ?? "(empty)"),
      select,
    );
    return {
      element,
      isFolded: !field && columns.length > ALWAYS_SHOWN && columns.some((each) => each.field === "vin"),
    };
  });
  /** @param {boolean} isFolded */
  const grid = (isFolded) =>
    el(
      "div",
      { class: "column-grid" },
      cards.filter((card) => card.isFolded === isFolded).map((card) => card.element),
    );
  const unread = cards.filter((card) => card.isFolded).length;
  return panel(
    "Columns",
    undefined,
    grid(false),
    unread > 0 && folded(`${count(unread, "column")} not read`, grid(true)),
  );
}

/**
 * A column has one use. Several may hold or be ignored, and every other field has one.
 *
 * @param {Record<string, string>} chosen
 * @param {string} place
 * @param {string} field
 */
function withChoice(chosen, place, field) {
  /** @param {string} name */
  const others = (name) => (chosen[name] ?? "").split("|").filter((each) => each && each !== place);
  const kept = Object.keys(chosen).map((name) => [name, others(name).join("|")]);
  const places = ["hold", "ignore"].includes(field) ? [...others(field), place] : [place];
  return { ...Object.fromEntries(kept.filter(([, value]) => value)), [field]: places.join("|") };
}
