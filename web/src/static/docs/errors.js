import { el } from "../assets/common/dom.js";
import { prose, table } from "./text.js";

/** @param {import("./schema.js").OpenApi} openApi */
export function errorReference(openApi) {
  const rows = Object.entries(openApi.components.schemas.ErrorCode["x-codes"])
    .sort(([, one], [, other]) => one.status - other.status)
    .map(([code, { status, description }]) => [
      el("code", { id: code }, code),
      el("span", {}, status),
      prose(description),
    ]);
  return [
    el("h2", {}, "Errors"),
    el("p", {}, prose("An error is a `Problem` with one of these in `code`. Treat an unknown code by its status.")),
    table(["Code", "Status", "Meaning"], rows),
  ];
}
