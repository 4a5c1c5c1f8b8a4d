/** @import { AccessKey, Client } from "#api" */
import { copyable, showOnce } from "../parts/secrets.js";

/**
 * @param {string} title
 * @param {AccessKey | Client} key as it was just created, or given a new secret
 */
export function showKey(title, key) {
  showOnce(title, "Store the secret now. Handover keeps only a hash of it.", keyFields(key));
}

/** @param {AccessKey | Client} key */
export function keyFields({ clientId, clientSecret = "" }) {
  return [copyable("Client ID", clientId), copyable("Secret", clientSecret)];
}
