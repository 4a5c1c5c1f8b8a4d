package dev.handover.server.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    @ParameterizedTest
    @CsvSource({
        "http://127.0.0.1:8080, http://localhost:8080, true",
        "http://[::1]:8080/custody, http://localhost:8080/custody, true",
        "http://localhost, http://localhost, true",
        "https://example.com/custody/, https://example.com/custody, true",
        "http://example.com, http://example.com, false",
        "https://192.0.2.1, https://192.0.2.1, false",
        "https://[2001:db8::1], https://[2001:db8::1], false"
    })
    void passkeysNeedASecureHostName(String publicUrl, URI passkeyUrl, boolean allowed) {
        var settings = new Settings(Map.of("HANDOVER_PUBLIC_URL", publicUrl, "HANDOVER_ENV", "sandbox"));

        assertThat(settings.passkeyUrl()).isEqualTo(passkeyUrl);
        assertThat(settings.allowsPasskeys()).isEqualTo(allowed);
    }
}
