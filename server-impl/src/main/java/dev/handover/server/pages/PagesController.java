package dev.handover.server.pages;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** The pages' HTML. Redirects are relative, like the pages' own links, so that they survive a proxy's path prefix. */
@RestController
class PagesController {
    private static final String PAGE = "/{page:console|gate|wallet|receive}";
    private static final MediaType HTML = new MediaType(MediaType.TEXT_HTML, StandardCharsets.UTF_8);

    @GetMapping(PAGE)
    ResponseEntity<Resource> page(@PathVariable String page) {
        return ResponseEntity.ok().contentType(HTML).body(new ClassPathResource("web/pages/" + page + ".html"));
    }

    @GetMapping(PAGE + "/")
    ResponseEntity<Void> withTrailingSlash(@PathVariable String page) {
        return redirect("../" + page);
    }

    @GetMapping("/")
    ResponseEntity<Void> home() {
        return redirect("console");
    }

    private static ResponseEntity<Void> redirect(String target) {
        return ResponseEntity.status(HttpStatus.FOUND)
                .location(URI.create(target))
                .build();
    }
}
