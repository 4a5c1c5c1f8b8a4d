/** The people who act for a client: their roles, invitations, passkeys and sessions. Each is one of its keys. */
@NullMarked
package dev.handover.server.user;

import org.jspecify.annotations.NullMarked;
