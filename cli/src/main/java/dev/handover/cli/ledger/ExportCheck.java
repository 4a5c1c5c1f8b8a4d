package dev.handover.cli.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.crypto.ECDSAVerifier;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.util.Base64URL;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.ParseException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.erdtman.jcs.JsonCanonicalizer;
import org.jspecify.annotations.Nullable;

/** Checks an exported chain against saved public keys. It shares no code with the server, and needs none of it. */
public final class ExportCheck {
    /** With a repeated member, a reader could see one value while the hash covers the other. */
    static final ObjectMapper JSON = new ObjectMapper()
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    /** It is fixed, or letters could be moved between a salt and its name without changing their hash. */
    private static final int SALT_LENGTH = 22;

    private static final String SEAL_TYPE = "handover-export+jws";

    /** Whether the export is whole. If it is, {@code proved} is what the export says, as lines for people. */
    public record Verdict(boolean valid, String explanation, List<String> proved) {
        Verdict(boolean valid, String explanation) {
            this(valid, explanation, List.of());
        }
    }

    private ExportCheck() {}

    /** Both are JSON in any Unicode encoding, with or without a byte-order mark. The export may also be a report's PDF. */
    public static Verdict of(byte[] export, byte[] keys) throws IOException {
        JWKSet saved = keysIn(parse(keys, "The key file"));
        if (!ReportFile.isPdf(export)) return of(parse(export, "The export"), saved);
        List<byte[]> attached = ReportFile.attachments(export);
        if (attached.size() != 1)
            return new Verdict(
                    false,
                    "A report has one attachment, and this PDF has %d. Printing or scanning a report drops it: ask for the original file."
                            .formatted(attached.size()));
        JsonNode chain = canonicalIn(attached.get(0));
        return chain.has("seal")
                ? of(chain, saved)
                : new Verdict(false, "The attachment was changed: it is not a sealed export, byte for byte.");
    }

    /** Missing unless the bytes are JSON in the one form that the server writes. */
    private static JsonNode canonicalIn(byte[] attachment) {
        try {
            JsonNode json = JSON.readTree(attachment);
            return Arrays.equals(attachment, canonical(json)) ? json : JSON.missingNode();
        } catch (IOException unreadable) {
            return JSON.missingNode();
        }
    }

    private static Verdict of(JsonNode export, JWKSet keys) throws IOException {
        boolean sealed = export.has("seal") || export.has("report");
        if (sealed) {
            Optional<JsonNode> seal = open(export.path("seal").asText(), SEAL_TYPE, keys);
            if (seal.isEmpty()) return new Verdict(false, "The report is not sealed by a saved key.");
            if (!hashOf((ObjectNode) export, "seal")
                    .equals(seal.get().path("exportHash").asText()))
                return new Verdict(false, "The report's export was changed: it does not match its seal.");
        }
        Verdict verdict = sealed && export.path("items").isEmpty()
                ? new Verdict(
                        true,
                        "The report on %s is sealed. It rests on records alone, with no chain."
                                .formatted(export.path("vin").asText()))
                : ofChain(export, keys);
        if (!verdict.valid()) return verdict;
        return new Verdict(
                true,
                verdict.explanation(),
                sealed ? ProofLines.ofReport(export.path("report")) : ProofLines.ofChain(export));
    }

    private static Verdict ofChain(JsonNode chain, JWKSet keys) throws IOException {
        JsonNode entries = chain.path("items");
        if (!entries.isArray() || !chain.path("signedHead").isTextual()) {
            throw new IllegalArgumentException(
                    "The export needs items and signedHead. Make one with: handover ledger export VIN");
        }
        Optional<JsonNode> signed = open(chain.get("signedHead").asText(), null, keys);
        if (signed.isEmpty()) return new Verdict(false, "The head is not signed by a saved key.");
        JsonNode head = signed.get();
        if (!head.get("vin").equals(chain.get("vin")))
            return new Verdict(false, "The head was signed for another vehicle.");

        JsonNode previous = JSON.nullNode();
        for (int i = 0; i < entries.size(); i++) {
            JsonNode entry = entries.get(i);
            if (!(entry instanceof ObjectNode object)
                    || !hashOf(object, "eventHash")
                            .equals(entry.path("eventHash").asText())) {
                return new Verdict(false, "Entry " + (i + 1) + " was changed: it does not match its hash.");
            }
            if (entry.path("sequence").asInt() != i + 1 || !previous.equals(entry.get("previousHash"))) {
                return new Verdict(
                        false,
                        "Entry " + (i + 1)
                                + " does not follow the one before: an entry was removed, moved or rewritten.");
            }
            previous = entry.get("eventHash");
        }
        int length = head.get("length").asInt();
        if (length != entries.size())
            return new Verdict(
                    false,
                    "The head was signed for %d entries, and the export has %d.".formatted(length, entries.size()));
        if (!previous.equals(head.get("lastHash")))
            return new Verdict(false, "The chain was rewritten: it does not end in the signed hash.");
        String whole = "The chain of %s for client %s is whole: %d entries, the last recorded at %s."
                .formatted(
                        head.get("vin").asText(),
                        head.get("clientId").asText(),
                        length,
                        entries.get(length - 1).path("recordedAt").asText());
        return chain.has("names") ? checkNames(chain.get("names"), entries, whole) : new Verdict(true, whole);
    }

    /** A name that is left out proves nothing and breaks nothing. */
    private static Verdict checkNames(JsonNode names, JsonNode entries, String whole) {
        if (!names.isArray()) return new Verdict(false, "The names are not a list.");
        Set<String> proved = new HashSet<>();
        for (int i = 0; i < names.size(); i++) {
            JsonNode name = names.get(i);
            if (!isProved(name, entries))
                return new Verdict(false, "Name " + (i + 1) + " was changed: its entry does not commit to it.");
            proved.add(name.get("sequence") + " " + name.get("role"));
        }
        int committed = entries.valueStream()
                .mapToInt(entry -> entry.path("nameHashes").size())
                .sum();
        return new Verdict(
                true, whole + " It discloses %d of its %d names, and proves each.".formatted(proved.size(), committed));
    }

    private static boolean isProved(JsonNode disclosed, JsonNode entries) {
        JsonNode sequence = disclosed.path("sequence");
        String role = disclosed.path("role").textValue();
        String salt = disclosed.path("salt").textValue();
        String name = disclosed.path("name").textValue();
        if (!sequence.isInt() || role == null || name == null || salt == null || salt.length() != SALT_LENGTH)
            return false;
        JsonNode committed =
                entries.path(sequence.intValue() - 1).path("nameHashes").path(role);
        return sha256((salt + name).getBytes(UTF_8)).equals(committed.textValue());
    }

    private static JWKSet keysIn(JsonNode keys) {
        try {
            return JWKSet.parse(keys.toString());
        } catch (ParseException e) {
            throw new IllegalArgumentException("The key file is not a JWK Set. Make one with: handover ledger keys", e);
        }
    }

    /** What a saved key signed under this type. A head has none. */
    private static Optional<JsonNode> open(String signed, @Nullable String type, JWKSet saved) throws IOException {
        try {
            var jws = JWSObject.parse(signed);
            // Base64 has spare bits and the library skips strange letters, so other texts decode to the same signature.
            boolean genuine = signed.endsWith(
                            "." + Base64URL.encode(jws.getSignature().decode()))
                    && Objects.equals(type, Objects.toString(jws.getHeader().getType(), null))
                    && saved.getKeyByKeyId(jws.getHeader().getKeyID()) instanceof ECKey key
                    && jws.verify(new ECDSAVerifier(key));
            return genuine ? Optional.of(JSON.readTree(jws.getPayload().toBytes())) : Optional.empty();
        } catch (ParseException | JOSEException forged) {
            return Optional.empty();
        }
    }

    private static String hashOf(ObjectNode json, String without) throws IOException {
        return sha256(canonical(json.deepCopy().without(without)));
    }

    private static byte[] canonical(JsonNode json) throws IOException {
        return new JsonCanonicalizer(json.toString()).getEncodedUTF8();
    }

    private static String sha256(byte[] bytes) {
        try {
            return "0x"
                    + HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static JsonNode parse(byte[] json, String what) throws IOException {
        try {
            return JSON.readTree(json);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(what + " is not valid JSON: " + e.getOriginalMessage(), e);
        }
    }
}
