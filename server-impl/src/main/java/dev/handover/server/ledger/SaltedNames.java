package dev.handover.server.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handover.api.model.LedgerName;
import dev.handover.server.platform.Crypto;
import java.util.HexFormat;

/** How an entry commits to a name without holding it. */
final class SaltedNames {
    private static final int SALT_BYTES = 16;

    private SaltedNames() {}

    static LedgerName salt(int sequence, String role, String name) {
        return new LedgerName(sequence, role, name, Crypto.base64Url(Crypto.randomBytes(SALT_BYTES)));
    }

    static String hashOf(LedgerName name) {
        return "0x" + HexFormat.of().formatHex(Crypto.sha256((name.getSalt() + name.getName()).getBytes(UTF_8)));
    }
}
