/** @import { Facility } from "#api" */
/** @import { Api } from "../../common/api.js" */
/** @import { Field } from "../../common/fields.js" */
import { el, fill, uniqueId } from "../../common/dom.js";
import { textField } from "../../common/fields.js";
import { words } from "../parts/typed.js";
import { findFacilities } from "./sites.js";

const SHOWN = 6;
const WORDS_SEARCHED = 8;
const PAUSE_MS = 150;

/**
 * A field for any origin, which suggests facilities as one types. A chosen one shows by its name, and is sent by its id.
 *
 * @param {Field} field
 * @param {Api} api
 */
export function siteField(field, api) {
  const list = el("ul", { id: uniqueId(), class: "suggestions", role: "listbox", "aria-label": "Facilities" });
  const element = textField(
    { hint: "Type a facility's name, or paste a street address or coordinates.", ...field },
    { role: "combobox", "aria-autocomplete": "list", "aria-controls": list.id, oninput, onkeydown, onblur: close },
  );
  const input = /** @type {HTMLInputElement} */ (element.querySelector("input"));
  input.after(el("div", { class: "suggestions-anchor" }, list));
  /** @type {Facility[]} */
  let shown = [];
  /** @type {Facility | undefined} */
  let chosen;
  let active = -1;
  let turn = 0;
  close();
  return element;

  function oninput() {
    chosen = undefined;
    const mine = ++turn;
    setTimeout(async () => {
      // Suggestions are only a help, so a failure shows none and the text is still sent.
      const found = mine === turn ? await matching(api, input.value).catch(() => []) : [];
      if (mine === turn) show(found);
    }, PAUSE_MS);
  }

  /** @param {Event} event */
  function onkeydown(event) {
    if (!(event instanceof KeyboardEvent) || !shown.length) return;
    const marked = shown[active];
    if (event.key === "ArrowDown") highlight((active + 1) % shown.length);
    else if (event.key === "ArrowUp") highlight((active <= 0 ? shown.length : active) - 1);
    else if (event.key === "Enter" && marked) choose(marked);
    else if (event.key === "Escape") close();
    else return;
    event.preventDefault();
  }

  /** @param {Facility[]} facilities */
  function show(facilities) {
    shown = facilities;
    fill(list, facilities.map(option));
    list.hidden = !facilities.length;
    input.ariaExpanded = String(!list.hidden);
    highlight(-1);
  }

  function close() {
    turn++;
    show([]);
  }

  /** @param {Facility} facility */
  function option(facility) {
    // The field must keep the focus, or the list would close before the click.
    const onmousedown = (/** @type {Event} */ event) => event.preventDefault();
    return el(
      "li",
      { id: uniqueId(), role: "option", onmousedown, onclick: () => choose(facility) },
      el("strong", {}, facility.name),
      " ",
      el("span", { class: "muted" }, facility.address),
    );
  }

  /** @param {number} index */
  function highlight(index) {
    active = index;
    [...list.children].forEach((item, at) => (item.ariaSelected = String(at === index)));
    const marked = list.children[index];
    if (marked) input.setAttribute("aria-activedescendant", marked.id);
    else input.removeAttribute("aria-activedescendant");
  }

  /** @param {Facility} facility */
  function choose(facility) {
    chosen = facility;
    input.value = facility.name;
    input.form?.addEventListener("formdata", sendId);
    close();
  }

  /** @param {FormDataEvent} event */
  function sendId({ formData }) {
    if (chosen) formData.set(field.name, chosen.facilityId);
  }
}

/**
 * The facilities that have every word in their name, address or id. A whole id or address needs no suggestion.
 *
 * @param {Api} api
 * @param {string} text
 */
async function matching(api, text) {
  const and = words(text)
    .slice(0, WORDS_SEARCHED)
    .map((includes) => ({ or: [{ name: { includes } }, { address: { includes } }, { facilityId: { includes } }] }));
  const found = and.length ? await findFacilities(api, { and }, SHOWN) : [];
  return found.some(({ facilityId, address }) => [facilityId, address].includes(text.trim())) ? [] : found;
}
