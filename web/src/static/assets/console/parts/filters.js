/** @import { Child } from "../../common/dom.js" */
/** @import { Entries } from "../../common/form.js" */
/** @import { Context } from "../frame/router.js" */
import { el } from "../../common/dom.js";
import { form } from "../../common/form.js";
import { addressOf } from "./address.js";

/**
 * Fields that narrow a list, and keep their values in its address.
 *
 * @param {Context} context
 * @param {string} view
 * @param {(entries: Entries) => Promise<Record<string, string | undefined>>} read throws to complain at a field
 * @param {...Child} fields
 */
export function filters({ query, reload }, view, read, ...fields) {
  const element = form(
    {
      submit: "Filter",
      beside: query.size > 0 && el("a", { class: "button quiet", href: `#/${view}` }, "Remove filters"),
      onSubmit: async (entries) => {
        const address = addressOf(view, await read(entries));
        if (address === location.hash) await reload();
        else location.hash = address;
      },
    },
    ...fields,
  );
  element.className = "filters";
  element.role = "search";
  return element;
}
