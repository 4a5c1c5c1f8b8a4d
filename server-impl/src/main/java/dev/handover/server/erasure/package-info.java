/**
 * Erasing a driver's name. It is the one package that writes to other features' tables, so that a single file lists every
 * place that keeps a name, and a single transaction clears them all.
 */
@NullMarked
package dev.handover.server.erasure;

import org.jspecify.annotations.NullMarked;
