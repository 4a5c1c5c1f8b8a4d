package dev.handover.server.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handover.server.platform.Json;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.StartupFailure;
import dev.handover.server.platform.outbound.Answer;
import dev.handover.server.platform.outbound.OutboundHttp;
import dev.handover.server.platform.outbound.OutboundRequest;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/**
 * Sends texts through Twilio's Messages resource. It learns each one's fate by asking, which needs no open route and
 * works on a server that the internet cannot reach.
 */
final class Twilio {
    static final Duration TIMEOUT = Duration.ofSeconds(10);

    private static final String PREFIX = "HANDOVER_TWILIO_";
    private static final List<String> PARTS = List.of("URL", "ACCOUNT", "TOKEN", "FROM");
    private static final Pattern MESSAGE_SID = Pattern.compile("[A-Za-z0-9]{1,64}");
    private static final Pattern SERVICE_SID = Pattern.compile("MG\\p{XDigit}{32}");
    private static final int MAX_ANSWER_BYTES = 64 * 1024;
    private static final long MAX_VALIDITY_SECONDS = 36_000;

    private static final Map<String, String> CAUSES = Map.ofEntries(
            Map.entry("20003", "Twilio refused this server's account or token. Tell whoever runs the server."),
            Map.entry("20429", "Twilio asked this server to slow down."),
            Map.entry("21211", "The number is not a valid phone number."),
            Map.entry("21408", "The Twilio account may not text that country."),
            Map.entry("21606", "The sender's number cannot send texts. Tell whoever runs the server."),
            Map.entry("21608", "A Twilio trial account can text only numbers that it has verified."),
            Map.entry("21610", "This number has opted out. Its owner must text START to the sender."),
            Map.entry("21614", "The number takes no texts."),
            Map.entry("30003", "The phone is switched off or out of reach."),
            Map.entry("30004", "The phone blocks texts from the sender."),
            Map.entry("30005", "The network does not know the number."),
            Map.entry("30006", "The number is a landline, or its network cannot be reached."),
            Map.entry("30007", "The network filtered the text as spam."),
            Map.entry(
                    "30034",
                    "The sender is not registered for texts to US phones (A2P 10DLC). Tell whoever runs the server."));

    private final OutboundHttp http;
    private final Clock clock;
    private final String messages;
    private final String authorization;
    private final String from;

    private Twilio(Settings settings, OutboundHttp http, Clock clock) {
        this.http = http;
        this.clock = clock;
        String account = settings.optional(PREFIX + "ACCOUNT").orElseThrow();
        if (!account.matches("[\\w-]+"))
            throw new StartupFailure(PREFIX + "ACCOUNT must be the account's SID, which starts with AC.");
        String base = settings.url(PREFIX + "URL").orElseThrow().toString().replaceFirst("/2010-04-01$", "");
        messages = base + "/2010-04-01/Accounts/" + account + "/Messages";
        String login = account + ":" + settings.optional(PREFIX + "TOKEN").orElseThrow();
        authorization = "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8));
        from = settings.optional(PREFIX + "FROM").orElseThrow();
    }

    /** The URL has no default, so that no server texts real phones unless it was told to. */
    static Optional<Twilio> configured(Settings settings, OutboundHttp http, Clock clock) {
        List<String> missing = PARTS.stream()
                .map(PREFIX::concat)
                .filter(name -> settings.optional(name).isEmpty())
                .toList();
        if (missing.size() == PARTS.size()) return Optional.empty();
        if (!missing.isEmpty())
            throw new StartupFailure("To send texts, also set " + String.join(" and ", missing)
                    + (missing.contains(PREFIX + "URL") ? ". Twilio's own URL is https://api.twilio.com." : "."));
        return Optional.of(new Twilio(settings, http, clock));
    }

    /** Twilio drops a text that is still in its queue when its use has passed. */
    SendResult send(Letter letter, Duration useful) {
        String form = Map.of(
                        "To",
                        letter.to(),
                        SERVICE_SID.matcher(from).matches() ? "MessagingServiceSid" : "From",
                        from,
                        "Body",
                        letter.body(),
                        "ValidityPeriod",
                        String.valueOf(Math.max(1, Math.min(useful.toSeconds(), MAX_VALIDITY_SECONDS))))
                .entrySet()
                .stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
        var headers = Map.of(
                "Authorization",
                authorization,
                "Accept",
                "application/json",
                "Content-Type",
                "application/x-www-form-urlencoded");
        try {
            Answer answer = http.sendTrusted(new OutboundRequest(
                    "POST", URI.create(messages + ".json"), headers, form.getBytes(UTF_8), TIMEOUT, MAX_ANSWER_BYTES));
            return read(answer.status(), parse(answer), answer.retryAfter(clock.instant()));
        } catch (IOException e) {
            return SendResult.unreachable("Twilio", e);
        }
    }

    /** A question that fails says nothing about the text, so it is asked again later. */
    SendResult ask(String sid) {
        try {
            Answer answer = http.getTrusted(
                    URI.create(messages + "/" + sid + ".json"), Map.of("Authorization", authorization), TIMEOUT);
            return answer.status() == 200 ? stateOf(parse(answer), sid) : SendResult.sent(sid);
        } catch (IOException e) {
            return SendResult.sent(sid);
        }
    }

    /** Reads the answer to a new message. */
    static SendResult read(int status, JsonNode body, Duration retryAfter) {
        if (status / 100 == 2) {
            String sid = body.path("sid").isString() ? body.get("sid").asString() : "";
            return MESSAGE_SID.matcher(sid).matches()
                    ? stateOf(body, sid)
                    : SendResult.failed(
                            "unreadable",
                            "The answer was not Twilio's. Tell whoever runs the server to check its URL.");
        }
        String code = numberIn(body.path("code")).orElse(String.valueOf(status));
        if (status == 408 || status == 429 || status >= 500)
            return SendResult.tryAgain(
                    code, CAUSES.getOrDefault(code, "Twilio has a fault (status " + status + ")."), retryAfter);
        return SendResult.failed(code, CAUSES.getOrDefault(code, "Twilio refused the text with error " + code + "."));
    }

    private static SendResult stateOf(JsonNode message, String sid) {
        String status =
                message.path("status").isString() ? message.get("status").asString() : "";
        return switch (status) {
            case "delivered", "read" -> SendResult.delivered();
            case "undelivered", "failed", "canceled" -> {
                String code = numberIn(message.path("error_code")).orElse(status);
                yield SendResult.failed(
                        code, CAUSES.getOrDefault(code, "Twilio could not deliver the text (" + code + ")."));
            }
            default -> SendResult.sent(sid);
        };
    }

    private static Optional<String> numberIn(JsonNode code) {
        return Optional.of(code)
                .filter(JsonNode::isValueNode)
                .map(JsonNode::asString)
                .filter(text -> text.matches("\\d{1,6}"));
    }

    private static JsonNode parse(Answer answer) {
        try {
            return Json.MAPPER.readTree(answer.body());
        } catch (JacksonException notJson) {
            return Json.MAPPER.missingNode();
        }
    }
}
