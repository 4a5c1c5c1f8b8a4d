import { button, open, submit } from "./browser.js";

/**
 * Gives a page's tab an authenticator that keeps passkeys, and whose holder always gives the right PIN.
 *
 * @param {import("playwright-core").Page} page
 */
export async function addAuthenticator(page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("WebAuthn.enable");
  const { authenticatorId } = await devtools.send("WebAuthn.addVirtualAuthenticator", {
    options: {
      protocol: "ctap2",
      transport: "internal",
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  });
  return {
    /** @param {boolean} isUserVerified whether the PIN is right from now on */
    verifies: (isUserVerified) => devtools.send("WebAuthn.setUserVerified", { authenticatorId, isUserVerified }),
    /** Leaves it only the passkey of this person, as if they picked that one. */
    async keepOnly(userId) {
      const { credentials } = await devtools.send("WebAuthn.getCredentials", { authenticatorId });
      for (const { credentialId, userHandle } of credentials) {
        if (atob(userHandle) !== userId)
          await devtools.send("WebAuthn.removeCredential", { authenticatorId, credentialId });
      }
    },
  };
}

/** A new device, on which someone has followed an invitation's link. */
export async function join(t, link, viewport) {
  const page = await open(t, link, viewport);
  await addAuthenticator(page);
  await submit(page, "Create a passkey");
  await button(page, "Sign out").waitFor();
  return page;
}

/** A new person of a company, signed in on a device of their own. */
export async function hire(t, company, role, name = `The ${role}`) {
  return join(t, (await company.post("/v1/users", { name, role })).inviteUrl);
}
