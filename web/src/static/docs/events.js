import { el } from "../assets/common/dom.js";
import { fieldTable } from "./schema.js";
import { prose } from "./text.js";

/** @import { AsyncApi, Message, Schema } from "./schema.js" */

/** @param {AsyncApi} asyncApi */
export function eventReference({ info, components }) {
  const { schemas, messages, messageTraits } = components;
  const events = Object.values(messages);
  const families = [...new Set(events.map(familyOf))];
  return [
    el("h2", {}, "Events"),
    el("p", {}, prose(info.description)),
    el("h3", {}, "Every event"),
    entry("envelope", "Envelope", "The body of a delivery.", fieldTable(schemas.CloudEvent, schemas)),
    entry(
      "headers",
      "Headers",
      "How a delivery is named and signed.",
      fieldTable(messageTraits.Delivery.headers, schemas),
    ),
    ...families.flatMap((family) => [
      el("h3", {}, `${family}.*`),
      ...events.filter((event) => familyOf(event) === family).map((event) => eventEntry(event, schemas)),
    ]),
  ];
}

/** @param {Message} event */
function familyOf(event) {
  return event.name.split(".")[0];
}

/**
 * @param {Message} event
 * @param {Record<string, Schema>} schemas
 */
function eventEntry(event, schemas) {
  const data = event.payload.schema.allOf?.find((part) => part.properties?.data)?.properties?.data;
  return entry(
    event.name,
    event.name,
    event.summary,
    el("p", {}, prose(`Its \`source\` is \`${event["x-source"]}\`, and its \`data\` has these fields.`)),
    fieldTable(data, schemas),
    el("h4", {}, "Example"),
    ...event.examples.map(({ payload }) => el("pre", { tabindex: 0 }, JSON.stringify(payload, null, 2))),
  );
}

/**
 * @param {string} id
 * @param {string} title
 * @param {string} summary
 * @param {...HTMLElement} content
 */
function entry(id, title, summary, ...content) {
  return el("details", { id }, el("summary", {}, el("strong", {}, title), prose(summary)), el("div", {}, content));
}
