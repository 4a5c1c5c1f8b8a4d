/** @import { Child } from "../../common/dom.js" */
import { el, fill } from "../../common/dom.js";
import { button, errorNotice } from "../../common/widgets.js";

/**
 * @template T
 * @typedef {{ items: T[], nextToken?: string }} Page
 */

/**
 * @template T
 * @typedef {object} Listing
 * @property {string} name
 * @property {Record<string, (item: T) => Child>} columns by heading. The heading `Actions` is for screen readers only.
 * @property {(nextToken?: string) => Promise<Page<T>>} load
 * @property {(item: T) => boolean} [standsOut]
 * @property {HTMLElement} empty
 */

/**
 * A table of a list's first page, with a button for each further one.
 *
 * @template T
 * @param {Listing<T>} listing
 */
export async function pagedTable({ name, columns, load, standsOut, empty }) {
  const first = await load();
  if (!first.items.length) return el("div", { class: "card" }, empty);

  const headings = Object.keys(columns).map((heading) =>
    el("th", { scope: "col" }, el("span", { class: heading === "Actions" && "visually-hidden" }, heading)),
  );
  const body = el("tbody");
  const footer = el("div", { class: "table-footer" });
  append(first);
  return el(
    "div",
    { class: "card table" },
    el("table", { "aria-label": name }, el("thead", {}, el("tr", {}, headings)), body),
    footer,
  );

  /** @param {Page<T>} page */
  function append({ items, nextToken }) {
    const rows = items.map((item) =>
      el(
        "tr",
        { tabindex: -1, class: standsOut?.(item) && "stands-out" },
        Object.entries(columns).map(([heading, cell]) => el("td", { "data-label": heading }, cell(item))),
      ),
    );
    body.append(...rows);
    fill(footer, nextToken && button("Show more", () => more(nextToken)));
    return rows;
  }

  /** @param {string} nextToken */
  async function more(nextToken) {
    fill(footer, el("p", { class: "muted", role: "status" }, "Loading…"));
    try {
      append(await load(nextToken))[0]?.focus({ preventScroll: true });
    } catch (error) {
      fill(
        footer,
        errorNotice(
          error,
          button("Try again", () => more(nextToken), { kind: "compact" }),
        ),
      );
    }
  }
}

/**
 * Every row of a list that is known to be short.
 *
 * @template T
 * @param {(nextToken?: string) => Promise<Page<T>>} load
 */
export async function allPages(load) {
  let page = await load();
  const items = [...page.items];
  while (page.nextToken) {
    page = await load(page.nextToken);
    items.push(...page.items);
  }
  return items;
}
