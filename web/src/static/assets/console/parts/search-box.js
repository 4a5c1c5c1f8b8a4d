/** @import { Context } from "../frame/router.js" */
import { el } from "../../common/dom.js";
import { icon } from "../../common/icons.js";
import { addressOf } from "./address.js";

/**
 * Narrows a list by a text, which it keeps in the address as `q`.
 *
 * @param {Context} context
 * @param {string} view such as `permits`
 * @param {string} placeholder what can be searched for
 */
export function searchBox({ query, reload }, view, placeholder) {
  const input = el("input", {
    class: "input",
    type: "search",
    value: query.get("q"),
    maxlength: 200,
    "aria-label": `Search ${view}`,
    placeholder,
  });
  /** @param {Event} event */
  const onsubmit = (event) => {
    event.preventDefault();
    const address = addressOf(view, { ...Object.fromEntries(query), q: input.value.trim() });
    if (address === location.hash) void reload();
    else location.hash = address;
  };
  return el(
    "form",
    { class: "joined", role: "search", onsubmit },
    input,
    el("button", { class: "button" }, icon("search"), "Search"),
  );
}
