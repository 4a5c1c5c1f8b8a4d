/** @import { OpenApi, Operation } from "./schema.js" */

/**
 * Starts Swagger UI, and resolves once it has drawn the operations.
 *
 * @param {HTMLElement} parent
 * @param {OpenApi} openApi
 * @returns {Promise<void>}
 */
export function showOperations(parent, openApi) {
  const swaggerUi = Reflect.get(globalThis, "SwaggerUIBundle");
  return new Promise((resolve) => {
    swaggerUi({
      domNode: parent,
      spec: annotated(openApi),
      deepLinking: true,
      displayOperationId: true,
      showCommonExtensions: true,
      defaultModelsExpandDepth: 0,
      // The badge would send this server's address to a public validator.
      validatorUrl: null,
      onComplete: () => requestAnimationFrame(() => resolve()),
    });
  });
}

/**
 * Adds what Swagger UI leaves out: an operation's scopes, the standard that it follows, and what its error codes mean.
 *
 * @param {OpenApi} openApi
 */
function annotated(openApi) {
  const copy = structuredClone(openApi);
  const catalog = copy.components.schemas.ErrorCode["x-codes"];
  for (const operation of Object.values(copy.paths).flatMap((item) => Object.values(item))) {
    operation.description += `\n\n${accessTo(operation)}`;
    if (operation["x-standard"]) operation.description += `\n\n**Follows:** ${operation["x-standard"]}.`;
    for (const parameter of operation.parameters ?? []) {
      // "Try it out" would send the example: a made-up page token, or one idempotency key for every call.
      if (!parameter.required) delete parameter.schema.example;
    }
    for (const response of Object.values(operation.responses)) {
      const codes = response["x-error-codes"] ?? [];
      if (codes.length > 1) {
        response.description = codes.map((code) => `\`${code}\`: ${catalog[code]?.description}`).join("\n\n");
      }
    }
  }
  return copy;
}

/** @param {Operation} operation */
function accessTo({ security }) {
  if (security.length === 0) return "**Access:** needs no client's token.";
  const scopes = security.flatMap((way) => way.oauth2 ?? []).map((scope) => `\`${scope}\``);
  return `**Access:** ${scopes.length > 0 ? `the scope ${scopes.join(" or ")}` : "any client's token"}.`;
}
