package dev.handover.server.imports;

import static java.util.Objects.requireNonNull;

/** Why a row is rejected, as a sentence for the person who will mend it. */
final class BadRow extends RuntimeException {
    BadRow(String message) {
        super(message, null, false, false);
    }

    /** "The status "maybe" is not known." */
    static BadRow about(String what, String cell, String fault) {
        return new BadRow("The " + what + " \"" + ImportTable.shown(cell) + "\" " + fault + ".");
    }

    String reason() {
        return requireNonNull(getMessage());
    }
}
