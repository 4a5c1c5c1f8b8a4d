/** @import { Context } from "../frame/router.js" */
import { path } from "../../common/http.js";
import { button, errorNotice, openDialog } from "../../common/widgets.js";
import { download } from "../parts/download.js";

/**
 * Saves the vehicle's custody report. An administrator has no ledger to report from.
 *
 * @param {Context} context
 * @param {string} vin
 * @param {{ kind?: string, about?: string }} [look]
 */
export function reportButton({ api, can }, vin, look = {}) {
  async function save() {
    try {
      download(`custody-${vin}.pdf`, await api.file(path`/v1/vehicles/${vin}/report`));
    } catch (error) {
      const dialog = openDialog(
        "No report was made",
        errorNotice(error),
        button("Close", () => dialog.close()),
      );
    }
  }
  return (can("custody") || can("yard")) && button("Custody report", save, { icon: "download", ...look });
}
