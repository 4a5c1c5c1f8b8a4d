/** @import { Erasure } from "#api" */
/** @import { Context } from "../frame/router.js" */
import { button } from "../../common/widgets.js";
import { act } from "../parts/action.js";

/**
 * Only a manager is offered it.
 *
 * @param {Context} context
 * @param {{ personIdentityKey: string, name?: string }} driver saved or not
 */
export function eraseButton(context, { personIdentityKey, name }) {
  if (!name || !(context.me.primary || context.me.role === "manager")) return undefined;
  const erase = () =>
    act(context, {
      title: `Erase the name ${name}?`,
      explanation:
        "It goes for good from all of this driver's permits, releases and reports, the yards' too, with any saved phone and licence. That is possible once their vehicles are delivered, and 90 days after they last took one from another company's yard.",
      submit: "Erase name",
      danger: true,
      run: () => /** @type {Promise<Erasure>} */ (context.api.post("/v1/erasures", { personIdentityKey })),
      done: "Name erased.",
    });
  return button("Erase name", erase, { kind: "compact danger", about: name });
}
