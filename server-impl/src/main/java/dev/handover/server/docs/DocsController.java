package dev.handover.server.docs;

import java.io.IOException;
import java.net.URI;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;
import org.springframework.http.ResponseEntity;
import org.springframework.util.DigestUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
class DocsController {
    /** People type a client secret into this page, so only this server's scripts run and only it is called. */
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; "
            + "img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private final String swaggerUi;

    DocsController() throws IOException {
        var webjar = new ClassPathResource("META-INF/maven/org.webjars/swagger-ui/pom.properties");
        swaggerUi = "META-INF/resources/webjars/swagger-ui/%s/"
                .formatted(PropertiesLoaderUtils.loadProperties(webjar).getProperty("version"));
    }

    @GetMapping("/docs")
    ResponseEntity<byte[]> docsPage() throws IOException {
        return serve(new ClassPathResource("web/pages/docs.html"));
    }

    @GetMapping("/docs/")
    ResponseEntity<Void> docsPageWithTrailingSlash() {
        return ResponseEntity.status(HttpStatus.FOUND)
                .location(URI.create("../docs"))
                .build();
    }

    /** The rest of the webjar stays hidden, since its own page opens a spec on a public host. */
    @GetMapping("/docs/{file:swagger-ui-bundle\\.js|swagger-ui\\.css}")
    ResponseEntity<byte[]> swaggerUiFile(@PathVariable String file) throws IOException {
        return serve(new ClassPathResource(swaggerUi + file));
    }

    @GetMapping("/docs/{file:(?:main|operations|events|errors|schema|text)\\.js|docs\\.css}")
    ResponseEntity<byte[]> docsFile(@PathVariable String file) throws IOException {
        return serve(new ClassPathResource("web/static/docs/" + file));
    }

    private static ResponseEntity<byte[]> serve(Resource file) throws IOException {
        byte[] content = file.getContentAsByteArray();
        return ResponseEntity.ok()
                .header(
                        "Content-Type",
                        MediaTypeFactory.getMediaType(file).orElse(MediaType.TEXT_PLAIN) + ";charset=UTF-8")
                .header("Content-Security-Policy", POLICY)
                .header("Referrer-Policy", "no-referrer")
                .cacheControl(CacheControl.noCache())
                .eTag(DigestUtils.md5DigestAsHex(content))
                .body(content);
    }
}
