package dev.handover.server.driver;

/** How a licence compares with the one on file for a person. */
public enum LicenceMatch {
    MATCH,
    MISMATCH,
    NONE_ON_FILE
}
