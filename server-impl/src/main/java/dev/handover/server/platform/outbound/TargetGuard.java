package dev.handover.server.platform.outbound;

import static dev.handover.api.model.ErrorCode.BLOCKED_TARGET;
import static dev.handover.api.model.ErrorCode.DNS_RESOLUTION_FAILED;
import static dev.handover.api.model.ErrorCode.NOT_HTTPS;

import dev.handover.server.platform.Refusal;
import java.net.InetAddress;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;

/** Decides which URLs, given by clients, the server may call. */
public final class TargetGuard {
    private static final int LOOKUP_SECONDS = 10;
    private static final int LOOKUP_SECONDS_BEHIND_PROXY = 2;

    private final boolean sandbox;
    private final List<AddressRange> allowed;
    private final HostLookups lookups;
    private final OutboundProxy proxy;

    TargetGuard(boolean sandbox, List<AddressRange> allowed, HostLookups lookups, OutboundProxy proxy) {
        this.proxy = proxy;
        this.sandbox = sandbox;
        this.allowed = allowed;
        this.lookups = lookups;
    }

    /**
     * Returns the URL in its normal spelling, or refuses the request with a 400 that names {@code field}. It waits for
     * DNS, so call it before the transaction.
     */
    public URI check(String field, String url) {
        try {
            URI target = TargetUrl.parse(url);
            checkForm(target);
            checkAddresses(target, resolve(target));
            return target;
        } catch (TargetRefused e) {
            String reason = String.valueOf(e.getMessage());
            throw new Refusal(e.code(), reason).detail(field, reason);
        }
    }

    /** Behind a proxy, which may be the only one that can resolve outside names, a name may have no address. */
    CompletableFuture<List<InetAddress>> addressesOf(URI url) {
        var lookup = lookups.addressesOf(url.getHost());
        if (!proxy.carries(url)) return lookup;
        return lookup.exceptionally(unknown -> List.of())
                .completeOnTimeout(List.of(), LOOKUP_SECONDS_BEHIND_PROXY, TimeUnit.SECONDS);
    }

    void checkForm(URI url) throws TargetRefused {
        if (isSandboxReceiver(url)) return;
        if (!url.getScheme().equals("https")) {
            throw new TargetRefused(
                    NOT_HTTPS,
                    "The URL must start with https://."
                            + (sandbox ? " The sandbox also takes http://localhost and http://127.0.0.1." : ""));
        }
        if (TargetUrl.isAddress(url.getHost())) throw TargetUrl.bareAddress();
    }

    /** One bad address refuses the name. The message leaves the address out, since it would map the network. */
    void checkAddresses(URI url, List<InetAddress> addresses) throws TargetRefused {
        for (InetAddress address : addresses) {
            if (!(isSandboxReceiver(url) ? address.isLoopbackAddress() : isReachable(address.getAddress()))) {
                throw new TargetRefused(
                        BLOCKED_TARGET, "The host name " + url.getHost() + " has a private or reserved address.");
            }
        }
    }

    private boolean isReachable(byte[] address) {
        return AddressClassifier.isPublic(address) || allowed.stream().anyMatch(range -> range.contains(address));
    }

    private boolean isSandboxReceiver(URI url) {
        return sandbox
                && url.getScheme().equals("http")
                && (url.getHost().equals("localhost") || url.getHost().equals("127.0.0.1"));
    }

    private List<InetAddress> resolve(URI url) throws TargetRefused {
        String host = url.getHost();
        try {
            return addressesOf(url)
                    .copy()
                    .orTimeout(LOOKUP_SECONDS, TimeUnit.SECONDS)
                    .join();
        } catch (CompletionException e) {
            throw new TargetRefused(DNS_RESOLUTION_FAILED, "The host name " + host + " does not resolve.");
        }
    }
}
