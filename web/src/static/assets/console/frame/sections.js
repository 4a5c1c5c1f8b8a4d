/** @import { IconName } from "../../common/icons.js" */
/** @import { Session } from "../../common/sign-in.js" */
/** @import { View } from "./router.js" */
import { clientList } from "../access/client-list.js";
import { keyList } from "../access/key-list.js";
import { auditList } from "../audit/audit-list.js";
import { driverList } from "../drivers/driver-list.js";
import { facilityList } from "../facilities/facility-list.js";
import { importPage } from "../imports/import-page.js";
import { messageList } from "../messages/message-list.js";
import { peopleList } from "../people/people-list.js";
import { personPage } from "../people/person-page.js";
import { tabletList } from "../people/tablet-list.js";
import { loadBoard } from "../loads/load-board.js";
import { loadPage } from "../loads/load-page.js";
import { newLoad } from "../loads/new-load.js";
import { newPermit } from "../permits/new-permit.js";
import { permitList } from "../permits/permit-list.js";
import { permitPage } from "../permits/permit-page.js";
import { deliveryList } from "../relay/delivery-list.js";
import { deliveryPage } from "../relay/delivery-page.js";
import { subscriptionList } from "../relay/subscription-list.js";
import { subscriptionPage } from "../relay/subscription-page.js";
import { releaseList } from "../releases/release-list.js";
import { releasePage } from "../releases/release-page.js";
import { stockList } from "../stock/stock-list.js";
import { vehicleLookup } from "../vehicles/vehicle-lookup.js";
import { vehiclePage } from "../vehicles/vehicle-page.js";

/**
 * @typedef {object} Section
 * @property {string} name the first segment of its addresses
 * @property {string} [formerName] one that bookmarks may still have
 * @property {string} label
 * @property {IconName} icon
 * @property {boolean} [unlisted] whether only links lead to it
 * @property {View} list the view at `#/name`
 * @property {View} [item] the view at `#/name/id`
 * @property {View} [create] the view at `#/name/new`
 */

/**
 * The parts of the console that a session's scopes allow. The first is its home.
 *
 * @param {Session} session
 * @param {boolean} isYard whether it keeps a facility
 * @returns {Section[]}
 */
export function sectionsFor({ can, me, manages }, isYard) {
  const movesVehicles = can("custody") || can("yard");
  const seesVehicles = movesVehicles || can("admin");
  const create = can("custody") ? newPermit : undefined;
  /** @type {(Section | false)[]} */
  const sections = [
    can("admin") && { name: "clients", label: "Clients", icon: "building", list: clientList },
    isYard && { name: "stock", label: "Stock", icon: "stock", list: stockList },
    can("custody") && {
      name: "loads",
      label: "Loads",
      icon: "truck",
      list: loadBoard,
      item: loadPage,
      create: newLoad,
    },
    // An administrator finds permits only by VIN.
    seesVehicles && {
      name: "permits",
      label: "Permits",
      icon: "permit",
      unlisted: !movesVehicles,
      list: movesVehicles ? permitList : vehicleLookup,
      item: permitPage,
      create,
    },
    can("custody") && { name: "drivers", label: "Drivers", icon: "phone", list: driverList },
    can("custody") && { name: "messages", label: "Messages", icon: "send", unlisted: true, list: messageList },
    seesVehicles && { name: "vehicles", label: "Vehicles", icon: "car", list: vehicleLookup, item: vehiclePage },
    seesVehicles && { name: "releases", label: "Releases", icon: "out", list: releaseList, item: releasePage },
    seesVehicles && { name: "facilities", label: "Facilities", icon: "pin", list: facilityList },
    seesVehicles && { name: "audit", label: "Audit", icon: "list", list: auditList },
    can("relay") && {
      name: "webhooks",
      formerName: "subscriptions",
      label: "Webhooks",
      icon: "signal",
      list: subscriptionList,
      item: subscriptionPage,
    },
    can("relay") && {
      name: "webhook-log",
      formerName: "deliveries",
      label: "Webhook log",
      icon: "send",
      list: deliveryList,
      item: deliveryPage,
    },
    movesVehicles && { name: "import", label: "Import", icon: "upload", unlisted: true, list: importPage },
    (manages || me.userId !== undefined) && {
      name: "people",
      label: "People",
      icon: "people",
      unlisted: !manages,
      list: manages ? peopleList : personPage,
      item: personPage,
    },
    manages && isYard && { name: "tablets", label: "Tablets", icon: "tablet", list: tabletList },
    me.primary && { name: "keys", label: "Access keys", icon: "key", list: keyList },
  ];
  return sections.filter((section) => section !== false);
}
