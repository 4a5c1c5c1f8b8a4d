/** @import { Release, ReleaseMethod } from "#api" */
/** @import { Site } from "../facilities/sites.js" */
/** @import { Context, View } from "../frame/router.js" */
import { el } from "../../common/dom.js";
import { textArea } from "../../common/fields.js";
import { path } from "../../common/http.js";
import { icon } from "../../common/icons.js";
import { inPageWords } from "../../common/server-text.js";
import { time } from "../../common/time.js";
import { badge, button, facts, notice } from "../../common/widgets.js";
import { keeps, sitesOf } from "../facilities/sites.js";
import { act } from "../parts/action.js";
import { addressOf } from "../parts/address.js";
import { code, columns, idOnRequest, inWords, pageHeader, panel, twoLines } from "../parts/layout.js";
import { reportButton } from "../vehicles/report.js";

/** @type {Record<string, string>} */
const CHECKS = {
  AUTHORIZATION: "The permit was active",
  CLEARANCE: "The vehicle was cleared for this carrier",
  DRIVER: "The driver was on the permit",
  PHONE: "The gate verified the driver's phone",
  OFFLINE_CODE: "The phone had no signal, and showed a signed code",
  LICENCE: "The driver's licence matched the one on file",
  POSITION: "It happened at the site",
};

/** @type {Record<ReleaseMethod, string>} */
const METHODS = { web_verifier: "The gate's page", mobile_verifier: "A mobile verifier", gate_pass: "A gate pass" };

/** @type {View} */
export async function releasePage(context) {
  /** @type {Release} */
  const release = await context.api.get(path`/v1/releases/${context.id}`);
  const site = (await sitesOf(context.api, [release]))(release);
  const { vin, voidedAt, releasedBy, keeperName, carrier, override } = release;
  return [
    pageHeader(release.makeModel ?? "Release", {
      back: ["Releases", addressOf("releases", context.can("admin") ? { vin } : {})],
      status: releaseBadge(release),
      lead: code(vin),
      actions: [
        el("a", { class: "button", href: path`#/vehicles/${vin}` }, "Timeline"),
        el("a", { class: "button", href: path`#/permits/${release.authorizationId}` }, "Permit"),
        reportButton(context, vin),
        mayVoid(context, release, site) &&
          button("Void release", () => voidRelease(context, release, site), { kind: "danger" }),
      ],
    }),
    voidedAt !== undefined &&
      notice(
        "warn",
        "This release was voided",
        el("p", {}, release.voidReason),
        el("p", { class: "small muted" }, `By ${release.voidedBy?.name}, `, time(voidedAt)),
      ),
    override !== undefined && notice("warn", "A manager overrode the phone check", el("p", {}, override.reason)),
    ...(release.warnings ?? []).map((warning) => notice("warn", inPageWords(warning))),
    columns(
      panel(
        "Release",
        null,
        facts([
          ["Carrier", carrier && company(carrier.name, carrier.usdotNumber)],
          [carrier ? "Broker" : "Carrier", company(release.carrierName, release.carrierUsdotNumber)],
          ["Driver", release.driverName ? el("strong", {}, release.driverName) : "No name on file"],
          ["From", twoLines(site.name, site.facility?.address)],
          ["When", time(release.releasedAt)],
          [
            "Released by",
            twoLines(releasedBy?.name ?? keeperName, releasedBy && releasedBy.name !== keeperName && keeperName),
          ],
          ["With", METHODS[release.releaseMethod]],
        ]),
        idOnRequest(release.releaseId, "Show the release's ID"),
      ),
      panel("Checks", null, checks(release)),
    ),
  ];
}

/**
 * @param {string} [name]
 * @param {string} [usdotNumber]
 */
function company(name, usdotNumber) {
  return twoLines(el("strong", {}, name), usdotNumber && `USDOT ${usdotNumber}`);
}

/** @param {Release} release */
export function releaseBadge({ voidedAt, override, warnings = [] }) {
  if (voidedAt) return badge("bad", "Voided");
  if (override) return badge("warn", "Released by override");
  return warnings.length ? badge("warn", "Released, with a warning") : badge("good", "Released");
}

/** @param {Release} release */
function checks({ checks: passed = [], positionChecked }) {
  const missing = [
    !passed.includes("PHONE") && "Phone not checked",
    !passed.includes("POSITION") && (positionChecked ? "It happened far from the site" : "Position not checked"),
  ];
  return el(
    "ul",
    { class: "checks" },
    passed.map((check) => el("li", { class: "good" }, icon("good"), CHECKS[check] ?? inWords(check))),
    missing.map((text) => text && el("li", { class: "warn" }, icon("warn"), text)),
  );
}

/**
 * The server also knows how far the journey has gone, and says so if that is too far.
 *
 * @param {Context} context
 * @param {Release} release
 * @param {Site} site
 */
function mayVoid(context, release, site) {
  const isConcerned = site.facility?.operatorClientId !== undefined || release.clientId === context.me.clientId;
  return !release.voidedAt && (context.can("admin") || (keeps(context, site) && isConcerned));
}

/**
 * @param {Context} context
 * @param {Release} release
 * @param {Site} site
 */
function voidRelease(context, release, site) {
  act(context, {
    title: "Void this release?",
    explanation: `Do this only if ${release.vin} did not leave, or came back. The driver's credential is revoked, and the vehicle goes on hold at ${site.name}. This cannot be undone.`,
    submit: "Void release",
    danger: true,
    fields: textArea(
      { name: "reason", label: "Reason", hint: "The carrier and the yard both read it, and it stays on record." },
      { maxlength: 400 },
    ),
    run: (entries) =>
      context.api.post(path`/v1/releases/${release.releaseId}/void`, { reason: entries.text("reason") }),
    done: "Release voided. The vehicle is on hold.",
  });
}
