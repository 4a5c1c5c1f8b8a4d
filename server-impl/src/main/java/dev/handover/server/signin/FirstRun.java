package dev.handover.server.signin;

import dev.handover.api.model.Actor;
import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.SignedIn;
import dev.handover.server.access.ClientId;
import dev.handover.server.access.KeyIssuer;
import dev.handover.server.audit.Audit;
import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Settings;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Lets whoever started an empty server set it up in a browser, without handling the administrator's secret. */
@Component
public final class FirstRun {
    private static final Duration LIFE = Duration.ofHours(1);

    private final SetupLinkStore links;
    private final KeyIssuer issuer;
    private final Audit audit;
    private final Settings settings;

    FirstRun(SetupLinkStore links, KeyIssuer issuer, Audit audit, Settings settings) {
        this.links = links;
        this.issuer = issuer;
        this.audit = audit;
        this.settings = settings;
    }

    /** What to tell whoever starts the server, if it is empty. */
    public Optional<String> advice() {
        if (!issuer.hasIssuedNone()) return Optional.empty();
        return Optional.of(
                settings.allowsPasskeys()
                        ? "To set it up, open this link within an hour. It works once: " + newLink()
                        : "Passkeys need HANDOVER_PUBLIC_URL to be https with a host name. Until it is, sign in as \"admin\" with its secret.");
    }

    public String newLink() {
        String code = Crypto.randomToken();
        links.add(code, LIFE);
        return settings.passkeyUrl() + "/console#setup=" + code;
    }

    SignedIn begin(String code) {
        if (!links.useUp(code)) {
            throw new Refusal(
                    ErrorCode.SIGN_IN_CODE_INVALID,
                    "This link was used or has lapsed. A server that is still empty prints a new one at each start.");
        }
        audit.addForManagers(new ClientId("admin"), new Actor("admin", "Setup link"), "beginSetup", Map.of());
        return issuer.forAdmin();
    }
}
