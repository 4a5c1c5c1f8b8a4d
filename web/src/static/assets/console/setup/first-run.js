/** @import { Child } from "../../common/dom.js" */
import { el, fill, focusHeading } from "../../common/dom.js";
import { entrance } from "../../common/sign-in-forms.js";
import { errorNotice } from "../../common/widgets.js";
import { lastStep } from "./last-step.js";
import { Progress } from "./progress.js";
import { companyStep, facilityStep, personStep, tabletStep } from "./steps.js";

/** @typedef {(progress: Progress, next: () => void) => { title: string, body: Child[] }} Step */

/**
 * Leads from the link that an empty server prints to a company that can release a vehicle. It uses the ordinary API:
 * as the administrator until there is a manager.
 *
 * @param {HTMLElement} root
 * @param {string} code
 */
export async function firstRun(root, code) {
  root.classList.add("setup");
  try {
    show(root, await Progress.of(code));
  } catch (error) {
    fill(
      root,
      entrance(
        "Setting up cannot begin",
        errorNotice(error),
        el("a", { class: "button", href: "console" }, "Go to the sign-in"),
      ),
    );
  }
}

/**
 * @param {HTMLElement} root
 * @param {Progress} progress
 */
function show(root, progress) {
  const { company, facilityId, personsToken, pastTablet } = progress.made;
  const steps = [companyStep, facilityStep, personStep, tabletStep];
  const at = [company, facilityId !== undefined, personsToken, pastTablet || facilityId === null].findIndex(
    (done) => !done,
  );
  const { title, body } = (steps[at] ?? lastStep)(progress, () => show(root, progress));
  fill(
    root,
    entrance(title, at >= 0 && el("p", { class: "muted small" }, `Step ${at + 1} of ${steps.length}`), ...body),
  );
  document.title = `${title} · Handover`;
  scrollTo(0, 0);
  focusHeading(root);
}
