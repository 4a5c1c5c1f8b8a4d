import { el, fill } from "../../common/dom.js";

/**
 * A bar with a line that says what is going on.
 *
 * @param {string} doing
 */
export function progressBar(doing) {
  const bar = el("progress", { "aria-label": doing });
  const line = el("p", { class: "muted", role: "status" }, `${doing}…`);
  return {
    element: el("div", { class: "progress" }, line, bar),
    /**
     * @param {number} done
     * @param {number} total
     */
    show(done, total) {
      Object.assign(bar, { max: total, value: done });
      fill(line, `${doing}: ${done.toLocaleString()} of ${total.toLocaleString()}`);
    },
  };
}
