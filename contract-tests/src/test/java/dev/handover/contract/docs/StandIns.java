package dev.handover.contract.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.ZoneOffset.UTC;
import static java.util.Map.entry;

import dev.handover.contract.support.Bodies;
import dev.handover.sdk.Ids;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.IntNode;
import tools.jackson.databind.node.StringNode;

/**
 * Translates between the story and one run of it. Ids, hashes, secrets, hosts and times differ in every run, so the story
 * has a stand-in for each. One id always has the same stand-in, which is what makes the examples agree with each other.
 */
final class StandIns {
    static final Pattern TIME = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT[\\d:.]+Z");

    private static final Instant START = Instant.parse("2027-03-04T15:00:00Z");
    private static final String HOOKS = "https://hooks.example.com";
    private static final Pattern UUID_FORM = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final Pattern MADE_UP =
            Pattern.compile(UUID_FORM + "|evt_\\p{XDigit}{32}|vecu_[\\w-]{24}|\\p{XDigit}{64}");

    /** Tokens inside a link, by what comes before them. */
    private static final Map<Pattern, String> IN_LINKS = Map.of(
            Pattern.compile("(?<=#join=)[\\w-]+"), "Jn5wR8cT1yLq6VbXe3KdZA",
            Pattern.compile("(?<=#pair=)[\\w-]+"), "Pw4hN7sB2xGm9TcYf6RaLQ",
            Pattern.compile("(?<=#invitation=)[\\w-]+"), "Xk3v9QpL2mWc7RbYd1HsTg",
            Pattern.compile("(?<=#link=)[\\w-]+"), "Rc8kV3nD6yHs1QxWb5TmGA",
            Pattern.compile("(?<=#request=)[\\w-]+"), "Qm7tY2xKd9RvLp4WcN8sZg");

    /** Values that are secret, or too long to read, by the name of their field. */
    private static final Map<String, String> OPAQUE = Map.ofEntries(
            entry("accessToken", "an-example-and-not-a-real-session"),
            entry("challenge", "c2lnbi10aGlzLWV4YW1wbGU"),
            entry("rpId", "handover.example.com"),
            entry("access_token", "an-example-and-not-a-real-token"),
            entry("c_nonce", "p2Wd7KsX4nBv9RcM1tYh6Q"),
            entry("certificate", "MIIB4DCCAYegAwIBAgIQ"),
            entry("clientSecret", "hs_another-example-and-not-a-real-secret"),
            entry("credential", "omppc3N1ZXJBdXRohEOhASah"),
            entry("credentialOfferUri", "openid-credential-offer://?credential_offer=%7B%22grants%22"),
            entry("deviceKey", "NzbLsXh8uDCcd-6MNwXF4W_7noWXFZAfHkxZsRGC9Xs"),
            entry("kid", "fNNYmCeTuYtEkBZuY3sEPX338eg0Uyw_Epv-5dose6Q"),
            entry("nextToken", "AQAAAAFtb3JlLXJvd3M"),
            entry("qrCode", "data:image/svg+xml;base64,PHN2Zy8+"),
            entry("requestUri", "openid4vp://?response_type=vp_token&response_mode=direct_post"),
            entry("rootCertificate", "MIIBsTCCAVagAwIBAgIQ"),
            entry("secret", "an-example-and-not-a-real-signing-secret"),
            entry("secretTail", "cret"),
            entry("signedHead", "eyJhbGciOiJFUzI1NiJ9.e30.c2ln"),
            entry("standardWebhooksSecret", "whsec_YW4tZXhhbXBsZS1hbmQtbm90LWEtcmVhbC1zaWduaW5nLXNlY3JldA=="),
            entry("txCode", "408217"),
            entry("walletAppQrCode", "data:image/svg+xml;base64,PHN2ZyAvPg=="),
            entry("x", "U13FKeSh3uoXLKFe71oJvDh56u13ZX7e-WmMJ7hOWwI"),
            entry("y", "oe4OMsDYI9fJL7rlE5Mvf-BJIKxrEfSYZgKQuGfNuRU"));

    private final Map<String, String> told = new LinkedHashMap<>();
    private final Map<String, String> real = new HashMap<>();
    private final Map<String, Integer> drawn = new HashMap<>();
    private final Instant began;
    private final String receiver;

    StandIns(Instant now, String server, String receiver) {
        this.began = now.truncatedTo(ChronoUnit.MILLIS);
        this.receiver = receiver;
        told.put(receiver + "/", HOOKS + "/");
        told.put(server, "https://handover.example.com");
        told.put(server.replace("127.0.0.1", "localhost"), "https://handover.example.com");
    }

    void name(String value, String standIn) {
        told.put(value, standIn);
        real.put(standIn, value);
        if (UUID_FORM.matcher(value).matches())
            told.put(Ids.toBase62(UUID.fromString(value)), Ids.toBase62(UUID.fromString(standIn)));
    }

    /** What the server is sent for a part of the story. */
    JsonNode inThisRun(JsonNode story) {
        return map("", story, (field, value) -> {
            if (!value.isString()) return value;
            String text = value.asString();
            if (TIME.matcher(text).matches())
                return StringNode.valueOf(
                        moved(Instant.parse(text), START, began).toString());
            return StringNode.valueOf(real.getOrDefault(text, text.replace(HOOKS, receiver)));
        });
    }

    /** Gives a stand-in to each new value in something that the server sent. */
    void learn(String step, JsonNode sent) {
        map("", sent, (field, value) -> {
            if (value.isString()) learn(step, field, value.asString());
            return value;
        });
    }

    /** What the story shows for something that has been learnt. */
    JsonNode inTheStory(JsonNode sent) {
        return map("", sent, (field, value) -> {
            if (field.equals("durationMs")) return IntNode.valueOf(84);
            if (field.equals("duration")) return IntNode.valueOf(value.asInt() / 3600 * 3600);
            return value.isString() ? StringNode.valueOf(tell(field, value.asString())) : value;
        });
    }

    private void learn(String step, String field, String text) {
        if (OPAQUE.containsKey(field)) {
            real.put(OPAQUE.get(field), text);
            return;
        }
        IN_LINKS.forEach(
                (token, standIn) -> token.matcher(text).results().forEach(found -> name(found.group(), standIn)));
        MADE_UP.matcher(text).results().forEach(found -> {
            if (!told.containsKey(found.group())) name(found.group(), like(found.group(), step + "/" + field));
        });
    }

    private String tell(String field, String text) {
        if (told.containsKey(text)) return told.get(text);
        if (OPAQUE.containsKey(field)) return OPAQUE.get(field);
        String story = text;
        for (var known : told.entrySet()) story = story.replace(known.getKey(), known.getValue());
        String shifted = TIME.matcher(story)
                .replaceAll(time -> moved(Instant.parse(time.group()), began, START)
                        .truncatedTo(ChronoUnit.MINUTES)
                        .toString());
        return field.equals("time") && text.matches(".*\\.\\d{3}Z") ? shifted.replace("Z", ".000Z") : shifted;
    }

    /** As far from one start as it was from the other. Whole years count by the calendar, as only one may have a leap day. */
    private static Instant moved(Instant time, Instant from, Instant to) {
        long years = ChronoUnit.YEARS.between(from.atOffset(UTC), time.atOffset(UTC));
        Duration rest = Duration.between(from.atOffset(UTC).plusYears(years).toInstant(), time);
        return to.atOffset(UTC).plusYears(years).toInstant().plus(rest);
    }

    /** A value of the same form that depends only on where it first appears, so that recording again changes little. */
    private String like(String value, String place) {
        UUID id = UUID.nameUUIDFromBytes((place + drawn.merge(place, 1, Integer::sum)).getBytes(UTF_8));
        if (UUID_FORM.matcher(value).matches()) return id.toString();
        byte[] bytes = new byte[32];
        new Random(id.getLeastSignificantBits()).nextBytes(bytes);
        if (value.startsWith("vecu_"))
            return "vecu_" + Base64.getUrlEncoder().encodeToString(bytes).substring(0, 24);
        if (value.startsWith("evt_")) return "evt_" + HexFormat.of().formatHex(bytes, 0, 16);
        return HexFormat.of().formatHex(bytes);
    }

    /** A copy with each plain value replaced. The change is given the name of the nearest field. */
    private static JsonNode map(String field, JsonNode node, BiFunction<String, JsonNode, JsonNode> change) {
        if (node.isArray())
            return Bodies.JSON
                    .createArrayNode()
                    .addAll(node.valueStream()
                            .map(item -> map(field, item, change))
                            .toList());
        if (!node.isObject()) return change.apply(field, node);
        var copy = Bodies.JSON.createObjectNode();
        node.forEachEntry((key, value) -> copy.set(key, map(key, value, change)));
        return copy;
    }
}
