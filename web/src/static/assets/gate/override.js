/** @import { ExpectedTruck } from "#api" */
/** @import { Passage } from "./visits.js" */
import { el } from "../common/dom.js";
import { selectField, textArea } from "../common/fields.js";
import { form } from "../common/form.js";
import { t } from "../common/texts.js";
import { button, openDialog } from "../common/widgets.js";
import { obstacleOf } from "./expected.js";

/**
 * Asks a manager why the phone is not checked.
 *
 * @param {ExpectedTruck} truck
 * @param {(passage: Passage) => unknown} onDecided
 */
export function askForOverride({ drivers, vehicles, carrier, brokerName }, onDecided) {
  const names = drivers.map(({ holderId, name }) => ({ value: holderId, label: name ?? t("gate.unnamedDriver") }));
  const choices = names.length > 1 ? [{ value: "", label: t("gate.override.choose") }, ...names] : names;
  const decision = form(
    {
      submit: t("gate.override.submit"),
      kind: "large",
      beside: button(t("gate.cancel"), () => dialog.close(), { kind: "large" }),
      onSubmit: (entries) => {
        const holderId = entries.text("driver");
        const driverName = drivers.find((driver) => driver.holderId === holderId)?.name;
        return onDecided({
          since: Date.now(),
          override: entries.text("reason"),
          party: { driverName, carrier, brokerName },
          cars: vehicles.map((vehicle) => {
            const { vin, makeModel, authorizationId } = vehicle;
            const refusal = obstacleOf(vehicle);
            return { vin, makeModel, authorizationId, holderId, refusal, state: refusal ? "stays" : "open" };
          }),
        });
      },
    },
    selectField({ name: "driver", label: t("gate.override.driver") }, choices),
    textArea({ name: "reason", label: t("gate.override.reason"), hint: t("gate.override.hint") }, { maxlength: 400 }),
  );
  const dialog = openDialog(t("gate.override.title"), el("p", {}, t("gate.override.text")), decision);
  dialog.classList.add("of-screen");
}
