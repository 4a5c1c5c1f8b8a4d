package dev.handover.server.imports.sheet;

/** A file that cannot be read. The message continues "The file": "is protected by a password". */
public final class UnreadableFile extends RuntimeException {
    private final boolean tooLarge;

    private UnreadableFile(String message, boolean tooLarge) {
        super(message, null, false, false);
        this.tooLarge = tooLarge;
    }

    static UnreadableFile because(String message) {
        return new UnreadableFile(message, false);
    }

    static UnreadableFile tooLarge(String message) {
        return new UnreadableFile(message, true);
    }

    static UnreadableFile damaged(String format) {
        return because("is a damaged or incomplete " + format + " workbook. Open it, save it again and send that");
    }

    static UnreadableFile protectedWorkbook() {
        return because("is a workbook that is protected by a password. Save a copy without one");
    }

    public boolean isTooLarge() {
        return tooLarge;
    }
}
