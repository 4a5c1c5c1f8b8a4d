package dev.handover.server.platform.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.handover.api.model.ErrorCode;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Settings;
import dev.handover.server.platform.spec.InputCheck;
import dev.handover.server.platform.spec.Operation;
import dev.handover.server.platform.spec.TextFormat;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.http.server.RequestPath;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.BooleanNode;
import tools.jackson.databind.node.LongNode;
import tools.jackson.databind.node.StringNode;

/** Checks a request's parameters and body against its operation. */
@Component
final class RequestValidator {
    private static final Pattern STRAY_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

    private final List<TextFormat> formats;
    private final Settings settings;

    RequestValidator(ObjectProvider<TextFormat> formats, Settings settings) {
        this.formats = formats.stream().toList();
        this.settings = settings;
    }

    CheckedRequest check(Operation operation, RequestPath path, HttpServletRequest request, byte[] body) {
        Map<String, String[]> parameters = decode(request.getQueryString());
        if (operation.followsOtherStandard()) return unchecked(operation, request, parameters, body);
        var check = new InputCheck(formats, operation.isMerge());
        if (!settings.sandbox() && request.getHeader("Sandbox-Fault") != null) {
            check.reject("Sandbox-Fault", "works only in a sandbox, and this server is in production");
        }
        checkParameters(operation, path, request, parameters, check);
        if (operation.takesAFile()) {
            if (body.length == 0) check.reject("body", "is required: the file is empty");
            check.requireValid();
            return new CheckedRequest(request, parameters, body, fileType(request));
        }
        byte[] tidy = checkBody(operation, request, body, check);
        check.requireValid();
        return new CheckedRequest(request, parameters, tidy, MediaType.APPLICATION_JSON_VALUE);
    }

    /** Tools label a file as anything, so only its charset is kept. A form would wrap the file in more text. */
    private static String fileType(HttpServletRequest request) {
        try {
            var sent = MediaType.parseMediaType(requireNonNullElse(request.getContentType(), ""));
            if (sent.getType().equals("multipart"))
                throw new Refusal(
                        ErrorCode.UNSUPPORTED_MEDIA_TYPE,
                        "Send the file itself as the body, as curl does with --data-binary, and not as part of a form.");
            if (sent.getCharset() != null)
                return new MediaType(MediaType.APPLICATION_OCTET_STREAM, sent.getCharset()).toString();
        } catch (InvalidMediaTypeException unlabelled) {
            // The content says what it is.
        }
        return MediaType.APPLICATION_OCTET_STREAM_VALUE;
    }

    /** A body of the wrong type, or a garbled form, counts as none, so that the controller refuses it in its own standard's words. */
    private static CheckedRequest unchecked(
            Operation operation, HttpServletRequest request, Map<String, String[]> parameters, byte[] body) {
        String type = operation.content().propertyNames().stream().findFirst().orElse(null);
        if (type == null
                || !requireNonNullElse(request.getContentType(), "")
                        .toLowerCase(Locale.ROOT)
                        .startsWith(type)) {
            return new CheckedRequest(request, parameters, new byte[0], type);
        }
        String form = new String(body, UTF_8);
        if (type.equals(MediaType.APPLICATION_FORM_URLENCODED_VALUE)
                && !STRAY_PERCENT.matcher(form).find()) parameters.putAll(decode(form));
        return new CheckedRequest(request, parameters, body, type);
    }

    private static void checkParameters(
            Operation operation,
            RequestPath path,
            HttpServletRequest request,
            Map<String, String[]> query,
            InputCheck check) {
        var variables = requireNonNull(operation.path().matchAndExtract(path)).getUriVariables();
        var known = new ArrayList<String>();
        for (JsonNode parameter : operation.definition().path("parameters")) {
            String name = parameter.get("name").asString();
            String place = parameter.get("in").asString();
            boolean inQuery = place.equals("query");
            if (inQuery) known.add(name);
            String text = inQuery
                    ? single(query, name, check)
                    : place.equals("path") ? variables.get(name) : request.getHeader(name);
            if (text != null) {
                JsonNode tidy = check.check(name, typed(text, parameter.get("schema")), parameter.get("schema"));
                if (inQuery) query.put(name, new String[] {tidy.asString()});
            } else if (parameter.path("required").asBoolean(false)) {
                check.reject(name, "is required");
            }
        }
        for (String name : query.keySet()) {
            if (!known.contains(name)) check.rejectUnknown(name, name, known);
        }
    }

    private static @Nullable String single(Map<String, String[]> query, String name, InputCheck check) {
        String[] values = query.get(name);
        if (values == null) return null;
        if (values.length > 1) check.reject(name, "must be given once");
        // A paging loop commonly starts with an empty token. An empty filter, though, must not list everything.
        if (values[0].isEmpty() && (name.equals("nextToken") || name.equals("after"))) {
            query.remove(name);
            return null;
        }
        return values[0];
    }

    private static JsonNode typed(String text, JsonNode schema) {
        String type = schema.path("type").asString("");
        if (type.equals("integer") && text.matches("-?\\d{1,18}")) return LongNode.valueOf(Long.parseLong(text));
        if (type.equals("boolean") && text.matches("(?i)true|false"))
            return BooleanNode.valueOf(Boolean.parseBoolean(text));
        return StringNode.valueOf(text);
    }

    private static byte[] checkBody(Operation operation, HttpServletRequest request, byte[] body, InputCheck check) {
        if (operation.content().isMissingNode()) {
            // Many clients send an empty object with every POST.
            JsonNode unwanted = RequestBodies.parse(body, null);
            unwanted.propertyNames().forEach(name -> check.rejectUnknown(name, name, List.of()));
            return new byte[0];
        }
        JsonNode json = body.length == 0
                ? Json.MAPPER.missingNode()
                : RequestBodies.parse(body, mediaType(operation, request).getCharset());
        if (json.isMissingNode() || json.isNull()) {
            if (operation.needsBody()) check.reject("body", "is required");
            return new byte[0];
        }
        return Json.MAPPER.writeValueAsBytes(
                check.check("", json, operation.content().at("/application~1json/schema")));
    }

    private static MediaType mediaType(Operation operation, HttpServletRequest request) {
        var refusal = new Refusal(
                ErrorCode.UNSUPPORTED_MEDIA_TYPE,
                "Send the body with Content-Type: "
                        + String.join(" or ", operation.content().propertyNames()) + ".");
        try {
            var type = MediaType.parseMediaType(requireNonNullElse(request.getContentType(), ""));
            if (operation.content().has(type.getType() + "/" + type.getSubtype())) return type;
        } catch (InvalidMediaTypeException e) {
            refusal.detail("Content-Type", "is missing or cannot be read");
        }
        throw refusal;
    }

    private static Map<String, String[]> decode(@Nullable String form) {
        var values = new LinkedHashMap<String, List<String>>();
        try {
            for (String pair : requireNonNullElse(form, "").split("&", -1)) {
                if (pair.isEmpty()) continue;
                String[] parts = pair.split("=", 2);
                values.computeIfAbsent(URLDecoder.decode(parts[0], UTF_8), name -> new ArrayList<>())
                        .add(parts.length == 1 ? "" : URLDecoder.decode(parts[1], UTF_8));
            }
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid("parameters", "have a % that is not followed by two hex digits");
        }
        var decoded = new LinkedHashMap<String, String[]>();
        values.forEach((name, list) -> decoded.put(name, list.toArray(String[]::new)));
        return decoded;
    }
}
