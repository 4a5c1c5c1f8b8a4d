import { refresh } from "../wallet/issuer.js";
import { allHeld } from "../wallet/store.js";

/**
 * Whether this very browser's wallet holds a live pickup of any of these vehicles. If so, an approval may have come from
 * the tablet itself, and says nothing of the driver's phone.
 *
 * @param {string[]} vins
 */
export async function isHeldHere(vins) {
  const live = async () =>
    (await allHeld().catch(() => [])).filter(
      ({ status, summary }) => status === "active" && vins.includes(summary.pickup?.vin ?? ""),
    );
  // A copy that a new invitation has voided must not shut out the phone that took its place.
  const found = await live();
  if (found.length) await refresh(found).catch(() => {});
  return (await live()).length > 0;
}
