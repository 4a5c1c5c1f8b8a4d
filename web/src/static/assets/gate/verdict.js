/** @import { Verification } from "#api" */
/** @import { Child } from "../common/dom.js" */
/** @import { Gate } from "./gate.js" */
import { explain } from "../common/denials.js";
import { el } from "../common/dom.js";
import { form } from "../common/form.js";
import { icon } from "../common/icons.js";
import { bullets, button } from "../common/widgets.js";
import { vinLine } from "./gate.js";

const SYMBOLS = /** @type {const} */ ({ go: "check", stop: "cross", wait: "warn", done: "car" });

/** @typedef {{ label: string, run: () => unknown }} Action */

/**
 * @typedef {object} Verdict
 * @property {keyof typeof SYMBOLS} look
 * @property {string} title
 * @property {string} lead
 * @property {string} vin
 * @property {Action} action
 * @property {Action[]} [others] in place of "Next vehicle"
 */

/**
 * One answer across the whole screen, told by word, symbol and colour alike.
 *
 * @param {Gate} gate
 * @param {Verdict} verdict
 * @param {...Child} details
 */
export function showVerdict(gate, { look, title, lead, vin, action, others }, ...details) {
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
      (others ?? [{ label: "Next vehicle", run: gate.startOver }]).map(({ label, run }) =>
        button(label, run, { kind: "large" }),
      ),
    ),
  );
}

/**
 * @param {Gate} gate
 * @param {Verification} verification
 * @param {() => Promise<void>} checkAgain
 */
export function showDenial(gate, verification, checkAgain) {
  const { cause, lines, advice } = denialOf(verification);
  const action = { label: "Check again", run: checkAgain };
  showVerdict(
    gate,
    { look: "stop", title: "Do not release", lead: cause, vin: verification.vin, action },
    bullets(lines),
    el("p", {}, advice),
  );
}

/** @param {Verification} verification */
export function denialOf({ reasons = [], blockers = [], walletError }) {
  const [first, ...others] = reasons.map(explain);
  return {
    cause: first?.cause ?? "",
    lines: [...others.map(({ cause }) => cause), ...blockers, ...(walletError ? [`The app said: ${walletError}`] : [])],
    advice: first?.advice,
  };
}
