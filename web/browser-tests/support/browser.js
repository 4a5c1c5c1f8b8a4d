import assert from "node:assert/strict";
import { after } from "node:test";
import { chromium } from "playwright-core";
import { SERVER } from "./api.js";

export const DESKTOP = { width: 1280, height: 800 };
export const TABLET = { width: 1024, height: 700 };
export const PHONE = { width: 360, height: 740 };

/** Markup that would show as an image, and break the page's policy, if it were ever parsed. */
export const MARKUP = `<img src=x onerror="alert(1)"><b>bold</b>`;

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
after(() => browser.close());

/**
 * Opens a page on a device of its own. The test fails if that page throws, breaks its policy or asks for what is not under the server's address.
 *
 * @param {import("node:test").TestContext} t
 * @param {string} address a path, or a link that the server made
 * @param {string[]} harmless faults that do not count
 */
export async function open(t, address, viewport = DESKTOP, harmless = []) {
  // A zone off UTC by a fraction of an hour exposes times that are read or sent in the wrong one.
  const context = await browser.newContext({
    baseURL: SERVER,
    viewport,
    locale: "en-US",
    timezoneId: "Asia/Kolkata",
    reducedMotion: "reduce",
  });
  const faults = [];
  context.on("weberror", (error) => faults.push(error.error().stack));
  context.on(
    "request",
    (request) =>
      byAddress(request.url()).startsWith(`${byAddress(SERVER)}/`) || faults.push(`Asked for ${request.url()}`),
  );
  await context.exposeFunction("reportViolation", (violation) => faults.push(violation));
  await context.addInitScript(() =>
    addEventListener("securitypolicyviolation", (event) =>
      window.reportViolation(`Broke ${event.violatedDirective}: ${event.blockedURI}`),
    ),
  );
  t.after(async () => {
    await context.close();
    assert.deepEqual(
      faults.filter((fault) => !harmless.includes(fault)),
      [],
    );
  });
  const page = await context.newPage();
  await page.goto(address.startsWith("/") ? SERVER + address : address);
  return page;
}

/** The links for passkeys name a loopback server as `localhost`. */
function byAddress(url) {
  return url.replace("//localhost:", "//127.0.0.1:");
}

/** Opens a page and signs in. */
export async function openAs(t, login, address = "/console", viewport = DESKTOP) {
  const page = await open(t, address, viewport);
  await signIn(page, login);
  await button(page, "Sign out").waitFor();
  return page;
}

export async function signIn(page, login) {
  await submit(page, "Sign in", { "Client ID": login.id, Secret: login.secret });
}

/** What can be used now: an open dialog, or else the page. */
function front(page) {
  return page.locator("dialog[open], body:not(:has(dialog[open]))").last();
}

export function button(page, name) {
  return front(page).getByRole("button", { name, exact: true });
}

export function link(page, name) {
  return page.getByRole("link", { name, exact: true });
}

export function field(page, label) {
  return front(page).getByLabel(label, { exact: true });
}

/** Fills fields by their labels and presses a button. */
export async function submit(page, name, values = {}) {
  for (const [label, value] of Object.entries(values)) await field(page, label).fill(value);
  await button(page, name).click();
}

/** Waits until the text is visible. */
export async function sees(within, text) {
  await within.getByText(text).filter({ visible: true }).first().waitFor();
}

export async function seesHeading(page, name) {
  await page.getByRole("heading", { name, exact: true }).waitFor();
}

/** Waits until a field is marked as wrong, and gives what a screen reader would say about it. */
export async function complaintAt(input) {
  await input.and(input.page().locator("[aria-invalid=true]")).waitFor();
  return input.evaluate((element) => element.ariaDescribedByElements[0].textContent);
}

/** Waits until {@link MARKUP} is visible as text, and checks that none of it became elements. */
export async function seesMarkupAsText(page) {
  await sees(page, MARKUP);
  assert.equal(await page.locator("img[src=x], b").count(), 0);
}

/** Checks that no company, key or record shows by its UUID. */
export async function seesNoId(page) {
  assert.doesNotMatch(await page.locator("body").innerText(), /[0-9a-f]{8}(-[0-9a-f]{4}){3}-|vecu_/);
}

/** A vehicle's timeline, newest first, each moment as its lines without the time. */
export async function timelineOf(page) {
  const moments = page.getByRole("region", { name: "Timeline" }).getByRole("listitem");
  await moments.first().waitFor();
  assert.equal(await moments.locator("time").count(), await moments.count());
  return moments.evaluateAll((items) =>
    items.map((item) => [...item.querySelectorAll("strong, p")].map((line) => line.textContent)),
  );
}
