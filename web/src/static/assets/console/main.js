import { byId, fill } from "../common/dom.js";
import { linkCode, signIn } from "../common/sign-in.js";
import { operatedFacilities } from "./facilities/sites.js";
import { startRouter } from "./frame/router.js";
import { sectionsFor } from "./frame/sections.js";
import { shell } from "./frame/shell.js";
import { firstRun } from "./setup/first-run.js";

const root = byId("app");
const setup = linkCode("setup");
await (setup ? firstRun(root, setup) : openConsole());

async function openConsole() {
  const session = await signIn(root, {
    page: "console",
    scopes: ["custody", "yard", "relay", "admin"],
  });
  // If this look fails, the stock page is offered, and says itself what is wrong.
  const isYard = await operatedFacilities(session).then(
    (facilities) => facilities.length > 0,
    () => true,
  );
  const sections = sectionsFor(session, isYard);
  const frame = shell(session, sections);
  fill(root, frame.element);
  startRouter(session, sections, frame);
}
