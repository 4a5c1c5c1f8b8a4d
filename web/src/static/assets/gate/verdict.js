/** @import { Verification } from "#api" */
/** @import { Child } from "../common/dom.js" */
/** @import { Gate } from "./gate.js" */
/** @import { Refusal } from "./visits.js" */
import { explain } from "../common/denials.js";
import { el } from "../common/dom.js";
import { form } from "../common/form.js";
import { icon } from "../common/icons.js";
import { t } from "../common/texts.js";
import { bullets, button } from "../common/widgets.js";
import { vinLine } from "./gate.js";
import { alarm } from "./sounds.js";

const SYMBOLS = /** @type {const} */ ({ go: "check", stop: "cross", wait: "warn", done: "car" });
const SECOND_TAP_MS = 600;

/** @typedef {{ label: string, run: () => unknown }} Action */

/**
 * @typedef {object} Verdict
 * @property {keyof typeof SYMBOLS} look
 * @property {string} title
 * @property {string} lead
 * @property {string} [vin]
 * @property {Action} [action]
 * @property {(Action | HTMLElement | false)[]} [others] in place of "Next vehicle"
 */

/**
 * One answer across the whole screen, told by word, symbol and colour alike. A stop also sounds.
 *
 * @param {Gate} gate
 * @param {Verdict} verdict
 * @param {...Child} details
 */
export function showVerdict(gate, { look, title, lead, vin, action, others }, ...details) {
  if (look === "stop") alarm();
  return gate.show(
    `verdict ${look}`,
    icon(SYMBOLS[look]),
    el("h1", {}, title),
    el("p", { class: "lead" }, lead),
    vin && el("p", {}, vinLine(vin)),
    ...details,
    el(
      "div",
      { class: "actions stack" },
      action && form({ submit: action.label, kind: "large", onSubmit: action.run }),
      others?.map((other) => (other && "run" in other ? button(other.label, other.run, { kind: "large" }) : other)) ??
        nextButton(gate, look === "done"),
    ),
  );
}

/**
 * @param {Gate} gate
 * @param {Refusal & { advice?: string, vin?: string }} refusal
 * @param {() => unknown} [checkAgain]
 */
export function showStop(gate, { cause, lines, advice, vin }, checkAgain) {
  const action = checkAgain && { label: t("gate.checkAgain"), run: checkAgain };
  showVerdict(
    gate,
    { look: "stop", title: t("gate.doNotRelease"), lead: cause, vin, action },
    bullets(lines),
    advice && el("p", {}, advice),
  );
}

/** @param {Pick<Verification, "reasons" | "blockers" | "walletError">} verdict */
export function denialOf({ reasons = [], blockers = [], walletError }) {
  const [first, ...others] = reasons.map(explain);
  const fault = walletError ? [t("gate.walletSaid", { error: walletError })] : [];
  return {
    cause: first?.cause ?? "",
    lines: [...others.map(({ cause }) => cause), ...blockers, ...fault],
    advice: first?.advice,
  };
}

/**
 * @param {Gate} gate
 * @param {boolean} afterRelease it then stands where "Release vehicle" was, and a second tap on that must not press it
 */
function nextButton(gate, afterRelease) {
  const next = button(t("gate.next"), () => gate.startOver(), { kind: "large" });
  next.disabled = afterRelease;
  setTimeout(() => (next.disabled = false), SECOND_TAP_MS);
  return next;
}
