package dev.handover.server.credential.mdoc;

import dev.handover.api.model.IssuerKey;
import dev.handover.server.platform.Ids;
import dev.handover.server.platform.Vault;
import dev.handover.server.platform.query.Page;
import dev.handover.server.platform.query.Paging;
import dev.handover.server.platform.query.Rows;
import dev.handover.server.platform.query.Where;
import java.security.PublicKey;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.Base64;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The issuer's certificates, with the newest one's private keys sealed. */
@Component
final class IssuerKeyStore {
    private static final String PURPOSE = "issuer key";

    record Signers(Signer root, Signer signer) {}

    private final JdbcClient jdbc;
    private final Vault vault;
    private final Paging paging;
    private final Clock clock;

    IssuerKeyStore(JdbcClient jdbc, Vault vault, Paging paging, Clock clock) {
        this.jdbc = jdbc;
        this.vault = vault;
        this.paging = paging;
        this.clock = clock;
    }

    Optional<Signers> present() {
        return jdbc.sql("select * from issuer_key where sealed_key is not null")
                .query((row, n) -> new Signers(
                        Signer.read(
                                vault.open(PURPOSE, row.getBytes("sealed_root_key")), row.getBytes("root_certificate")),
                        Signer.read(vault.open(PURPOSE, row.getBytes("sealed_key")), row.getBytes("certificate"))))
                .optional();
    }

    /** Keeps out other rotations, but no reader. */
    void lock() {
        jdbc.sql("lock table issuer_key in exclusive mode").update();
    }

    Optional<PublicKey> keyOf(byte[] certificate) {
        return jdbc.sql("select certificate from issuer_key where certificate = :named")
                .param("named", certificate)
                .query((row, n) -> Signer.readCertificate(row.getBytes(1)).getPublicKey())
                .optional();
    }

    Page<IssuerKey> list(@Nullable Integer limit, @Nullable String nextToken) {
        return paging.newestFirst("select * from issuer_key", new Where(), limit, nextToken, IssuerKeyStore::describe);
    }

    /** Forgets the private keys of the one before. */
    void replace(Signer root, Signer signer, OffsetDateTime now) {
        jdbc.sql("update issuer_key set sealed_key = null, sealed_root_key = null where sealed_key is not null")
                .update();
        jdbc.sql("""
                insert into issuer_key (id, certificate, sealed_key, root_certificate, sealed_root_key, created_at)
                values (:id, :certificate, :key, :rootCertificate, :rootKey, :now)""")
                .param("id", Ids.ordered(clock))
                .param("certificate", signer.encodedCertificate())
                .param("key", vault.seal(PURPOSE, signer.privateKey().getEncoded()))
                .param("rootCertificate", root.encodedCertificate())
                .param("rootKey", vault.seal(PURPOSE, root.privateKey().getEncoded()))
                .param("now", now)
                .update();
    }

    private static IssuerKey describe(ResultSet row, int n) throws SQLException {
        return new IssuerKey()
                .keyId(Rows.uuid(row, "id"))
                .current(row.getBytes("sealed_key") != null)
                .certificate(Base64.getEncoder().encodeToString(row.getBytes("certificate")))
                .rootCertificate(Base64.getEncoder().encodeToString(row.getBytes("root_certificate")))
                .createdAt(Rows.time(row, "created_at"));
    }
}
