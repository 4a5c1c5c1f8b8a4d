package dev.handover.server.platform.database;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The first member of a backup, which is a ZIP file. Each table follows in this order, in the text format of COPY.
 *
 * @param schemaVersion the last migration that the data had been through
 */
public record Manifest(
        int format,
        String handoverVersion,
        String schemaVersion,
        String masterKeyId,
        OffsetDateTime createdAt,
        List<Table> tables,
        Map<String, Long> sequences) {
    static final int FORMAT = 1;
    static final String MEMBER = "manifest.json";

    public record Table(String name, List<String> columns) {
        String member() {
            return name + ".copy";
        }

        /** The table and its columns, as COPY takes them. */
        String target() {
            return quoted(name) + columns.stream().map(Table::quoted).collect(Collectors.joining(", ", " (", ")"));
        }

        static String quoted(String identifier) {
            return '"' + identifier.replace("\"", "\"\"") + '"';
        }
    }
}
