package dev.handover.contract.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.TestServer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How the pages are served. What they do is tested in a browser, in web/browser-tests/. */
class PagesTest {
    private static final Pattern REFERENCE = Pattern.compile("(?:src|href)=\"([^\"]+)\"");

    private final Api visitor = TestServer.shared().anonymous();

    @ParameterizedTest
    @ValueSource(strings = {"/console", "/gate", "/wallet", "/receive"})
    void aPageIsOpenToAllAndConfinedToThisServer(String path) {
        Answer page = visitor.get(path).expect(200);

        assertThat(page.header("Content-Type")).startsWith("text/html");
        assertThat(page.header("Content-Security-Policy"))
                .contains(
                        "default-src 'none'",
                        "script-src 'self';",
                        "frame-ancestors 'none'",
                        "require-trusted-types-for 'script'")
                .doesNotContain("unsafe", "*", "http");
        assertThat(page.header("Referrer-Policy")).isEqualTo("no-referrer");
        assertThat(REFERENCE.matcher(page.body()).results().map(found -> found.group(1)))
                .isNotEmpty()
                .allSatisfy(
                        file -> assertThat(visitor.get("/" + file).expect(200).header("X-Content-Type-Options"))
                                .isEqualTo("nosniff"));
    }

    @Test
    void theRootAndATrailingSlashLeadToThePage() {
        assertThat(visitor.get("/").expect(302).header("Location")).isEqualTo("console");
        assertThat(visitor.get("/gate/").expect(302).header("Location")).isEqualTo("../gate");
    }

    @Test
    void aBrowserAsksAgainButIsSparedAFileThatItHas() {
        Answer script = visitor.get("/assets/console/main.js").expect(200);

        assertThat(script.header("Cache-Control")).isEqualTo("no-cache");
        Api returning = visitor.with("If-None-Match", script.header("ETag"));
        returning.get("/assets/console/main.js").expect(304);
        returning.get("/assets/gate/main.js").expect(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/assets/missing.js", "/assets/console", "/pages/console.html", "/consoles"})
    void anythingElseIsNotFound(String path) {
        visitor.get(path).expect(404, "ROUTE_NOT_FOUND");
    }
}
