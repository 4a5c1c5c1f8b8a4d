/** @import { Identity, PasskeyChallenge, Scope } from "#api" */
/** @import { Attempt } from "./sign-in-forms.js" */
import { Api } from "./api.js";
import { el, fill, focusHeading } from "./dom.js";
import { isRefusal } from "./http.js";
import { Keyring } from "./keyring.js";
import { signInCall } from "./passkeys.js";
import { entrance, pairingForm, passkeyForm, waysIn } from "./sign-in-forms.js";
import { t } from "./texts.js";
import { button, errorNotice, openDialog } from "./widgets.js";

/**
 * @typedef {object} Session
 * @property {Api} api
 * @property {Identity} me
 * @property {(scope: Scope) => boolean} can
 * @property {boolean} manages whether it is a manager's or the primary secret's
 * @property {() => void} signOut
 */

/**
 * @typedef {object} Door
 * @property {"console" | "gate"} page
 * @property {string} [intro] a sentence under the heading
 * @property {Scope[]} scopes a key or a person needs at least one of these
 * @property {boolean} [offerToRemember] whether the device may keep the key, as a gate's tablet must
 */

const LINK = /^#(join|pair|setup)=([\w-]{1,100})$/;

// A link that is opened in a tab which already shows the page changes only the fragment.
addEventListener("hashchange", () => LINK.test(location.hash) && location.reload());

/**
 * The code of the link that opened this page, if it is of this kind.
 *
 * @param {"join" | "pair" | "setup"} kind
 */
export function linkCode(kind) {
  const [, found, code] = LINK.exec(location.hash) ?? [];
  return found === kind ? code : undefined;
}

/**
 * Follows an invitation's or a pairing's link, resumes a session, or shows the sign-in screen in `root` until someone
 * signs in.
 *
 * @param {HTMLElement} root
 * @param {Door} door
 * @returns {Promise<Session>}
 */
export async function signIn(root, door) {
  const keyring = new Keyring(door.page, ({ scopes }) => door.scopes.some((scope) => scopes.includes(scope)));
  const resumed = await patiently(root, () => keyring.resume());
  /** @type {Identity} */
  const me = await new Promise((done) => void welcome(root, { door, keyring, done }, resumed));
  if (LINK.test(location.hash)) history.replaceState(null, "", location.pathname);
  const leave = () => void keyring.close().then(() => location.replace(location.pathname));

  /** @type {Promise<void> | undefined} */
  let renewal;
  const renewOrAsk = async () => {
    if (!(await keyring.renew())) await askAgain(door, keyring, me, leave);
  };
  const api = new Api({
    current: () => keyring.token,
    renew: async (refused) => {
      if (refused === keyring.token) renewal ??= renewOrAsk().finally(() => (renewal = undefined));
      await renewal;
    },
  });
  return {
    api,
    me,
    can: (scope) => me.scopes.includes(scope),
    manages: me.primary || me.role === "manager",
    signOut: me.facilityId ? () => confirmUnpairing(leave) : leave,
  };
}

/**
 * @param {HTMLElement} root
 * @param {Attempt} attempt
 * @param {Identity | undefined} resumed
 */
async function welcome(root, attempt, resumed) {
  const { door, done } = attempt;
  const invitation = linkCode("join");
  const pairing = door.page === "gate" && linkCode("pair");
  const otherwise = button(t("signIn.instead"), () => location.replace(location.pathname), { kind: "quiet" });
  if (resumed && !invitation && !pairing) return done(resumed);

  if (resumed && door.page === "gate" && resumed.role !== "manager") {
    // A thief's link would turn the tablet into the gate of the thief's own company, which approves the thief.
    const carryOn = button(t("signIn.continue"), () => done(resumed), { kind: "primary large" });
    fill(root, entrance(t("signIn.taken"), el("p", {}, t("signIn.takenAdvice", { company: resumed.name })), carryOn));
  } else if (pairing) {
    fill(
      root,
      entrance(t("pairing.title"), el("p", {}, t("pairing.explanation")), pairingForm(attempt, pairing), otherwise),
    );
  } else if (invitation) {
    const invitee = await patiently(root, () => inviteeOf(invitation));
    fill(
      root,
      invitee
        ? entrance(
            t("passkey.welcome", { name: invitee.name }),
            el("p", {}, t("passkey.invited", { company: invitee.company, role: t(`role.${invitee.role}`) })),
            el("p", { class: "muted" }, t("passkey.explanation")),
            passkeyForm(attempt, invitation),
          )
        : entrance(t("passkey.deadLink"), el("p", {}, t("passkey.deadLinkAdvice")), otherwise),
    );
  } else {
    fill(
      root,
      entrance(t(`signIn.${door.page}`), door.intro && el("p", { class: "muted" }, door.intro), waysIn(attempt)),
    );
  }
  focusHeading(root);
}

/** @param {string} invitation */
async function inviteeOf(invitation) {
  try {
    /** @type {PasskeyChallenge} */
    const { invitee } = await signInCall("challenges", { invitation });
    return invitee;
  } catch (error) {
    if (isRefusal(error, "SIGN_IN_CODE_INVALID")) return undefined;
    throw error;
  }
}

/**
 * Offers to try again for as long as the server does not answer.
 *
 * @template T
 * @param {HTMLElement} root
 * @param {() => Promise<T>} call
 * @returns {Promise<T>}
 */
async function patiently(root, call) {
  try {
    return await call();
  } catch (error) {
    await new Promise((retry) =>
      fill(
        root,
        entrance(
          t("signIn.noAnswer"),
          errorNotice(error),
          button(t("signIn.retry"), () => retry(undefined)),
        ),
      ),
    );
    return patiently(root, call);
  }
}

/**
 * Asks over the page, so that a half-filled form survives the end of a session.
 *
 * @param {Door} door
 * @param {Keyring} keyring
 * @param {Identity} before
 * @param {() => void} leave
 * @returns {Promise<void>}
 */
function askAgain(door, keyring, before, leave) {
  /** @param {Identity} identity */
  const powers = ({ clientId, scopes, primary, userId, facilityId }) =>
    JSON.stringify([clientId, scopes, primary, userId, facilityId]);
  return new Promise((carryOn) => {
    /** @param {Identity} identity */
    const done = (identity) => {
      if (powers(identity) !== powers(before)) return location.reload();
      before.sessionId = identity.sessionId;
      dialog.remove();
      carryOn();
    };
    const dialog = openDialog(
      t("signIn.ended"),
      el("p", { class: "muted" }, t("signIn.endedAdvice")),
      waysIn({ door, keyring, done }),
    );
    dialog.addEventListener("close", leave);
  });
}

/** @param {() => void} leave */
function confirmUnpairing(leave) {
  const dialog = openDialog(
    t("pairing.leave"),
    el("p", {}, t("pairing.leaveAdvice")),
    el(
      "div",
      { class: "row" },
      button(t("pairing.stay"), () => dialog.close(), { kind: "primary" }),
      button(t("pairing.leaveConfirm"), leave, { kind: "danger" }),
    ),
  );
}
