import { byId, fill } from "../assets/common/dom.js";
import { errorReference } from "./errors.js";
import { eventReference } from "./events.js";
import { showOperations } from "./operations.js";

try {
  // Swagger UI clears a fragment that is not its own.
  const linked = location.hash;
  const [openApi, asyncApi] = await Promise.all([load("openapi.json"), load("asyncapi.json")]);
  fill(byId("events"), eventReference(asyncApi));
  fill(byId("errors"), errorReference(openApi));
  await showOperations(byId("operations"), openApi);
  byId("status").remove();
  reveal(linked);
  addEventListener("hashchange", () => reveal(location.hash));
} catch (error) {
  fill(byId("status"), `The reference could not be loaded. ${error instanceof Error ? error.message : ""}`);
}

/** @param {string} path */
async function load(path) {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`${path} answered ${response.status}.`);
  return response.json();
}

/**
 * The browser looked for the link's target before it existed. Swagger UI follows its own links.
 *
 * @param {string} fragment
 */
function reveal(fragment) {
  const target = document.getElementById(fragment.slice(1));
  if (!target) return;
  if (target instanceof HTMLDetailsElement) target.open = true;
  history.replaceState(null, "", fragment);
  target.scrollIntoView();
}
