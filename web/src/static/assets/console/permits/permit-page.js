/** @import { Authorization, PoolEntry } from "#api" */
/** @import { Site, SiteOf } from "../facilities/sites.js" */
/** @import { Context, View } from "../frame/router.js" */
import { el } from "../../common/dom.js";
import { path } from "../../common/http.js";
import { time } from "../../common/time.js";
import { button, facts, notice } from "../../common/widgets.js";
import { keeps, sitesOf } from "../facilities/sites.js";
import { messagePanel, messagesAbout } from "../messages/message-state.js";
import { linkReceiver } from "../messages/receiver-link.js";
import { addressOf } from "../parts/address.js";
import { redirectVehicle } from "../loads/redirect.js";
import { code, columns, idOnRequest, inWords, pageHeader, panel, twoLines } from "../parts/layout.js";
import { allPages } from "../parts/table.js";
import { watch } from "../parts/watch.js";
import { clearance } from "../vehicles/clearance.js";
import { cancelPermit, editPermit, revokePermit } from "./permit-actions.js";
import { rosterPanel } from "./roster.js";
import { isActive, statusBadge } from "./status.js";

/** @type {View} */
export async function permitPage(context) {
  const state = await load(context);
  const { permit, offers, messages } = state;
  const siteOf = await sitesOf(context.api, [permit, { facilityId: permit.suggestedFacilityId }]);
  const site = siteOf(permit);
  const active = isActive(permit);
  if (active) watch(context, state, () => load(context));

  const isComing = active || (permit.status === "RELEASED" && !permit.releaseVoided);
  const mayChange = active && owns(context, permit);
  return [
    pageHeader(permit.makeModel, {
      back: context.can("admin") ? ["Vehicle", path`#/vehicles/${permit.vin}`] : ["Permits", "#/permits"],
      status: statusBadge(permit),
      lead: code(permit.vin),
      actions: [
        el("a", { class: "button", href: path`#/vehicles/${permit.vin}` }, "Timeline"),
        isComing &&
          owns(context, permit) &&
          button("Receiver's link", () =>
            linkReceiver(context, { path: path`/v1/authorizations/${permit.authorizationId}` }),
          ),
        mayChange && button("Edit", () => editPermit(context, permit)),
        owns(context, permit) &&
          permit.status === "RELEASED" &&
          !permit.releaseVoided &&
          button("Change destination", () => redirectVehicle(context, permit)),
        mayChange && button("Cancel permit", () => cancelPermit(context, permit), { kind: "danger" }),
        active &&
          !mayChange &&
          keeps(context, site) &&
          button("Revoke permit", () => revokePermit(context, permit), { kind: "danger" }),
      ],
    }),
    ending(permit),
    ...warnings(permit, siteOf),
    columns(
      [routePanel(permit, site), rosterPanel(context, permit, offers), messagePanel(messages)],
      [
        active &&
          !context.can("admin") &&
          panel("Clearance", null, await clearance(context, permit.vin, site, [permit])),
        detailsPanel(context, permit),
      ],
    ),
  ];
}

/** @param {Context} context */
async function load(context) {
  const address = path`/v1/authorizations/${context.id}`;
  /** @type {Authorization} */
  const permit = await context.api.get(address);
  /** @type {PoolEntry[] | undefined} */
  const offers = owns(context, permit)
    ? await allPages((nextToken) => context.api.get(`${address}/pool-entries`, { nextToken }))
    : undefined;
  const messages = offers ? await messagesAbout(context.api, permit.authorizationId) : [];
  return { permit, offers, messages };
}

/**
 * @param {Context} context
 * @param {Authorization} permit
 */
function owns({ can, me }, permit) {
  return can("custody") && permit.clientId === me.clientId;
}

/** @param {Authorization} permit */
function ending(permit) {
  const {
    status,
    releasedAt,
    revokedAt,
    revokedByName,
    revocationReason,
    cancelledAt,
    cancellationReason,
    validUntil,
  } = permit;
  /** @type {(instant: string | undefined, reason?: string) => HTMLElement} */
  const when = (instant, reason) =>
    el("p", {}, instant && time(instant), reason && reason !== "MANUAL" && ` · ${reason}`);
  const releases = el("a", { href: addressOf("releases", { vin: permit.vin }) }, "See the release");
  if (permit.releaseVoided)
    return notice(
      "warn",
      "The release was voided",
      el("p", {}, "This permit can no longer be used. To collect the vehicle takes a new one, and a new clearance."),
      releases,
    );
  if (status === "RELEASED") return notice("good", "The vehicle was released", when(releasedAt), releases);
  if (status === "REVOKED")
    return notice(
      "warn",
      `This permit was revoked${revokedByName ? ` by ${revokedByName}` : ""}`,
      when(revokedAt, revocationReason),
    );
  if (status === "CANCELLED") return notice("info", "This permit was cancelled", when(cancelledAt, cancellationReason));
  return status === "EXPIRED" && notice("info", "This permit has expired", when(validUntil));
}

/**
 * The server's own warning of a near miss names the facility by its id, so this one takes its place.
 *
 * @param {Authorization} permit
 * @param {SiteOf} siteOf
 */
function warnings({ warnings = [], suggestedFacilityId: facilityId }, siteOf) {
  if (!facilityId) return warnings.map((warning) => notice("warn", warning));
  const { name, facility } = siteOf({ facilityId, origin: facilityId });
  return [
    notice(
      "warn",
      `Is the vehicle at ${name}?`,
      el(
        "p",
        {},
        `The origin resembles that facility${facility ? `, at ${facility.address},` : ""} but does not belong to it. Its yard does not see this permit, and its gate will refuse the driver.`,
      ),
      el(
        "p",
        {},
        "If the vehicle is there, cancel this permit and create one that collects from ",
        code(facilityId),
        ".",
      ),
    ),
    ...warnings.filter((warning) => !warning.includes(facilityId)).map((warning) => notice("warn", warning)),
  ];
}

/**
 * @param {Authorization} permit
 * @param {Site} site
 */
function routePanel(permit, site) {
  return panel(
    "Route",
    null,
    facts([
      ["From", twoLines(el("strong", {}, site.name), site.facility?.address)],
      ["To", el("strong", {}, permit.destination)],
      ["Valid until", time(permit.validUntil)],
      ["Deliver by", permit.deliverBy && time(permit.deliverBy)],
    ]),
  );
}

/**
 * @param {Context} context
 * @param {Authorization} permit
 */
function detailsPanel({ me }, permit) {
  return panel(
    "Details",
    null,
    facts([
      ["Permit ID", code(permit.friendlyId)],
      ["Carrier", permit.clientId !== me.clientId && twoLines(permit.clientName, idOnRequest(permit.clientId))],
      [
        "Hauled by",
        permit.carrier &&
          twoLines(permit.carrier.name, permit.carrier.usdotNumber && `USDOT ${permit.carrier.usdotNumber}`),
      ],
      [
        "Load",
        permit.loadId &&
          permit.clientId === me.clientId &&
          el("a", { href: path`#/loads/${permit.loadId}` }, "Open the load"),
      ],
      ["Authorized by", permit.authorizedBy],
      ["Order", permit.transportOrderId],
      ["Reference", permit.key],
      ["Role", inWords(permit.role)],
      ["May record", permit.permittedActions.map(inWords).join(", ")],
      ["Created", time(permit.createdAt)],
      ...Object.entries(permit.metadata ?? {}),
    ]),
  );
}
