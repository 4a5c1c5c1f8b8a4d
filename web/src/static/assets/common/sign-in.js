/** @import { Identity, Scope } from "#api" */
import { Api } from "./api.js";
import { el, fill } from "./dom.js";
import { checkbox, textField, VERBATIM } from "./fields.js";
import { form } from "./form.js";
import { Keyring } from "./keyring.js";
import { button, errorNotice, openDialog } from "./widgets.js";

/**
 * @typedef {object} Session
 * @property {Api} api
 * @property {Identity} me
 * @property {(scope: Scope) => boolean} can
 * @property {() => void} signOut
 */

/**
 * @typedef {object} Door
 * @property {string} page its name, such as `gate`. Each page has a session of its own.
 * @property {string} intro a sentence under the heading
 * @property {Scope[]} scopes a key needs at least one of these
 * @property {boolean} [offerToRemember] whether the device may keep the key, as a gate's tablet must
 */

/**
 * Resumes this tab's session, or shows the sign-in screen in `root` until someone signs in.
 *
 * @param {HTMLElement} root
 * @param {Door} door
 * @returns {Promise<Session>}
 */
export async function signIn(root, door) {
  const keyring = new Keyring(door.page);
  const me = (await resume(root, keyring)) ?? (await ask(root, door, keyring));
  const signOut = () => {
    keyring.forget();
    location.replace(location.pathname);
  };

  /** @type {Promise<void> | undefined} */
  let renewal;
  const renewOrAsk = async () => {
    if (!(await keyring.renew())) await askAgain(door, keyring, me, signOut);
  };
  const api = new Api({
    current: () => keyring.token,
    renew: async (refused) => {
      if (refused === keyring.token) renewal ??= renewOrAsk().finally(() => (renewal = undefined));
      await renewal;
    },
  });
  return { api, me, can: (scope) => me.scopes.includes(scope), signOut };
}

/**
 * @param {HTMLElement} root
 * @param {Keyring} keyring
 * @returns {Promise<Identity | undefined>}
 */
async function resume(root, keyring) {
  try {
    return await keyring.resume();
  } catch (error) {
    await new Promise((retry) =>
      fill(
        root,
        screen(
          "Handover is not answering",
          errorNotice(error),
          button("Try again", () => retry(undefined)),
        ),
      ),
    );
    return resume(root, keyring);
  }
}

/**
 * @param {HTMLElement} root
 * @param {Door} door
 * @param {Keyring} keyring
 * @returns {Promise<Identity>}
 */
function ask(root, door, keyring) {
  return new Promise((done) => {
    fill(
      root,
      screen(`Sign in to the ${door.page}`, el("p", { class: "muted" }, door.intro), keyForm(door, keyring, done)),
    );
    root.querySelector("input")?.focus();
  });
}

/**
 * Asks over the page, so that a half-filled form survives the end of a session.
 *
 * @param {Door} door
 * @param {Keyring} keyring
 * @param {Identity} before
 * @param {() => void} signOut
 * @returns {Promise<void>}
 */
function askAgain(door, keyring, before, signOut) {
  /** @param {Identity} identity */
  const powers = ({ clientId, scopes, primary }) => JSON.stringify([clientId, scopes, primary]);
  return new Promise((done) => {
    const dialog = openDialog(
      "Your session has ended",
      el("p", { class: "muted" }, "Sign in again to carry on where you were."),
      keyForm(door, keyring, (identity) => {
        if (powers(identity) !== powers(before)) return location.reload();
        dialog.remove();
        done();
      }),
    );
    dialog.addEventListener("close", signOut);
  });
}

/**
 * @param {Door} door
 * @param {Keyring} keyring
 * @param {(identity: Identity) => void} done
 */
function keyForm(door, keyring, done) {
  /** @param {Identity} identity */
  const admit = ({ scopes }) => {
    if (door.scopes.some((scope) => scopes.includes(scope))) return;
    const needed = new Intl.ListFormat("en", { type: "disjunction" }).format(door.scopes);
    throw new Error(`This key cannot open the ${door.page}, which needs the scope ${needed}.`);
  };
  return form(
    {
      submit: "Sign in",
      kind: "large",
      onSubmit: async (entries) =>
        done(
          await keyring.open(
            { id: entries.text("id"), secret: entries.text("secret") },
            entries.checked("remember"),
            admit,
          ),
        ),
    },
    textField({ name: "id", label: "Client ID" }, { ...VERBATIM, autocomplete: "username" }),
    textField({ name: "secret", label: "Secret" }, { type: "password", autocomplete: "current-password" }),
    door.offerToRemember &&
      checkbox({
        name: "remember",
        label: "Stay signed in",
        hint: "Keeps the secret on this device until you sign out.",
      }),
  );
}

/**
 * @param {string} title
 * @param {...HTMLElement} body
 */
function screen(title, ...body) {
  return el(
    "main",
    { class: "narrow stack sign-in" },
    el("p", { class: "brand" }, "Handover"),
    el("div", { class: "card stack" }, el("h1", {}, title), body),
  );
}
