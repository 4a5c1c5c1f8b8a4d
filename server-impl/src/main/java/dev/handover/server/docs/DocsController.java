package dev.handover.server.docs;

import dev.handover.server.platform.Settings;
import dev.handover.server.platform.http.SharedAnswer;
import dev.handover.server.platform.spec.Contract;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import java.util.zip.GZIPOutputStream;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.util.DigestUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

@RestController
class DocsController {
    /**
     * People type a client secret into this page, so only this server's scripts run and only it is called. Unlike the other
     * pages, it cannot require Trusted Types, since Scalar assigns to {@code innerHTML}.
     */
    private static final String POLICY = String.join(
            "; ",
            "default-src 'none'",
            "script-src 'self'",
            // Scalar writes its styles into the page, and takes no nonce. A style can load nothing from elsewhere.
            "style-src 'self' 'unsafe-inline'",
            "img-src 'self' data:",
            "connect-src 'self'",
            "base-uri 'none'",
            "form-action 'none'",
            "frame-ancestors 'none'");

    private final Supplier<Download> viewer = SingletonSupplier.of(
            () -> Download.of("text/javascript", new ClassPathResource("META-INF/resources/webjars/scalar/scalar.js")));
    private final Supplier<Download> reference;

    DocsController(Settings settings) {
        reference = SingletonSupplier.of(() -> {
            var document = ViewerSpec.of(PublishedSpec.at(settings.publicUrl()), Contract.INSTANCE.asyncApi());
            return Download.of(
                    "application/json",
                    new ByteArrayResource(JsonMapper.shared().writeValueAsBytes(document)));
        });
    }

    @GetMapping("/docs")
    ResponseEntity<Resource> docsPage() {
        return ResponseEntity.ok()
                .contentType(new MediaType(MediaType.TEXT_HTML, StandardCharsets.UTF_8))
                .header("Content-Security-Policy", POLICY)
                .header("Referrer-Policy", "no-referrer")
                .header("Cross-Origin-Opener-Policy", "same-origin")
                .cacheControl(CacheControl.noCache())
                .body(new ClassPathResource("web/pages/docs.html"));
    }

    @GetMapping("/docs/")
    ResponseEntity<Void> docsPageWithTrailingSlash() {
        return ResponseEntity.status(HttpStatus.FOUND)
                .location(URI.create("../docs"))
                .build();
    }

    @GetMapping("/docs/scalar.js")
    ResponseEntity<Void> docsViewer(@RequestHeader(name = "Accept-Encoding", defaultValue = "") String encodings) {
        return viewer.get().in(encodings);
    }

    @GetMapping("/docs/reference.json")
    ResponseEntity<Void> docsReference(@RequestHeader(name = "Accept-Encoding", defaultValue = "") String encodings) {
        return reference.get().in(encodings);
    }

    /** A file that is large enough to be worth packing. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Download(String type, byte[] plain, byte[] packed, String fingerprint) {
        static Download of(String type, Resource file) {
            var packed = new ByteArrayOutputStream();
            try (InputStream in = file.getInputStream();
                    var gzip = new GZIPOutputStream(packed)) {
                byte[] plain = in.readAllBytes();
                gzip.write(plain);
                gzip.finish();
                return new Download(type, plain, packed.toByteArray(), DigestUtils.md5DigestAsHex(plain));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        ResponseEntity<Void> in(String acceptedEncodings) {
            var answer = ResponseEntity.ok()
                    .header(HttpHeaders.CONTENT_TYPE, type + ";charset=UTF-8")
                    .cacheControl(CacheControl.noCache())
                    .varyBy(HttpHeaders.ACCEPT_ENCODING)
                    .eTag("W/\"" + fingerprint + "\"");
            if (!acceptedEncodings.contains("gzip")) return SharedAnswer.of(answer, plain);
            return SharedAnswer.of(answer.header(HttpHeaders.CONTENT_ENCODING, "gzip"), packed);
        }
    }
}
