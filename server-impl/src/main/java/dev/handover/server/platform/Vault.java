package dev.handover.server.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Encrypts what must be read back. A sealed value is the id of a data key and then AES-GCM under that key. The data
 * keys are stored under the master key, so a new master key re-encrypts only them.
 */
public final class Vault {
    private final JdbcClient jdbc;
    private final TreeMap<Integer, byte[]> dataKeys = new TreeMap<>();

    public Vault(JdbcClient jdbc, MasterKey master) {
        this.jdbc = jdbc;
        addDataKey(1, master);
        jdbc.sql("select id, master_key_id, wrapped from data_key").query(row -> {
            String expected = row.getString("master_key_id");
            dataKeys.put(
                    row.getInt("id"),
                    master.unwrap(row.getBytes("wrapped"))
                            .orElseThrow(() -> new StartupFailure(
                                    "Wrong master key: this data needs the key with id %s, not %s. Check HANDOVER_MASTER_KEY."
                                            .formatted(expected, master.id()))));
        });
    }

    /** The purpose binds the value to its use: opening it for another fails. */
    public byte[] seal(String purpose, byte[] plain) {
        var newest = dataKeys.lastEntry();
        byte[] sealed = Crypto.encrypt(newest.getValue(), purpose, plain);
        return ByteBuffer.allocate(Integer.BYTES + sealed.length)
                .putInt(newest.getKey())
                .put(sealed)
                .array();
    }

    public byte[] seal(String purpose, String plain) {
        return seal(purpose, plain.getBytes(UTF_8));
    }

    /** For a value that a caller hands back, which may be anything. */
    public Optional<byte[]> tryOpen(String purpose, byte[] sealed) {
        if (sealed.length < Integer.BYTES) return Optional.empty();
        return Optional.ofNullable(dataKeys.get(ByteBuffer.wrap(sealed).getInt()))
                .flatMap(key -> Crypto.decrypt(key, purpose, Arrays.copyOfRange(sealed, Integer.BYTES, sealed.length)));
    }

    public byte[] open(String purpose, byte[] sealed) {
        return tryOpen(purpose, sealed)
                .orElseThrow(() -> new IllegalStateException("A stored " + purpose + " is damaged"));
    }

    public String openText(String purpose, byte[] sealed) {
        return new String(open(purpose, sealed), UTF_8);
    }

    /** 32 random bytes that all nodes share. Read it once, at start. */
    public byte[] serviceSecret(String name) {
        return serviceSecret(name, () -> Crypto.randomBytes(32));
    }

    /** A secret that all nodes share. Of nodes that start together, the first to store one wins. */
    public byte[] serviceSecret(String name, Supplier<byte[]> generator) {
        return storedSecret(name).orElseGet(() -> {
            jdbc.sql("insert into service_secret (name, sealed) values (:name, :sealed) on conflict do nothing")
                    .param("name", name)
                    .param("sealed", seal(name, generator.get()))
                    .update();
            return storedSecret(name).orElseThrow();
        });
    }

    private Optional<byte[]> storedSecret(String name) {
        return jdbc.sql("select sealed from service_secret where name = :name")
                .param("name", name)
                .query((row, n) -> open(name, row.getBytes(1)))
                .optional();
    }

    /** Call in a transaction. It adds a data key too, so that the old master key opens nothing sealed later. */
    public void rotateTo(MasterKey next) {
        dataKeys.forEach(
                (id, key) -> jdbc.sql("update data_key set master_key_id = :master, wrapped = :wrapped where id = :id")
                        .param("master", next.id())
                        .param("wrapped", next.wrap(key))
                        .param("id", id)
                        .update());
        addDataKey(dataKeys.lastKey() + 1, next);
    }

    private void addDataKey(int id, MasterKey master) {
        jdbc.sql(
                        "insert into data_key (id, master_key_id, wrapped) values (:id, :master, :wrapped) on conflict do nothing")
                .param("id", id)
                .param("master", master.id())
                .param("wrapped", master.wrap(Crypto.randomBytes(32)))
                .update();
    }
}
