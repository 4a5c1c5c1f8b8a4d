/** Permits, which the API calls authorizations: their life from creation to ending, with the offers to their drivers. */
@NullMarked
package dev.handover.server.permit;

import org.jspecify.annotations.NullMarked;
