import { byId, fill } from "../common/dom.js";
import { signIn } from "../common/sign-in.js";
import { startRouter } from "./frame/router.js";
import { sectionsFor } from "./frame/sections.js";
import { shell } from "./frame/shell.js";

const root = byId("app");
const session = await signIn(root, {
  page: "console",
  intro: "Use your company's client ID and secret, or an access key that was made for you.",
  scopes: ["custody", "yard", "relay", "admin"],
});
const sections = sectionsFor(session);
const frame = shell(session, sections);
fill(root, frame.element);
startRouter(session, sections, frame);
