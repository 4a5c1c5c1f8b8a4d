package dev.handover.server.stage;

import java.util.Map;

/** An event as Pact compares it. Its metadata is its content type, and the headers of its delivery if it had one. */
record EventMessage(String body, Map<String, String> metadata) {}
