package dev.handover.cli.relay;

import static java.util.Objects.requireNonNullElse;

import dev.handover.cli.Query;
import dev.handover.client.model.AuthConfig;
import dev.handover.client.model.AuthType;
import dev.handover.client.model.CreateSubscriptionRequest;
import dev.handover.client.model.EventFilters;
import dev.handover.client.model.ProductGroup;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "create", description = "Subscribe a URL, and show its signing secret once.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class CreateSubscriptionCommand implements Runnable {
    @Parameters(paramLabel = "RECEIVER", description = "The URL to post events to.")
    String url;

    @Option(names = "--description", paramLabel = "TEXT", description = "A note for people.")
    @Nullable
    String description;

    @Option(
            names = "--include",
            split = ",",
            paramLabel = "TYPE",
            description = "Event types or patterns, such as 'custody.*'. Default: all.")
    @Nullable
    List<String> include;

    @Option(
            names = "--exclude",
            split = ",",
            paramLabel = "TYPE",
            description = "Event types or patterns to leave out.")
    @Nullable
    List<String> exclude;

    @Option(names = "--product-group", split = ",", paramLabel = "GROUP", description = "CUSTODY_SDK or IDV_SDK.")
    @Nullable
    List<ProductGroup> productGroups;

    @Mixin
    DeliveryOptions delivery;

    @Option(
            names = "--auth",
            paramLabel = "TYPE",
            description =
                    "HMAC_SHA256, OAUTH2, BEARER, BASIC, API_KEY or NONE. Default: HMAC_SHA256, or BASIC if the URL has a user.")
    @Nullable
    AuthType authType;

    @Option(
            names = "--secret",
            paramLabel = "SECRET",
            description = "HMAC_SHA256: your own secret of 24 to 128 characters, which may be a whsec_ one.")
    @Nullable
    String secret;

    @Option(names = "--token", paramLabel = "TOKEN", description = "BEARER and API_KEY: the value to send.")
    @Nullable
    String token;

    @Option(names = "--header", paramLabel = "NAME", description = "API_KEY: the header. Default: X-API-Key.")
    @Nullable
    String header;

    @Option(names = "--username", paramLabel = "USER", description = "BASIC: the user.")
    @Nullable
    String username;

    @Option(names = "--password", paramLabel = "PASSWORD", description = "BASIC: the password.")
    @Nullable
    String password;

    @Option(names = "--token-url", paramLabel = "URL", description = "OAUTH2: the token endpoint.")
    @Nullable
    String tokenUrl;

    @Option(names = "--oauth-client-id", paramLabel = "ID", description = "OAUTH2: the client id there.")
    @Nullable
    String oauthClientId;

    @Option(names = "--oauth-client-secret", paramLabel = "SECRET", description = "OAUTH2: the client secret there.")
    @Nullable
    String oauthClientSecret;

    @Option(names = "--oauth-scope", split = ",", paramLabel = "SCOPE", description = "OAUTH2: the scopes to ask for.")
    @Nullable
    List<String> scopes;

    @Option(
            names = "--oauth-audience",
            paramLabel = "AUDIENCE",
            description = "OAUTH2: the audience, if the issuer needs one.")
    @Nullable
    String audience;

    @Mixin
    Query query;

    @Override
    public void run() {
        var auth = new AuthConfig()
                .type(requireNonNullElse(
                        authType, url.matches("[^/]*//[^/?#]*@.*") ? AuthType.BASIC : AuthType.HMAC_SHA256))
                .secret(secret)
                .token(token)
                .header(header)
                .username(username)
                .password(password)
                .tokenUrl(tokenUrl)
                .clientId(oauthClientId)
                .clientSecret(oauthClientSecret)
                .scopes(scopes)
                .audience(audience);
        var request = new CreateSubscriptionRequest()
                .url(url)
                .description(description)
                .authConfig(auth)
                .eventFilters(
                        new EventFilters().include(include).exclude(exclude).productGroups(productGroups));
        delivery.applyTo(request);
        query.print(client -> client.subscriptions().create(request), Views::subscription);
    }
}
