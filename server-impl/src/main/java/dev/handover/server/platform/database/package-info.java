/** Where the data lives: the data folder, the embedded PostgreSQL or an outside one, its migrations, its pool and the form of its backups. */
@NullMarked
package dev.handover.server.platform.database;

import org.jspecify.annotations.NullMarked;
