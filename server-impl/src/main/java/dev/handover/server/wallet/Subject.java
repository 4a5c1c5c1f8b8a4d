package dev.handover.server.wallet;

import static java.util.Objects.requireNonNull;

import dev.handover.server.access.ClientId;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.credential.mdoc.Element;
import dev.handover.server.credential.mdoc.Mdoc;
import dev.handover.server.permit.Permit;
import dev.handover.server.site.Site;
import java.time.OffsetDateTime;
import java.util.EnumMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What an invitation is for: a driver's offer of a pickup, or a person's identity credential. */
sealed interface Subject {
    UUID id();

    ClientId clientId();

    OffsetDateTime validUntil();

    /** Whether its holder may be given a credential now. */
    boolean isOpen();

    String docType();

    /** The present one, which an offer has only once it is accepted. */
    @Nullable
    HeldCredential credential();

    default HeldCredential issued() {
        return requireNonNull(credential(), "The offer has not been accepted");
    }

    default Map<Element, @Nullable String> elements() {
        var elements = new EnumMap<Element, @Nullable String>(Element.class);
        elements.put(Element.DRIVER_ID, issued().holderId());
        elements.put(Element.CREDENTIAL_ID, issued().id().toString());
        return elements;
    }

    default Mdoc mdoc() {
        return new Mdoc(docType(), elements(), issued().expiresAt().toInstant());
    }

    record Identity(HeldCredential credential) implements Subject {
        @Override
        public UUID id() {
            return credential.id();
        }

        @Override
        public ClientId clientId() {
            return credential.clientId();
        }

        @Override
        public OffsetDateTime validUntil() {
            return credential.expiresAt();
        }

        @Override
        public boolean isOpen() {
            return credential.isActive();
        }

        @Override
        public String docType() {
            return HeldCredential.IDENTITY_DOC_TYPE;
        }
    }

    record Custody(Permit permit, UUID id, @Nullable HeldCredential credential) implements Subject {
        @Override
        public ClientId clientId() {
            return permit.clientId();
        }

        @Override
        public OffsetDateTime validUntil() {
            return permit.terms().validUntil();
        }

        @Override
        public boolean isOpen() {
            return permit.isActive() && isEntitled() && (credential == null || credential.isActive());
        }

        boolean isEntitled() {
            return permit.entitles(permit.roster().offer(id));
        }

        @Override
        public String docType() {
            return HeldCredential.CUSTODY_DOC_TYPE;
        }

        @Override
        public Map<Element, @Nullable String> elements() {
            Site site = permit.site();
            var elements = Subject.super.elements();
            elements.put(Element.VIN, permit.vin().value());
            elements.put(Element.MAKE_MODEL, permit.terms().makeModel());
            elements.put(Element.ORIGIN_LOCATION, permit.fixed().origin());
            elements.put(Element.DESTINATION_LOCATION, permit.terms().destination());
            elements.put(
                    Element.ORIGIN_COORDINATES,
                    site.position() == null ? null : site.latitude() + "," + site.longitude());
            elements.put(Element.AUTHORIZATION_ID, permit.id().toString());
            return elements;
        }
    }
}
