/** @import { User } from "#api" */
/** @import { Step } from "./first-run.js" */
/** @import { Progress } from "./progress.js" */
import { el, fill } from "../../common/dom.js";
import { form } from "../../common/form.js";
import { endSession } from "../../common/keyring.js";
import { makePasskey } from "../../common/passkeys.js";
import { button, notice } from "../../common/widgets.js";
import { codeIn, companySecret } from "./steps.js";

/** @type {Step} */
export function lastStep(progress) {
  const { company, facilityId } = progress.made;
  const leave = () => {
    progress.forget();
    location.replace("console");
  };
  const firstVehicle = [
    "Under Loads, make a load: its VINs, where they go and who drives.",
    "On its page, invite the driver, who opens the link on their phone.",
    ...(facilityId
      ? [
          "Open each vehicle there, and clear it for release.",
          "At the gate, enter its VIN. The driver scans the code, and the guard releases it.",
        ]
      : []),
  ];
  return {
    title: `${company?.name} is ready`,
    body: [
      el("h2", {}, "Your first vehicle"),
      el(
        "ol",
        {},
        firstVehicle.map((line) => el("li", {}, line)),
      ),
      el("h2", {}, "Other companies"),
      el(
        "p",
        {},
        "The administrator invites carriers and adds facilities. That is a second passkey, so that your daily one has no power over others.",
      ),
      adminPasskey(progress),
      companySecret(progress, "Connect your own software"),
      button("Open the console", leave, { kind: "primary large" }),
    ],
  };
}

/** @param {Progress} progress */
function adminPasskey({ asAdmin, made }) {
  /** @type {User | undefined} */
  let invited;
  const place = el("div", { role: "status" });
  const making = form({
    submit: "Create the administrator's passkey",
    async onSubmit() {
      invited ??= /** @type {User} */ (await asAdmin.post("/v1/users", { name: made.person?.name, role: "manager" }));
      await endSession(await makePasskey(codeIn(invited)));
      fill(
        place,
        notice(
          "good",
          "You are the administrator too",
          el("p", {}, "Sign out, and pick that passkey, whenever you need it."),
        ),
      );
    },
  });
  making.querySelector("button")?.classList.remove("primary");
  fill(place, making);
  return place;
}
