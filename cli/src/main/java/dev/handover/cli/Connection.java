package dev.handover.cli;

import dev.handover.sdk.HandoverClient;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The options by which a command finds its server. */
public final class Connection {
    @Option(
            names = "--url",
            paramLabel = "URL",
            defaultValue = "${env:HANDOVER_URL:-http://127.0.0.1:8080}",
            description = "The server. Default: HANDOVER_URL, or http://127.0.0.1:8080.")
    private String url = "";

    @Option(
            names = "--client-id",
            paramLabel = "ID",
            defaultValue = "${env:HANDOVER_CLIENT_ID:-}",
            description = "The id of a client or access key. Default: HANDOVER_CLIENT_ID.")
    private String clientId = "";

    @Option(
            names = "--client-secret",
            paramLabel = "SECRET",
            defaultValue = "${env:HANDOVER_CLIENT_SECRET:-}",
            description =
                    "Its secret. Default: HANDOVER_CLIENT_SECRET, which other users cannot see as they can a flag.")
    private String clientSecret = "";

    @Option(
            names = "--ca-file",
            paramLabel = "FILE",
            defaultValue = "${env:HANDOVER_CA_FILE:-}",
            description = "A PEM file of the authorities to trust in place of Java's own. Default: HANDOVER_CA_FILE.")
    private String caFile = "";

    public HandoverClient open() {
        if (clientId.isBlank() || clientSecret.isBlank()) {
            throw new IllegalArgumentException(
                    "Set HANDOVER_CLIENT_ID and HANDOVER_CLIENT_SECRET, or give --client-id and --client-secret.");
        }
        var builder = HandoverClient.builder();
        if (!caFile.isBlank()) builder.httpClient(PrivateTrust.in(Path.of(caFile.strip())));
        return builder.baseUrl(url.strip())
                .credentials(clientId.strip(), clientSecret.strip())
                .build();
    }
}
