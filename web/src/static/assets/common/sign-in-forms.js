/** @import { AccessKey, Identity } from "#api" */
/** @import { Child } from "./dom.js" */
/** @import { Entries } from "./form.js" */
/** @import { Keyring } from "./keyring.js" */
/** @import { Door } from "./sign-in.js" */
/** @import { TextKey } from "./texts.js" */
import { el } from "./dom.js";
import { checkbox, textField, VERBATIM } from "./fields.js";
import { form } from "./form.js";
import { ApiError } from "./http.js";
import { identify } from "./keyring.js";
import { makePasskey, signInByPasskey, signInCall } from "./passkeys.js";
import { language, languageMenu, t } from "./texts.js";

/** @typedef {{ door: Door, keyring: Keyring, done: (identity: Identity) => void }} Attempt */

/**
 * Every way in that a page offers.
 *
 * @param {Attempt} attempt
 */
export function waysIn(attempt) {
  return [
    ...(attempt.door.page === "gate"
      ? [pairingForm(attempt), el("p", { class: "divider" }, t("signIn.orPerson"))]
      : []),
    passkeyForm(attempt),
    el("p", { class: "divider" }, t("signIn.orKey")),
    keyForm(attempt),
  ];
}

/**
 * @param {Attempt} attempt
 * @param {string} [invitation] with it, the passkey is made first
 */
export function passkeyForm({ keyring, done }, invitation) {
  return signInForm(invitation ? "passkey.create" : "signIn.passkey", "passkey.deadLinkAdvice", async () => {
    const token = await (invitation ? makePasskey(invitation) : signInByPasskey());
    const identity = await keyring.openSession(token);
    if (identity) done(identity);
    else if ((await identify(token))?.role === "guard") location.assign("gate");
    else throw new Error(t("signIn.lacksRole"));
  });
}

/**
 * @param {Attempt} attempt
 * @param {string} [linkCode] without it, the short code is typed
 */
export function pairingForm(attempt, linkCode) {
  return signInForm(
    "pairing.title",
    "pairing.invalid",
    async (entries) => {
      /** @type {AccessKey} */
      const key = await signInCall("tablets", { code: linkCode ?? entries.text("code") });
      await enter(attempt, key.clientId, key.clientSecret ?? "", true);
    },
    !linkCode &&
      textField(
        { name: "code", label: t("pairing.code"), hint: t("pairing.codeHint") },
        { ...VERBATIM, autocapitalize: "characters", maxlength: 100 },
      ),
  );
}

/** @param {Attempt} attempt */
function keyForm(attempt) {
  const element = signInForm(
    "signIn.submit",
    "signIn.wrongKey",
    (entries) => enter(attempt, entries.text("id"), entries.text("secret"), entries.checked("remember")),
    textField({ name: "id", label: t("signIn.clientId") }, { ...VERBATIM, autocomplete: "username" }),
    textField({ name: "secret", label: t("signIn.secret") }, { type: "password", autocomplete: "current-password" }),
    attempt.door.offerToRemember &&
      checkbox({ name: "remember", label: t("signIn.remember"), hint: t("signIn.rememberHint") }),
  );
  element.querySelector("button")?.classList.remove("primary");
  return element;
}

/**
 * @param {Attempt} attempt
 * @param {string} id
 * @param {string} secret
 * @param {boolean} remember
 */
async function enter({ door, keyring, done }, id, secret, remember) {
  const identity = await keyring.open({ id, secret }, remember);
  const scopes = new Intl.ListFormat(language, { type: "disjunction" }).format(door.scopes);
  if (!identity) throw new Error(t("signIn.lacksScope", { page: door.page, scopes }));
  done(identity);
}

/**
 * A form whose usual refusals are in the page's language.
 *
 * @param {TextKey} submit
 * @param {TextKey} wrong what to say if the code or the secret is not good
 * @param {(entries: Entries) => Promise<unknown>} run
 * @param {...Child} fields
 */
function signInForm(submit, wrong, run, ...fields) {
  /** @type {Record<string, TextKey | undefined>} */
  const refusals = {
    invalid_client: wrong,
    SIGN_IN_CODE_INVALID: wrong,
    // In English the server's own sentence names the cause.
    PASSKEY_REFUSED: language === "en" ? undefined : "passkey.refused",
    RATE_LIMIT_EXCEEDED: "signIn.tooMany",
  };
  /** @param {unknown} cause */
  const reword = (cause) => {
    const text = cause instanceof ApiError && refusals[cause.code ?? ""];
    throw text ? new Error(t(text), { cause }) : cause;
  };
  return form({ submit: t(submit), kind: "large", onSubmit: (entries) => run(entries).catch(reword) }, ...fields);
}

/**
 * A screen that comes before a page's own.
 *
 * @param {string} title
 * @param {...Child} body
 */
export function entrance(title, ...body) {
  return el(
    "main",
    { class: "narrow stack sign-in" },
    el("div", { class: "row spread" }, el("p", { class: "brand" }, "Handover"), languageMenu()),
    el("div", { class: "card stack" }, el("h1", {}, title), ...body),
  );
}
