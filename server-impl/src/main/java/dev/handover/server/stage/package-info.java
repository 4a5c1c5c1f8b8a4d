/**
 * Where a pact is verified: Pact's provider states, and the sandbox's routes that play them. A stage stands in front of a
 * throwaway server with a database, keys and clock of its own, so nothing done there can reach a real client's data. The
 * states go through that server's HTTP API, so they can make nothing that a user could not.
 */
@NullMarked
package dev.handover.server.stage;

import org.jspecify.annotations.NullMarked;
