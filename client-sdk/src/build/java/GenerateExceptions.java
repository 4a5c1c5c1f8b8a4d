import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes an exception for each of the spec's error codes, and the table that picks one. An exception that needs more
 * members is written by hand under the same name, and is then not generated. The build runs this file from source.
 */
final class GenerateExceptions {
    private static final String PACKAGE = "dev.handover.sdk.error";
    private static final String HEADER = """
            // Generated from api-spec/schemas/errors.yaml by GenerateExceptions. Do not edit.
            package %s;

            """.formatted(PACKAGE);

    /** Released names that do not follow from their codes. */
    private static final Map<String, String> IRREGULAR_NAMES = Map.of(
            "VALIDATION_ERROR", "ValidationException",
            "UNAUTHENTICATED", "AuthException",
            "RATE_LIMIT_EXCEEDED", "RateLimitException",
            "STALE_ETAG", "StaleETagException",
            "POOL_FANOUT_FAILURE", "PoolFanOutException");

    private static final Set<String> CONFIGURATION_CODES =
            Set.of("MULTI_DRIVER_MODE_REQUIRED", "INVALID_ORIGIN_ADDRESS");

    private GenerateExceptions() {}

    /** Takes {@code errors.yaml}, the root of the hand-written sources, and the root of the generated ones. */
    public static void main(String[] arguments) throws IOException {
        JsonNode codes =
                new YAMLMapper().readTree(Path.of(arguments[0]).toFile()).requiredAt("/ErrorCode/x-codes");
        Path byHand = Path.of(arguments[1], PACKAGE.split("\\."));
        Path generated = emptied(Path.of(arguments[2], PACKAGE.split("\\.")));

        for (var code : codes.properties()) {
            String file = name(code.getKey()) + ".java";
            if (!Files.exists(byHand.resolve(file))) {
                Files.writeString(generated.resolve(file), HEADER + exception(code.getKey(), code.getValue()));
            }
        }
        Files.writeString(generated.resolve("ErrorTypes.java"), HEADER + table(codes));
    }

    private static String exception(String code, JsonNode entry) {
        return """
                /** %1$s */
                public final class %2$s extends %3$s {
                    public %2$s(ErrorResponse response) {
                        super(response);
                    }
                }
                """.formatted(
                        javadoc(entry.path("description").asText()),
                        name(code),
                        parent(code, entry.path("status").asInt()));
    }

    private static String table(JsonNode codes) {
        String cases = codes.propertyStream()
                .map(code -> "case %s -> new %s(response);".formatted(code.getKey(), name(code.getKey())))
                .collect(Collectors.joining("\n            "));
        return """
                import dev.handover.client.model.ErrorCode;

                /** Picks the exception for an error. */
                final class ErrorTypes {
                    private ErrorTypes() {}

                    static HandoverException of(ErrorResponse response) {
                        return switch (ErrorCode.fromValue(response.code())) {
                            %s
                            default -> response.byStatus();
                        };
                    }
                }
                """.formatted(cases);
    }

    private static String name(String code) {
        String words = Stream.of(code.split("_"))
                .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining());
        return IRREGULAR_NAMES.getOrDefault(code, words + "Exception");
    }

    /** What an SDK that did not know the code would throw, so that a caller's {@code catch} survives an upgrade. */
    private static String parent(String code, int status) {
        if (CONFIGURATION_CODES.contains(code)) return "InvalidConfigurationException";
        if (status >= 500) return "NetworkException";
        return switch (status) {
            case 400, 405, 413, 415, 422, 428 -> "ValidationException";
            case 401 -> "AuthException";
            case 403 -> "ForbiddenException";
            case 404 -> "NotFoundException";
            case 409, 412 -> "ConflictException";
            case 429 -> "LimitExceededException";
            default ->
                throw new IllegalArgumentException(code + " is a " + status + ", which has no parent in the SDK.");
        };
    }

    private static String javadoc(String markdown) {
        return markdown.strip()
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace("@", "&#64;")
                .replace("\\", "&#92;")
                .replace("*/", "*&#47;")
                .replaceAll("`([^`]+)`", "<code>$1</code>");
    }

    /** An exception that has since been written by hand must not linger. */
    private static Path emptied(Path folder) throws IOException {
        try (var files = Files.newDirectoryStream(Files.createDirectories(folder))) {
            for (Path file : files) Files.delete(file);
        }
        return folder;
    }
}
