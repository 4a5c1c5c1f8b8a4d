/** @import { Verification } from "#api" */
/** @import { Child } from "../common/dom.js" */
/** @import { Gate } from "./gate.js" */
import { el } from "../common/dom.js";
import { form } from "../common/form.js";
import { icon } from "../common/icons.js";
import { button } from "../common/widgets.js";
import { vinLine } from "./gate.js";
import { explain } from "./reasons.js";

const SYMBOLS = /** @type {const} */ ({ go: "check", stop: "cross", wait: "warn", done: "car" });

/**
 * One answer across the whole screen, told by word, symbol and colour alike.
 *
 * @param {Gate} gate
 * @param {object} verdict
 * @param {keyof typeof SYMBOLS} verdict.look
 * @param {string} verdict.title
 * @param {string} verdict.lead
 * @param {string} verdict.vin
 * @param {{ label: string, run: () => Promise<unknown> }} verdict.action
 * @param {...Child} details
 */
export function showVerdict(gate, { look, title, lead, vin, action }, ...details) {
  return gate.show(
    `verdict ${look}`,
    icon(SYMBOLS[look]),
    el("h1", {}, title),
    el("p", { class: "lead" }, lead),
    ...details,
    vinLine(vin),
    el(
      "div",
      { class: "actions stack" },
      form({ submit: action.label, kind: "large", onSubmit: action.run }),
      button("Next vehicle", gate.startOver, { kind: "large" }),
    ),
  );
}

/**
 * @param {Gate} gate
 * @param {Verification} verification
 * @param {() => Promise<void>} checkAgain
 */
export function showDenial(gate, { vin, reasons = [], blockers = [] }, checkAgain) {
  const [first, ...others] = reasons.map(explain);
  const action = { label: "Check again", run: checkAgain };
  showVerdict(
    gate,
    { look: "stop", title: "Do not release", lead: first?.cause ?? "", vin, action },
    bullets([...others.map(({ cause }) => cause), ...blockers]),
    el("p", {}, first?.advice),
  );
}

/** @param {string[]} lines */
export function bullets(lines) {
  return (
    lines.length > 0 &&
    el(
      "ul",
      {},
      lines.map((line) => el("li", {}, line)),
    )
  );
}
