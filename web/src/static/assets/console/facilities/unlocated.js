import { el, fill } from "../../common/dom.js";
import { checkbox } from "../../common/fields.js";
import { invalid } from "../../common/form.js";
import { ApiError } from "../../common/http.js";

/** A way on for an `origin` that the geocoder does not find. It appears with the refusal that `offer` is given. */
export function unlocatedChoice() {
  const element = el("div", { hidden: true });
  return { element, offer };

  /**
   * @param {unknown} error
   * @returns {never}
   */
  function offer(error) {
    if (!(error instanceof ApiError) || !error.message.includes("allowUnlocated")) throw error;
    const hint = "A new lot may be on no map yet. It is then matched by its text alone.";
    fill(element, checkbox({ name: "allowUnlocated", label: "The address is right. Use it anyway", hint }));
    element.hidden = false;
    throw invalid("origin", "This address is not on the map. Check it for a typing error.");
  }
}
