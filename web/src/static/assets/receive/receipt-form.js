/** @import { ShipmentVehicle } from "#api" */
/** @import { Child } from "../common/dom.js" */
/** @import { Answer, Draft } from "./draft.js" */
import { el } from "../common/dom.js";
import { selectField, textArea, textField } from "../common/fields.js";
import { form, invalid } from "../common/form.js";
import { t } from "../common/texts.js";

/** @type {Answer[]} */
const ANSWERS = ["received", "damaged", "missing", "later"];

/**
 * The list of vehicles, with an answer for each that has left, and one name and one button for them all.
 *
 * @param {Draft} draft
 * @param {(controls: (vehicle: ShipmentVehicle) => Child) => Child} list
 * @param {() => Promise<void>} send
 */
export function receiptForm(draft, list, send) {
  const choices = ANSWERS.map((value) => ({ value, label: t(`receiver.answer.${value}`) }));
  const element = form(
    { submit: "", kind: "large", onSubmit },
    el("p", {}, t("receiver.instructions")),
    draft.vehicles.length > 1 &&
      selectField({ name: "all", label: t("receiver.forAll"), value: "each" }, [
        { value: "each", label: t("receiver.oneByOne") },
        ...choices,
      ]),
    list((vehicle) => vehicle.answerable && controlsFor(vehicle)),
    textField({ name: "name", label: t("receiver.name"), value: draft.name }, { maxlength: 200, autocomplete: "name" }),
  );
  element.addEventListener("input", ({ target }) => {
    const { name, value } = /** @type {HTMLInputElement} */ (target);
    const [kind, vin = ""] = name.split("-");
    const answer = ANSWERS.find((each) => each === value);
    if (kind === "name") draft.name = value;
    if (kind === "notes") draft.notes.set(vin, value);
    if (kind === "answer" && answer) draft.answers.set(vin, answer);
    if (kind === "all" && answer) for (const each of draft.vehicles) draft.answers.set(each.vin, answer);
    reflect();
  });
  reflect();
  return element;

  /** @param {ShipmentVehicle} vehicle */
  function controlsFor({ vin }) {
    const tail = vin.slice(-6);
    return [
      selectField({ name: `answer-${vin}`, label: t("receiver.answerFor", { tail }) }, choices),
      el(
        "details",
        { open: Boolean(draft.notes.get(vin)) },
        el("summary", {}, t("receiver.addNotes")),
        textArea(
          { name: `notes-${vin}`, label: t("receiver.notesFor", { tail }), value: draft.notes.get(vin) },
          { maxlength: 1000 },
        ),
      ),
    ];
  }

  /** The button says what it will put on the record. */
  function reflect() {
    for (const vehicle of draft.vehicles) {
      const answer = draft.answerFor(vehicle);
      const notes = /** @type {HTMLTextAreaElement} */ (element.elements.namedItem(`notes-${vehicle.vin}`));
      /** @type {HTMLSelectElement} */ (element.elements.namedItem(`answer-${vehicle.vin}`)).value = answer;
      notes.required = answer === "damaged";
      if (notes.required) notes.closest("details")?.setAttribute("open", "");
    }
    const words = draft.words();
    const confirmed = words.filter(({ verdict }) => verdict === "confirmed").length;
    const disputed = words.length - confirmed;
    const label = !disputed
      ? t(confirmed ? "receiver.confirm" : "receiver.send", { count: confirmed })
      : confirmed
        ? t("receiver.confirmAndDispute", { confirmed, disputed })
        : t("receiver.dispute", { count: disputed });
    element.querySelector("button.primary")?.replaceChildren(label);
  }

  function onSubmit() {
    if (!draft.words().length) throw invalid(`answer-${draft.vehicles[0]?.vin}`, t("receiver.chooseOne"));
    return send();
  }
}
