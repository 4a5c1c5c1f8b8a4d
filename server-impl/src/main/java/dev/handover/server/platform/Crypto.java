package dev.handover.server.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import java.util.concurrent.Callable;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** The JDK's primitives, without their checked exceptions. */
public final class Crypto {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BITS = 128;

    /** Finding a provider costs more than most uses of these. */
    private static final ThreadLocal<Mac> MAC = perThread(() -> Mac.getInstance("HmacSHA256"));

    private static final ThreadLocal<Cipher> CIPHER = perThread(() -> Cipher.getInstance("AES/GCM/NoPadding"));

    private Crypto() {}

    public static byte[] randomBytes(int count) {
        byte[] bytes = new byte[count];
        RANDOM.nextBytes(bytes);
        return bytes;
    }

    /** 256 random bits, as text that is safe in a URL, a form and a shell. */
    public static String randomToken() {
        return base64Url(randomBytes(32));
    }

    public static String base64Url(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    public static byte[] sha256(byte[] data) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(data);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** HMAC-SHA256 of several texts, each with its length, so that no two lists of them give one input. */
    public static byte[] hmac(byte[] key, String... parts) {
        Mac mac = macWith(key);
        for (String part : parts) {
            byte[] bytes = part.getBytes(UTF_8);
            mac.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
            mac.update(bytes);
        }
        return mac.doFinal();
    }

    /** Plain HMAC-SHA256 of a text and then a body. */
    public static byte[] hmacOfBody(byte[] key, String before, byte[] body) {
        Mac mac = macWith(key);
        mac.update(before.getBytes(UTF_8));
        return mac.doFinal(body);
    }

    /** AES-256-GCM, as the nonce and then the ciphertext. The purpose is authenticated but not stored. */
    static byte[] encrypt(byte[] key, String purpose, byte[] plain) {
        try {
            byte[] nonce = randomBytes(NONCE_BYTES);
            byte[] sealed = cipher(Cipher.ENCRYPT_MODE, key, purpose, nonce).doFinal(plain);
            return ByteBuffer.allocate(nonce.length + sealed.length)
                    .put(nonce)
                    .put(sealed)
                    .array();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Empty unless this key encrypted these bytes for this purpose. */
    static Optional<byte[]> decrypt(byte[] key, String purpose, byte[] sealed) {
        if (sealed.length < NONCE_BYTES + TAG_BITS / Byte.SIZE) return Optional.empty();
        try {
            return Optional.of(cipher(Cipher.DECRYPT_MODE, key, purpose, Arrays.copyOf(sealed, NONCE_BYTES))
                    .doFinal(sealed, NONCE_BYTES, sealed.length - NONCE_BYTES));
        } catch (GeneralSecurityException e) {
            return Optional.empty();
        }
    }

    private static Cipher cipher(int mode, byte[] key, String purpose, byte[] nonce) throws GeneralSecurityException {
        Cipher cipher = CIPHER.get();
        cipher.init(mode, new SecretKeySpec(key, "AES"), new GCMParameterSpec(TAG_BITS, nonce));
        cipher.updateAAD(purpose.getBytes(UTF_8));
        return cipher;
    }

    private static Mac macWith(byte[] key) {
        try {
            Mac mac = MAC.get();
            mac.init(new SecretKeySpec(key, "HmacSHA256"));
            return mac;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static <T> ThreadLocal<T> perThread(Callable<T> maker) {
        return ThreadLocal.withInitial(() -> {
            try {
                return maker.call();
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        });
    }
}
