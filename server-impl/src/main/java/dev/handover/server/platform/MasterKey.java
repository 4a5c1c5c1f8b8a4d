package dev.handover.server.platform;

import java.util.Base64;
import java.util.HexFormat;
import java.util.Optional;

/** The one secret that is kept outside the database. It encrypts the keys that encrypt everything else. */
public final class MasterKey {
    private static final int BYTES = 32;
    private static final String PURPOSE = "data key";

    private final byte[] key;

    private MasterKey(byte[] key) {
        this.key = key;
    }

    public static MasterKey generate() {
        return new MasterKey(Crypto.randomBytes(BYTES));
    }

    /** Reads base64 of either alphabet. The source names where the text came from, for the error. */
    public static MasterKey parse(String text, String source) {
        String problem = source + " must be 32 bytes in base64. Make one with: openssl rand -base64 32";
        try {
            byte[] key = Base64.getDecoder()
                    .decode(text.replace("\ufeff", "").strip().replace('-', '+').replace('_', '/'));
            if (key.length != BYTES) throw new StartupFailure(problem);
            return new MasterKey(key);
        } catch (IllegalArgumentException e) {
            throw new StartupFailure(problem, e);
        }
    }

    /** Names the key without giving it away. */
    public String id() {
        return HexFormat.of().formatHex(Crypto.hmac(key, "master key id"), 0, 8);
    }

    public String encoded() {
        return Base64.getEncoder().encodeToString(key);
    }

    byte[] wrap(byte[] dataKey) {
        return Crypto.encrypt(key, PURPOSE, dataKey);
    }

    Optional<byte[]> unwrap(byte[] wrapped) {
        return Crypto.decrypt(key, PURPOSE, wrapped);
    }
}
