/** @import { Choice } from "../../common/fields.js" */
import { el } from "../../common/dom.js";

/**
 * The console's address for a view. Filters live there, so that a link or the back button restores them.
 *
 * @param {string} view such as `permits`
 * @param {Record<string, string | undefined>} query empty values are left out
 */
export function addressOf(view, query) {
  const search = new URLSearchParams(Object.entries(query).flatMap(([name, value]) => (value ? [[name, value]] : [])));
  return search.size ? `#/${view}?${search}` : `#/${view}`;
}

/**
 * Links that narrow a list to one status.
 *
 * @param {string} view
 * @param {URLSearchParams} query
 * @param {Choice[]} statuses
 */
export function statusTabs(view, query, statuses) {
  const tabs = [{ value: "", label: "All" }, ...statuses].map(({ value, label }) => {
    const href = addressOf(view, { ...Object.fromEntries(query), status: value });
    return el("a", { href, "aria-current": value === (query.get("status") ?? "") && "true" }, label);
  });
  return el("nav", { class: "tabs", "aria-label": "Status" }, tabs);
}
