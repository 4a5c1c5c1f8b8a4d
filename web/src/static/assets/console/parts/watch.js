/** @import { Context } from "../frame/router.js" */

/**
 * Draws the view again when its data changes on the server. It rests while the tab is hidden or a dialog is open.
 *
 * @template T
 * @param {Context} context
 * @param {T} shown
 * @param {() => Promise<T>} load
 * @param {number} [everyMs]
 */
export function watch(context, shown, load, everyMs = 3000) {
  const isDue = () => !context.signal.aborted && !document.hidden && !document.querySelector("dialog[open]");
  setTimeout(async () => {
    // A look that fails is no news. The next one tries again.
    const latest = isDue() ? await load().catch(() => shown) : shown;
    if (isDue() && JSON.stringify(latest) !== JSON.stringify(shown)) await context.reload();
    if (!context.signal.aborted) watch(context, shown, load, everyMs);
  }, everyMs);
}
