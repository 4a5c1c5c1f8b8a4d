import { el } from "../../common/dom.js";

/**
 * The credit that a geocoder's licence asks for, with its closing link.
 *
 * @param {string | undefined} attribution
 */
export function attributionLine(attribution) {
  const [, text, href] = /^(.*?) ?(https:\S+)?$/.exec(attribution ?? "") ?? [];
  return text && el("p", { class: "hint" }, href ? el("a", { href, target: "_blank", rel: "noreferrer" }, text) : text);
}
