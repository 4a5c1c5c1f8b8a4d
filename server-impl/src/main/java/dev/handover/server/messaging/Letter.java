package dev.handover.server.messaging;

/** What a provider is handed. A text has no subject. */
record Letter(String to, String subject, String body) {
    @Override
    public String toString() {
        return "a letter";
    }
}
