package dev.handover.sdk;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.handover.client.model.Token;
import dev.handover.sdk.internal.Json;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A model or an event's data can be logged: it prints no member that the spec marks as secret. */
class SecretsTest {
    private static final Pattern SOUNDS_SECRET =
            Pattern.compile("(?i).*(secret|password|token|txCode|qrCode|url|uri|link|nonce|salt|mdoc)");

    /** A list's cursor, and addresses that are published or hold no secret. */
    private static final Set<String> HARMLESS = Set.of("nextToken", "tokenUrl");

    private record Member(String model, String name, JsonNode schema) {
        boolean isSecret() {
            return schema.has("x-secret") || schema.path("format").asText().equals("password");
        }

        @Override
        public String toString() {
            return model + "." + name;
        }
    }

    @Test
    void noModelPrintsASecretThoughEachHandsItOver() throws Exception {
        List<Member> secrets = members().stream().filter(Member::isSecret).toList();
        assertThat(secrets).map(Member::toString).contains("Invitation.txCode", "Token.access_token");

        for (Member secret : secrets) requireHidden(secret, "hush-hush");
    }

    @Test
    void noModelPrintsHeaders() throws Exception {
        List<Member> maps = members().stream()
                .filter(member -> member.name().equals("headers"))
                .toList();
        assertThat(maps).map(Member::model).contains("CreateSubscriptionRequest", "UpdateSubscriptionRequest");

        for (Member headers : maps) requireHidden(headers, Map.of("Authorization", "hush-hush"));
    }

    @Test
    void aTextThatSoundsLikeASecretIsMarkedAsOne() throws IOException {
        assertThat(members())
                .filteredOn(member -> member.schema().path("type").asText().equals("string"))
                .filteredOn(member -> SOUNDS_SECRET.matcher(member.name()).matches() && !member.isSecret())
                .filteredOn(member -> !HARMLESS.contains(member.name()))
                .as("Give it x-secret: true in the spec, or list it as harmless")
                .isEmpty();
    }

    private static void requireHidden(Member secret, Object value) throws Exception {
        Class<?> type = Class.forName(Token.class.getPackageName() + "." + secret.model());
        Object model = Json.MAPPER.convertValue(Map.of(secret.name(), value), type);

        assertThat(model.toString()).as("%s", secret).doesNotContain("hush");
        assertThat(Json.MAPPER.writeValueAsString(model)).as("%s", secret).contains("hush-hush");
    }

    private static List<Member> members() throws IOException {
        var members = new ArrayList<Member>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of("..", "api-spec", "schemas"))) {
            for (Path file : files) {
                for (var model : new YAMLMapper().readTree(file.toFile()).properties()) {
                    for (JsonNode properties : model.getValue().findValues("properties")) {
                        for (var member : properties.properties())
                            members.add(new Member(model.getKey(), member.getKey(), member.getValue()));
                    }
                }
            }
        }
        return members;
    }
}
