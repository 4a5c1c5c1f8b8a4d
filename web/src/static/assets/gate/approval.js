/** @import { Departure } from "./departure.js" */
import { el } from "../common/dom.js";
import { t } from "../common/texts.js";
import { cameraButton } from "./camera.js";
import { partyOf } from "./party.js";

/**
 * The screen of a single vehicle that may leave.
 *
 * @param {Departure} departure
 */
export function showApproval(departure) {
  const { passage, gate } = departure;
  const driver = passage.party.driverName ?? t("gate.unnamedDriver");
  const left = () => departure.answer(passage.cars, "left");
  const stayed = { label: t("gate.didNotLeave"), run: () => departure.answer(passage.cars, "stayed") };
  if (departure.isStale) {
    const others = [{ label: t("gate.itLeft"), run: left }];
    departure.ask(
      { look: "wait", title: t("gate.stale.title"), lead: t("gate.stale.lead"), action: stayed, others },
      el("p", {}, t("gate.stale.text", { driver })),
    );
    return;
  }
  departure.ask(
    {
      look: "go",
      title: t(passage.override ? "gate.overridden" : "gate.approved"),
      lead: driver,
      action: { label: t("gate.releaseVehicle"), run: left },
      others: [stayed, passage.licence?.result !== "match" && cameraButton(gate, "licence")],
    },
    el("p", {}, t("gate.mayTake", { vehicle: passage.cars[0]?.makeModel ?? "" })),
    partyOf(passage),
  );
}
