package dev.handover.server.credential.mdoc;

/** A data element that our mDocs carry. Its namespace is the document type, a dot and its group. */
public enum Element {
    DRIVER_ID("driver", "driver_id"),
    VIN("vehicle", "vin"),
    MAKE_MODEL("vehicle", "make_model"),
    ORIGIN_LOCATION("vehicle", "origin_location"),
    DESTINATION_LOCATION("vehicle", "destination_location"),
    ORIGIN_COORDINATES("vehicle", "origin_coordinates"),
    AUTHORIZATION_ID("auth", "authorization_id"),
    CREDENTIAL_ID("auth", "credential_id"),
    /** Tells apart two copies of one credential, as on a phone that was invited twice. */
    COPY_ID("auth", "copy_id");

    private final String group;
    private final String identifier;

    Element(String group, String identifier) {
        this.group = group;
        this.identifier = identifier;
    }

    public String namespaceIn(String docType) {
        return docType + "." + group;
    }

    public String identifier() {
        return identifier;
    }
}
