import { byId, fill } from "../common/dom.js";

/** This server as the browser reaches it, with any prefix that a proxy adds. */
const server = new URL(".", location.href).href.slice(0, -1);

const OTHER_LANGUAGES =
  "c clojure csharp dart fsharp go http java js kotlin node objc ocaml php powershell python r ruby rust swift".split(
    " ",
  );

try {
  Reflect.get(globalThis, "Scalar").createApiReference(byId("reference"), {
    content: await loadReference(),

    // Each of these would otherwise call on Scalar's own services, or lead to them.
    agent: { disabled: true },
    hideClientButton: true,
    showDeveloperTools: "never",
    telemetry: false,
    withDefaultFonts: false,

    persistAuth: false,
    authentication: { preferredSecurityScheme: "oauth2" },
    // The samples are curl, which Scalar writes from the examples, and the Java in the document.
    hiddenClients: { ...Object.fromEntries(OTHER_LANGUAGES.map((name) => [name, true])), shell: ["httpie", "wget"] },
    defaultHttpClient: { targetKey: "shell", clientKey: "curl" },
    // The document on this page is not the one to generate a client from. The introduction links to that.
    documentDownloadType: "none",
    hideModels: true,
    orderSchemaPropertiesBy: "preserve",
    generateOperationSlug: (/** @type {{ operationId: string }} */ { operationId }) => operationId,
    generateWebhookSlug: (/** @type {{ name: string }} */ { name }) => name,
  });
  byId("status").remove();
} catch (error) {
  fill(byId("status"), `The reference could not be loaded. ${error instanceof Error ? error.message : ""}`);
}

async function loadReference() {
  const response = await fetch("docs/reference.json");
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  const reference = await response.json();
  reference.servers = [{ url: server }];
  reference.components.securitySchemes.oauth2.flows.clientCredentials.tokenUrl = `${server}/oauth2/token`;
  reference.info.description = reference.info.description.replaceAll("http://127.0.0.1:8080", server);
  return reference;
}
