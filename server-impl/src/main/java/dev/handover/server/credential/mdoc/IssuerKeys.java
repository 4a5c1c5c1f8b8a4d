package dev.handover.server.credential.mdoc;

import dev.handover.api.model.IssuerKey;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.Transactions;
import dev.handover.server.platform.query.Page;
import java.security.PublicKey;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The document signers, under one root. Only the newest keeps its private key, and all are trusted. */
@Component
public final class IssuerKeys {

    private static final Duration ROOT_LIFE = Duration.ofDays(20 * 365);
    /** The most that ISO 18013-5 Annex B allows. */
    private static final Duration SIGNER_LIFE = Duration.ofDays(457);
    /** Any mDoc can last this long. A signer thus serves for three months. */
    private static final Duration LIFE_TO_SPARE = Duration.ofDays(366);

    private final IssuerKeyStore store;
    private final Transactions transactions;
    private final Clock clock;
    private final String issuerUrl;

    IssuerKeys(IssuerKeyStore store, Transactions transactions, Clock clock, Settings settings) {
        this.store = store;
        this.transactions = transactions;
        this.clock = clock;
        this.issuerUrl = settings.publicUrl().toString();
    }

    /** The key of the signer that a presentation names, if that certificate is byte for byte one of ours. */
    public Optional<PublicKey> trustedKeyFor(Presentation presentation) {
        return presentation.issuerCertificate().flatMap(store::keyOf);
    }

    /** The present signer, which is made first if there is none or it has served its time. */
    Signer signer() {
        return usableSigner()
                .orElseGet(() -> transactions.write(() -> {
                    store.lock();
                    return usableSigner().orElseGet(this::replace);
                }));
    }

    byte[] revocationList() {
        signer();
        return store.present().orElseThrow().root().revocationList(clock.instant());
    }

    IssuerKey rotate() {
        return transactions.write(() -> {
            store.lock();
            replace();
            return list(1, null).items().get(0);
        });
    }

    Page<IssuerKey> list(@Nullable Integer limit, @Nullable String nextToken) {
        signer();
        return store.list(limit, nextToken);
    }

    private Optional<Signer> usableSigner() {
        return store.present()
                .map(IssuerKeyStore.Signers::signer)
                .filter(Signer::namesRevocationList)
                .filter(signer -> signer.outlasts(clock.instant().plus(LIFE_TO_SPARE)));
    }

    private Signer replace() {
        var now = OffsetDateTime.now(clock);
        Signer root = store.present()
                .map(IssuerKeyStore.Signers::root)
                .filter(kept -> kept.outlasts(now.toInstant().plus(SIGNER_LIFE)))
                .orElseGet(() -> Signer.newRoot(issuerUrl, now.toInstant(), ROOT_LIFE));
        Signer signer = root.newDocumentSigner(issuerUrl, now.toInstant(), SIGNER_LIFE);
        store.replace(root, signer, now);
        return signer;
    }
}
