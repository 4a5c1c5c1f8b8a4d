/** @import { Message } from "#api" */
/** @import { View } from "../frame/router.js" */
/** @import { Listing } from "../parts/table.js" */
import { time } from "../../common/time.js";
import { statusTabs } from "../parts/address.js";
import { emptyState, pageHeader, twoLines } from "../parts/layout.js";
import { pagedTable } from "../parts/table.js";
import { stateBadge, titleOf } from "./message-state.js";

const TABS = [
  { value: "queued", label: "Waiting" },
  { value: "failed", label: "Failed" },
];

/** @type {View} */
export async function messageList({ api, query }) {
  /** @type {Listing<Message>} */
  const listing = {
    name: "Messages",
    load: (nextToken) => api.get("/v1/messages", { status: query.get("status") ?? undefined, nextToken }),
    columns: {
      Message: titleOf,
      State: (message) => twoLines(stateBadge(message), message.failure?.message),
      Made: (message) => time(message.createdAt),
    },
    empty: emptyState("send", "No messages here", "Each text and e-mail that the server sends for you is listed."),
  };
  return [
    pageHeader("Messages", { back: ["Drivers", "#/drivers"], lead: "The texts and e-mails of the last 30 days." }),
    statusTabs("messages", query, TABS),
    await pagedTable(listing),
  ];
}
