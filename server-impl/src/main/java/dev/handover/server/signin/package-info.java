/** The open routes by which the pages sign in, and the link that starts an empty server's first run. */
@NullMarked
package dev.handover.server.signin;

import org.jspecify.annotations.NullMarked;
