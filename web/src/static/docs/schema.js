import { el } from "../assets/common/dom.js";
import { prose, table } from "./text.js";

/**
 * The parts of the two documents that this page reads.
 *
 * @typedef {{ $ref?: string, description?: string, type?: string, format?: string, nullable?: boolean, enum?: string[],
 *   items?: Schema, required?: string[], properties?: Record<string, Schema>, allOf?: Schema[] }} Schema
 * @typedef {{ description: string, security: { oauth2?: string[] }[], "x-standard"?: string,
 *   parameters?: { required?: boolean, schema: { example?: unknown } }[],
 *   responses: Record<string, { description: string, "x-error-codes"?: string[] }> }} Operation
 * @typedef {Record<string, { status: number, description: string }>} ErrorCatalog
 * @typedef {{ paths: Record<string, Record<string, Operation>>,
 *   components: { schemas: Record<string, Schema> & { ErrorCode: { "x-codes": ErrorCatalog } } } }} OpenApi
 * @typedef {{ name: string, summary: string, "x-source": string, payload: { schema: Schema },
 *   examples: { payload: unknown }[] }} Message
 * @typedef {{ info: { description: string }, components: { schemas: Record<string, Schema>,
 *   messages: Record<string, Message>, messageTraits: { Delivery: { headers: Schema } } } }} AsyncApi
 */

/**
 * A table of an object's fields. Those of nested objects follow their parent, under dotted names.
 *
 * @param {Schema | undefined} schema
 * @param {Record<string, Schema>} named the document's named schemas
 */
export function fieldTable(schema, named) {
  /** @type {(schema?: Schema) => Schema} */
  const resolve = (target = {}) => named[target.$ref?.split("/").pop() ?? ""] ?? target;

  /** @type {(object: Schema, prefix: string) => HTMLElement[][]} */
  const rows = (object, prefix) =>
    Object.entries(object.properties ?? {}).flatMap(([name, written]) => {
      const field = resolve(written);
      const value = field.items ? resolve(field.items) : field;
      const notes = [object.required?.includes(name) ? "" : "optional", field.nullable ? "may be null" : ""];
      const row = [
        el("code", {}, prefix + name),
        el(
          "span",
          { class: "type" },
          [`${field.items ? "list of " : ""}${value.format ?? value.type}`, ...notes].filter(Boolean).join(", "),
        ),
        prose(`${field.description ?? ""}${value.enum ? ` One of \`${value.enum.join("`, `")}\`.` : ""}`),
      ];
      return [row, ...rows(value, `${prefix}${name}${field.items ? "[]" : ""}.`)];
    });

  return table(["Field", "Type", "Meaning"], rows(resolve(schema), ""));
}
