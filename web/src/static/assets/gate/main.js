import { byId } from "../common/dom.js";
import { signIn } from "../common/sign-in.js";
import { t } from "../common/texts.js";
import { showVisit } from "./arrival.js";
import { Gate } from "./gate.js";
import { Sites } from "./sites.js";
import { showStart } from "./start.js";

const root = byId("app");
const session = await signIn(root, {
  page: "gate",
  scopes: ["gate"],
  offerToRemember: true,
});
const sites = await Sites.of(session.api, session.me);
/** @type {Gate} */
const gate = new Gate(root, session, (vin) => {
  const open = gate.visits.oldest;
  if (open) void showVisit(gate, open);
  else showStart(gate, sites, vin);
});
document.title = `${t("gate.title")} · Handover`;
gate.startOver();
