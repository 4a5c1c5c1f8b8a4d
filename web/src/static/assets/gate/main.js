import { byId } from "../common/dom.js";
import { signIn } from "../common/sign-in.js";
import { Gate } from "./gate.js";
import { Sites } from "./sites.js";
import { showStart } from "./start.js";
import { showQuestion } from "./waiting.js";

const root = byId("app");
const session = await signIn(root, {
  page: "gate",
  scopes: ["gate"],
  offerToRemember: true,
});
const sites = await Sites.of(session.api, session.me);
/** @type {Gate} */
const gate = new Gate(root, session, () => {
  const open = gate.questions.oldest;
  if (open) showQuestion(gate, open);
  else showStart(gate, sites);
});
gate.startOver();
