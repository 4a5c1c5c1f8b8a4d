/** What an operator of the service needs: health, metrics, backups, restores and the rotation of the master key. */
@NullMarked
package dev.handover.server.operations;

import org.jspecify.annotations.NullMarked;
