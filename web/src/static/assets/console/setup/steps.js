/** @import { Client, Facility, Pairing, User } from "#api" */
/** @import { Step } from "./first-run.js" */
/** @import { Progress } from "./progress.js" */
import { el, fill } from "../../common/dom.js";
import { checkbox, textField } from "../../common/fields.js";
import { form } from "../../common/form.js";
import { path } from "../../common/http.js";
import { shareSession } from "../../common/keyring.js";
import { makePasskey } from "../../common/passkeys.js";
import { t } from "../../common/texts.js";
import { button } from "../../common/widgets.js";
import { positionFields } from "../facilities/position-fields.js";
import { folded } from "../parts/layout.js";
import { copyable } from "../parts/secrets.js";
import { pairingCode } from "../people/pairing-code.js";

/** @type {Step} */
export function companyStep(progress, next) {
  return {
    title: "Your company",
    body: [
      el("p", {}, "Welcome to Handover. Four short steps make it ready for the first vehicle."),
      form(
        {
          submit: "Continue",
          async onSubmit(entries) {
            /** @type {Client} */
            const {
              clientId,
              name,
              clientSecret = "",
            } = await progress.asAdmin.post("/v1/admin/clients", { name: entries.text("name") });
            progress.secret = clientSecret;
            progress.add({ company: { clientId, name } });
            next();
          },
        },
        textField(
          { name: "name", label: "Company name", hint: "Drivers and carriers see it." },
          { autocomplete: "organization" },
        ),
      ),
    ],
  };
}

/** @type {Step} */
export function facilityStep(progress, next) {
  /** @param {string | null} facilityId */
  const finish = (facilityId) => {
    progress.add({ facilityId });
    next();
  };
  return {
    title: "Your facility",
    body: [
      el("p", {}, "The lot where vehicles wait. Only your company will clear, hold and release them there."),
      form(
        {
          submit: "Continue",
          beside: button("We keep no yard", () => finish(null), { kind: "quiet" }),
          async onSubmit(entries) {
            /** @type {Facility} */
            const facility = await progress.asAdmin.post("/v1/facilities", {
              facilityId: idFor(entries.text("name")),
              name: entries.text("name"),
              address: entries.text("address"),
              latitude: entries.number("latitude"),
              longitude: entries.number("longitude"),
              operatorClientId: progress.made.company?.clientId,
              requireVerification: entries.checked("requireVerification"),
            });
            finish(facility.facilityId);
          },
        },
        textField({ name: "name", label: "Facility name" }),
        positionFields(progress.asAdmin, {}),
        checkbox(
          {
            name: "requireVerification",
            label: "Require a phone check",
            hint: "Without it, the gate can release a vehicle with no proof of who the driver is.",
          },
          true,
        ),
      ),
    ],
  };
}

/** @type {Step} */
export function personStep(progress, next) {
  const { company, person } = progress.made;
  return {
    title: "You, as its manager",
    body: [
      el("p", {}, t("passkey.explanation")),
      form(
        {
          submit: t("passkey.create"),
          advice: () => companySecret(progress, "This device cannot make one"),
          async onSubmit(entries) {
            const name = entries.text("name");
            // A second try, after the browser's own dialog was closed, must not add a second manager.
            if (progress.made.person?.name !== name) {
              /** @type {User} */
              const manager = await progress.asAdmin.post(path`/v1/admin/clients/${company?.clientId ?? ""}/managers`, {
                name,
              });
              progress.add({ person: { name, invitation: codeIn(manager) } });
            }
            const personsToken = await makePasskey(progress.made.person?.invitation ?? "");
            shareSession(personsToken);
            progress.add({ personsToken });
            next();
          },
        },
        textField({ name: "name", label: "Your name", value: person?.name }, { autocomplete: "name" }),
      ),
    ],
  };
}

/** @type {Step} */
export function tabletStep(progress, next) {
  const finish = () => {
    progress.add({ pastTablet: true });
    next();
  };
  const later = button("Do this later", finish, { kind: "quiet" });
  const place = el("div", { class: "stack" });
  const naming = form(
    {
      submit: "Show the code",
      async onSubmit(entries) {
        /** @type {Pairing} */
        const pairing = await progress.asManager.post("/v1/pairings", {
          name: entries.text("name"),
          facilityId: progress.made.facilityId,
        });
        fill(
          place,
          pairingCode(progress.asManager, pairing, (paired) => (paired ? finish() : place.append(naming))),
        );
      },
    },
    el("p", {}, "The guard checks each driver on it. Any tablet or phone with a browser will do."),
    textField({ name: "name", label: "Tablet name", value: "Gate tablet" }),
  );
  fill(place, naming);
  return { title: "The gate's tablet", body: [place, later] };
}

/**
 * @param {Progress} progress
 * @param {string} label
 */
export function companySecret({ secret, made }, label) {
  return (
    secret &&
    folded(
      label,
      el("p", {}, "These sign in to the console and the API as your company. They are never shown again."),
      copyable("Client ID", made.company?.clientId ?? ""),
      copyable("Secret", secret),
    )
  );
}

/** @param {User} invited */
export function codeIn({ inviteUrl = "" }) {
  return inviteUrl.replace(/.*=/, "");
}

/** @param {string} name */
function idFor(name) {
  const words = name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toUpperCase()
    .match(/[A-Z0-9]+/g) ?? ["MAIN"];
  return `LOC-YARD-${words.join("-")}`.slice(0, 60);
}
