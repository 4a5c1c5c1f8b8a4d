// A proxy that answers as a later release might. It follows the spec, so it knows an object from a map, and an enum from a text.
import { buffer } from "node:stream/consumers";
import { listen, SERVER } from "./stage.js";

/** @typedef {"field" | "enum value" | "error code" | "longer text"} Addition */

/** @type {Addition[]} */
export const ADDITIONS = ["field", "enum value", "error code", "longer text"];

/** The enums by which a journey knows where it stands. Every other one gets a new value. */
const STEERING = ["status", "transferType"];
const FREE_TEXT = ["makeModel", "location", "message", "detail"];

const spec = await (await fetch(`${SERVER}/openapi.json`)).json();

/**
 * @param {string} method
 * @param {string} path
 * @param {number} status
 */
function schemaOf(method, path, status) {
  const template =
    path in spec.paths
      ? path
      : Object.keys(spec.paths).find((each) => new RegExp(`^${each.replace(/\{\w+}/g, "[^/]+")}$`).test(path));
  return Object.values(spec.paths[String(template)][method.toLowerCase()].responses[status].content)[0].schema;
}

/**
 * Starts the proxy. `made` collects the additions that it has had occasion to make.
 * @param {Addition[]} additions
 */
export async function laterRelease(additions) {
  /** @type {Set<Addition>} */
  const made = new Set();
  /** @param {Addition} addition */
  const adds = (addition) => additions.includes(addition) && Boolean(made.add(addition));

  /**
   * @param {any} value
   * @param {any} written its schema, or a reference to it
   * @param {string} name of its field
   * @returns {unknown}
   */
  function grow(value, written, name) {
    const schema = written.$ref ? spec.components.schemas[written.$ref.split("/").pop()] : written;
    if (Array.isArray(value)) return value.map((item) => grow(item, schema.items, name));
    if (schema.properties) {
      const fields = Object.entries(value).map(([field, inner]) => [
        field,
        grow(inner, schema.properties[field], field),
      ]);
      return { ...Object.fromEntries(fields), ...(adds("field") && { addedLater: { lanes: [7, null] } }) };
    }
    if (name === "code") return value === "VEHICLE_ALREADY_RELEASED" && adds("error code") ? "ADDED_LATER" : value;
    if (schema.enum) return !STEERING.includes(name) && adds("enum value") ? "ADDED_LATER" : value;
    return FREE_TEXT.includes(name) && adds("longer text") ? value.padEnd(schema.maxLength + 1, ".") : value;
  }

  const url = await listen(async (request, response) => {
    const { method = "GET", headers } = request;
    const body = await buffer(request);
    const answer = await fetch(SERVER + request.url, {
      method,
      headers: ["authorization", "content-type", "idempotency-key", "if-match"].flatMap((name) =>
        headers[name] ? [[name, String(headers[name])]] : [],
      ),
      body: body.length ? body : undefined,
    });
    const schema = schemaOf(method, new URL(answer.url).pathname, answer.status);
    response.writeHead(answer.status, { "Content-Type": String(answer.headers.get("Content-Type")) });
    response.end(JSON.stringify(grow(await answer.json(), schema, "")));
  });
  return { url, made };
}
