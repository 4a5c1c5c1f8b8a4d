package dev.handover.server.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handover.api.model.MessageFailure;
import dev.handover.server.platform.Json;
import dev.handover.server.platform.StartupFailure;
import dev.handover.server.platform.spec.TextFormat;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProviderRulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            201 | {"sid": "SM1", "status": "queued"}                        | sent      |
            201 | {"sid": "SM1", "status": "a-later-word"}                  | sent      |
            201 | {"sid": "SM1", "status": "delivered"}                     | delivered |
            201 | {"sid": "SM1", "status": "failed", "error_code": 30034}   | failed    | 30034
            201 | {"sid": "SM1", "status": "canceled", "error_code": null}  | failed    | canceled
            201 | {"sid": "../other", "status": "queued"}                   | failed    | unreadable
            200 | []                                                        | failed    | unreadable
            400 | {"code": 21211, "message": "+12145550142 is not valid"}   | failed    | 21211
            400 | {"code": "+12145550142", "message": "+12145550142"}       | failed    | 400
            401 | {"code": 20003}                                           | failed    | 20003
            429 | {"code": 20429}                                           | queued    | 20429
            502 | {}                                                        | queued    | 502""")
    void twiliosAnswerSettlesTheState(int status, String body, String state, @Nullable String code) {
        SendResult result = Twilio.read(status, Json.MAPPER.readTree(body), Duration.ZERO);

        assertThat(result.status().getValue()).isEqualTo(state);
        assertThat(Optional.ofNullable(result.failure()).map(MessageFailure::getCode))
                .isEqualTo(Optional.ofNullable(code));
        assertThat(result.toString()).doesNotContain("5550142");
    }

    @Test
    void theWaitGrowsWithAgeAndHeedsTheProviderUpToTenMinutes() {
        SendResult plain = SendResult.tryAgain("502", "", Duration.ZERO);

        assertThat(plain.nextAfter(Duration.ZERO)).contains(Duration.ofSeconds(1));
        assertThat(plain.nextAfter(Duration.ofMinutes(4))).contains(Duration.ofMinutes(2));
        assertThat(SendResult.tryAgain("429", "", Duration.ofSeconds(40)).nextAfter(Duration.ZERO))
                .contains(Duration.ofSeconds(40));
        assertThat(SendResult.tryAgain("429", "", Duration.ofDays(9)).nextAfter(Duration.ZERO))
                .contains(Duration.ofMinutes(10));
        assertThat(SendResult.sent(null).nextAfter(Duration.ZERO)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "smtp://mail.example.com, mail.example.com, 587, STARTTLS, ,",
        "smtps://me%40example.com:a+b%25@mail.example.com/, mail.example.com, 465, TLS, me@example.com, a+b%",
        "smtp://me@example.com:p@s:s/#?@mail_relay:2525, mail_relay, 2525, STARTTLS, me@example.com, p@s:s/#?",
        "smtp://relay?starttls=off, relay, 25, NONE, ,",
        "smtp://localhost:1025, localhost, 1025, NONE, ,",
        "smtp://127.0.0.1.example.com:25, 127.0.0.1.example.com, 25, STARTTLS, ,",
        "smtp://[::1]?starttls=on, ::1, 587, STARTTLS, ,"
    })
    void beyondThisMachineMailNeedsTls(
            String url,
            String host,
            int port,
            SmtpUrl.Security security,
            @Nullable String user,
            @Nullable String password) {
        assertThat(SmtpUrl.parse(url, "URL")).isEqualTo(new SmtpUrl(host, port, security, user, password));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "me:hush@host",
                "https://me:hush@host",
                "smtp://hush@host",
                "smtp://me:hush%@host",
                "smtp://me:hush@host:70000",
                "smtp://me:hush@host?tls"
            })
    void aBadUrlIsNamedWithoutItsPassword(String url) {
        assertThatThrownBy(() -> SmtpUrl.parse(url, "URL"))
                .isInstanceOf(StartupFailure.class)
                .hasMessageStartingWith("URL must")
                .hasMessageNotContaining("hush");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Lot.Desk+cars@Example.COM      | Lot.Desk+cars@example.com
            Front Desk <desk@example.com>  | desk@example.com
            mailto:o'hara@example.com      | o'hara@example.com
            desk@peña.example              | desk@xn--pea-8ma.example""")
    void anAddressIsReadAsItIsCopied(String written, String tidy) {
        assertThat(MailAddresses.tidy(written)).isEqualTo(tidy);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "desk",
                "desk@example",
                "a@example.com, b@example.com",
                "a@example.com\r\nBcc: b@example.com",
                "all: a@example.com;",
                "a..b@example.com"
            })
    void whatIsNotOneAddressIsRefused(String written) {
        assertThatThrownBy(() -> MailAddresses.tidy(written)).isInstanceOf(TextFormat.Invalid.class);
    }
}
