package dev.handover.server.load;

import dev.handover.server.access.ClientId;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a load has beside its permits. */
record TruckLoad(UUID id, ClientId clientId, @Nullable String key, OffsetDateTime createdAt) {}
