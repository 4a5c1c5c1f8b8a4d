import { button } from "../../common/widgets.js";

/**
 * Opens the device's share sheet, if it has one.
 *
 * @param {string} url
 */
export function shareButton(url) {
  // Closing the sheet without a choice rejects, and leaves the link on the page to copy.
  const share = () => navigator.share({ url }).catch(() => undefined);
  return "share" in navigator && button("Share the link", share, { icon: "send" });
}
