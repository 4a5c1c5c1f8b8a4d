/** HTTPS from a pair of PEM files, which may be renewed while the server runs. */
@NullMarked
package dev.handover.server.platform.tls;

import org.jspecify.annotations.NullMarked;
