package dev.handover.server.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/**
 * Serves the wallet's service worker, with the files that it must keep and a digest of them. A browser installs a worker anew
 * when its bytes differ, so a phone gets each release whole. It is beside the page, since a worker serves nothing above itself.
 */
@RestController
class WalletWorkerController {
    private static final List<String> FOLDERS = List.of("common", "languages", "wallet");

    private final SingletonSupplier<String> script = SingletonSupplier.of(WalletWorkerController::assemble);

    @GetMapping("/wallet-worker.js")
    ResponseEntity<String> worker() {
        return ResponseEntity.ok()
                .contentType(new MediaType("text", "javascript", UTF_8))
                .body(script.obtain());
    }

    private static String assemble() {
        try {
            var files = new TreeMap<String, Resource>();
            files.put("wallet", new ClassPathResource("web/pages/wallet.html"));
            files.put("assets/logo.svg", new ClassPathResource("web/static/assets/logo.svg"));
            for (String folder : FOLDERS) {
                for (Resource file : new PathMatchingResourcePatternResolver()
                        .getResources("classpath*:web/static/assets/" + folder + "/*.*"))
                    files.put("assets/" + folder + "/" + file.getFilename(), file);
            }
            var contents = new ByteArrayOutputStream();
            for (Resource file : files.values()) contents.write(file.getContentAsByteArray());
            var kept = new ArrayList<>(files.keySet());
            kept.add("assets/languages.json");
            var release = new TreeMap<>(
                    Map.of("digest", Crypto.base64Url(Crypto.sha256(contents.toByteArray())), "files", kept));
            return "const RELEASE = " + Json.MAPPER.writeValueAsString(release) + ";\n"
                    + new ClassPathResource("web/pages/wallet-worker.js").getContentAsString(UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
