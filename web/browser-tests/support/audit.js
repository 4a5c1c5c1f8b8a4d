import axe from "axe-core";
import assert from "node:assert/strict";
import { join } from "node:path";
import { PHONE } from "./browser.js";

/** Just wide enough for the console's sidebar, which leaves its content little room. */
const CRAMPED = { width: 900, height: 700 };

/**
 * Checks what a page shows now, at its own size and at 360 px: axe finds nothing, and nothing sticks out sideways.
 *
 * @param {import("playwright-core").Page} page
 * @param {string} state names it in failures and screenshots
 */
export async function audit(page, state) {
  const own = page.viewportSize();
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  await page.setViewportSize(CRAMPED);
  assert.deepEqual(await page.evaluate(overhanging), [], `too wide on ${state}-${CRAMPED.width}`);
  for (const size of own.width === PHONE.width ? [own] : [PHONE, own]) {
    await page.setViewportSize(size);
    const name = `${state}-${size.width}`;
    if (process.env.SCREENSHOTS) {
      await page.screenshot({
        path: join(process.env.SCREENSHOTS, `${name}.png`),
        fullPage: !(await page.locator("dialog").count()),
      });
    }
    assert.deepEqual(await page.evaluate(violations), [], `axe on ${name}`);
    assert.deepEqual(await page.evaluate(overhanging), [], `too wide on ${name}`);
  }
}

async function violations() {
  const results = await window.axe.run({
    preload: false,
    resultTypes: ["violations"],
    rules: { "target-size": { enabled: true } },
  });
  return results.violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
}

function overhanging() {
  const scrolling = [document.documentElement, ...document.querySelectorAll("dialog, .card")];
  return scrolling
    .filter((element) => element.scrollWidth > element.clientWidth)
    .map((element) => element.cloneNode().outerHTML);
}
