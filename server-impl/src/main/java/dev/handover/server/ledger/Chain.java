package dev.handover.server.ledger;

import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.erdtman.jcs.JsonCanonicalizer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.node.ObjectNode;

/** How entries are hashed and linked. */
final class Chain {
    private static final String HASH = "eventHash";

    private Chain() {}

    static String hashOf(ObjectNode entry) {
        return "0x"
                + HexFormat.of()
                        .formatHex(Crypto.sha256(canonical(entry.deepCopy().without(HASH))));
    }

    /** The form of RFC 8785. */
    static byte[] canonical(ObjectNode json) {
        try {
            return new JsonCanonicalizer(json.toString()).getEncodedUTF8();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The place, from 1, at which the stored entries first fail to check. Without a genuine head, none is vouched for. */
    static Optional<Integer> firstBadSequence(List<String> entries, Optional<HeadSigner.Head> head) {
        String previous = null;
        for (int i = 0; i < entries.size(); i++) {
            previous = checkedHash(entries.get(i), i + 1, previous);
            if (previous == null) return Optional.of(i + 1);
        }
        if (head.isEmpty()) return Optional.of(1);
        if (head.get().length() != entries.size())
            return Optional.of(Math.min(head.get().length(), entries.size()) + 1);
        return head.get().lastHash().equals(previous) ? Optional.empty() : Optional.of(entries.size());
    }

    private static @Nullable String checkedHash(String stored, int sequence, @Nullable String previous) {
        try {
            if (!(Json.MAPPER.readTree(stored) instanceof ObjectNode entry)) return null;
            String hash = hashOf(entry);
            boolean linked = entry.path("sequence").intValue() == sequence
                    && Objects.equals(entry.path("previousHash").stringValue(), previous);
            return linked && hash.equals(entry.path(HASH).stringValue()) ? hash : null;
        } catch (JacksonException | UncheckedIOException damaged) {
            return null;
        }
    }
}
