import assert from "node:assert/strict";

const MOST_TABS = 60;

/**
 * Tabs to a control as someone without a mouse would, and checks that it shows its focus.
 *
 * @param {import("playwright-core").Locator} control
 */
export async function tabTo(control) {
  await control.waitFor();
  for (let tabs = 0; !(await control.evaluate((element) => element === document.activeElement)); tabs++) {
    assert.ok(tabs < MOST_TABS, `Tab never reaches ${control}`);
    await control.page().keyboard.press("Tab");
  }
  assert.equal(
    await control.evaluate((element) => getComputedStyle(element).outlineStyle),
    "solid",
    `${control} hides its focus`,
  );
}

export async function press(control, key = "Enter") {
  await tabTo(control);
  await control.page().keyboard.press(key);
}

/** A line break in the text presses Enter. */
export async function type(control, text) {
  await tabTo(control);
  await control.page().keyboard.type(text);
}
