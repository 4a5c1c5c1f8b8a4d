// Opens /docs on the server at HANDOVER_URL in Chromium. With SCREENSHOTS set to a folder, it saves what it sees.
import assert from "node:assert/strict";
import { execFile, execSync } from "node:child_process";
import { once } from "node:events";
import { createServer, request } from "node:http";
import { after, test } from "node:test";
import { promisify } from "node:util";
import { chromium } from "playwright-core";

/** @import { Locator, Page } from "playwright-core" */

const { HANDOVER_URL: server, HANDOVER_ADMIN_SECRET: adminSecret, SCREENSHOTS: screenshots } = process.env;
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execSync("command -v chromium", { encoding: "utf8" }).trim(),
});
after(() => browser.close());

// The page is opened through a proxy that adds a path prefix, where a link or a call that ignores the prefix fails.
const proxy = createServer((incoming, outgoing) => {
  const { url, method, headers } = incoming;
  if (!url.startsWith("/handover/")) return void outgoing.writeHead(404).end();
  const forwarded = request(server + url.slice("/handover".length), { method, headers }, (answer) =>
    answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
  );
  incoming.pipe(forwarded);
}).listen(0, "127.0.0.1");
await once(proxy, "listening");
after(() => proxy.close());
const base = `http://127.0.0.1:${proxy.address().port}/handover`;

/**
 * Runs a story on the page, and fails if the page asked another host for anything, broke its policy or logged an error.
 *
 * @param {string} name
 * @param {{ hash?: string, width?: number }} where
 * @param {(page: Page) => Promise<void>} story
 */
function onThePage(name, { hash = "", width = 1440 }, story) {
  test(name, async (t) => {
    const page = await browser.newPage({ viewport: { width, height: 900 }, reducedMotion: "reduce" });
    t.after(async () => {
      if (screenshots) await page.screenshot({ path: `${screenshots}/${name}.png` });
      await page.close();
    });
    page.setDefaultTimeout(60_000);
    const faults = [];
    await page.route(
      (url) => !url.href.startsWith(`${base}/`),
      (route) => {
        faults.push(`asked for ${route.request().url()}`);
        return route.abort();
      },
    );
    // A request that the policy stops never reaches the route above.
    await page.exposeFunction("reportViolation", (blocked) => {
      // Scalar tries eval once, to learn that it must do without.
      if (blocked !== "eval") faults.push(`broke the policy with ${blocked}`);
    });
    await page.addInitScript(
      "addEventListener('securitypolicyviolation', (event) => reportViolation(event.blockedURI))",
    );
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.message));

    const response = await page.goto(`${base}/docs${hash}`);
    assert.match(response.headers()["content-security-policy"], /^default-src 'none'; script-src 'self';/);
    await page.getByRole("heading", { name: "Quick start" }).waitFor();
    await story(page);
    assert.deepEqual(faults, []);
  });
}

/** @param {string} script */
const bash = async (script) => (await promisify(execFile)("bash", ["-euo", "pipefail", "-c", script])).stdout;

/**
 * @param {Page} page
 * @param {string} anchor
 */
const section = (page, anchor) => page.locator(`[id$="/${anchor}"]`);

/**
 * @param {Page} page
 * @param {string} words
 * @param {RegExp} result
 */
async function search(page, words, result) {
  await page.getByRole("search").first().click();
  await page.getByRole("combobox").fill(words);
  await page.getByRole("option", { name: result }).first().click();
}

/**
 * Picks from one of Scalar's menus.
 *
 * @param {Locator} within
 * @param {string} present
 * @param {string} wanted
 */
async function pick(within, present, wanted) {
  await within.getByRole("button", { name: present }).first().click();
  await within.page().getByRole("option", { name: wanted }).click();
}

onThePage("the quick start prints what it says, and nothing leads to Scalar's services", {}, async (page) => {
  assert.doesNotMatch(await page.locator("body").innerText(), /Ask AI|Open API Client|Developer Tools|MCP/);
  const outward = page.locator(`a[href^=http]:not([href^="${base}/"])`).filter({ hasNotText: "Powered by Scalar" });
  assert.deepEqual(await outward.allInnerTexts(), []);

  const commands = await page.locator(".introduction-section code.language-sh").allTextContents();
  const promised = await page.locator(".introduction-section code.language-text").textContent();

  assert.ok(commands[0].startsWith(`URL=${base}\n`));
  assert.equal((await bash(commands.join("\n"))).trim(), promised.trim());
});

onThePage("search finds an operation, an event and an error code", {}, async (page) => {
  await search(page, "void a release", /Void a release/);
  await page.waitForURL(/#tag\/releases\/voidRelease$/);
  await search(page, "session.abandoned", /custody\.session\.abandoned/);
  await page.waitForURL(/webhook\/custody\.session\.abandoned$/);
  await search(page, "STALE_ETAG", /STALE_ETAG/);
  await page.waitForURL(/#description\/stale/);
  await search(page, "webhook signature", /Receiving events/);
  await search(page, "idempotency", /Retries and idempotency/);
  await search(page, "generating", /Generating a client/);
});

const ASSIGN = "tag/authorizations/assignDriver";

onThePage("an operation has its scope, its errors, Java and its events", { hash: `#${ASSIGN}` }, async (page) => {
  const sidebar = page.getByRole("navigation").first();
  await sidebar.getByText("Assign a driver").waitFor();
  await sidebar.getByText(/custody.?\.authorization.?\.assigned/).waitFor();

  const operation = section(page, ASSIGN);
  await operation.getByText("Access: the scope custody.").waitFor();
  await operation.getByRole("tab", { name: "412" }).click();
  await operation.getByText('"STALE_ETAG"').first().waitFor();
  await pick(operation, "Shell Curl", "Java SDK");
  await operation.getByText("client.authorizations().assign(").first().waitFor();

  const link = await operation.getByRole("link", { name: "custody.authorization.assigned" }).getAttribute("href");
  await section(page, link.slice(1)).getByText('"assignedDriverPik"').first().waitFor();
});

const HOLD = "tag/releasability/setReleasability";

onThePage("a curl sample has its example's parameters, and runs", { hash: `#${HOLD}` }, async (page) => {
  const sample = section(page, HOLD).locator(".request-card pre").last();
  assert.doesNotMatch(await sample.textContent(), /If-Match|Sandbox-Fault/i);
  await pick(section(page, HOLD), "A hold", "A clearance for one carrier");
  await sample.getByText(/If-Match: "1"/i).waitFor();

  const create = "tag/clients/createClient";
  await page.goto(`${base}/docs#${create}`);
  const curl = await section(page, create).locator(".request-card pre").last().textContent();
  const signIn = `curl -sS ${base}/oauth2/token -u "admin:$HANDOVER_ADMIN_SECRET" -d grant_type=client_credentials`;
  const token = JSON.parse(await bash(signIn)).access_token;
  assert.equal(JSON.parse(await bash(curl.replace("YOUR_SECRET_TOKEN", token))).name, "Example Transport");
});

const CREATE = "tag/authorizations/createAuthorization";

onThePage("fits a phone", { hash: `#${CREATE}`, width: 360 }, async (page) => {
  await section(page, CREATE).getByRole("button", { name: "Test Request" }).waitFor();
  await section(page, "webhook/custody.authorization.cancelled").getByText('"cancelledAt"').first().waitFor();
  assert.equal(await page.locator("html").evaluate((html) => html.scrollWidth), 360);
});

onThePage("signs in, calls the server and keeps no secret", {}, async (page) => {
  const form = page.getByRole("region", { name: "Authentication" }).first();
  await form.getByRole("textbox").nth(1).fill("admin");
  await form.getByRole("textbox", { name: "Client Secret" }).fill(adminSecret);
  const issued = page.waitForResponse(`${base}/oauth2/token`);
  await form.getByRole("button", { name: "Authorize" }).click();
  const { access_token: token } = await (await issued).json();
  // With a Basic header, a wrong secret would bring up the browser's own dialog.
  assert.equal(await (await issued).request().headerValue("Authorization"), null);

  await search(page, "create a client", /Create a client/);
  await section(page, "tag/clients/createClient").getByRole("button", { name: "Test Request" }).click();
  const answered = page.waitForResponse(`${base}/v1/admin/clients`);
  await page.getByRole("button", { name: /^Send/ }).first().click();
  assert.equal((await answered).status(), 201);
  await page.getByRole("dialog").getByText("clientSecret").waitFor();

  const kept = JSON.stringify([
    await page.context().storageState({ indexedDB: true }),
    await page.evaluate("({ ...sessionStorage })"),
  ]);
  assert.ok(!kept.includes(adminSecret) && !kept.includes(token));
});
