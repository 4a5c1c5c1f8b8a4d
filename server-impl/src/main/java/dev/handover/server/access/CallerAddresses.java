package dev.handover.server.access;

import dev.handover.server.platform.outbound.AddressRange;
import java.util.List;
import java.util.Optional;

/**
 * Works out whom a request came from. {@code X-Forwarded-For} counts only as far as trusted proxies wrote it, since a
 * caller can put anything at its start.
 */
record CallerAddresses(List<AddressRange> proxies) {
    private static final int IPV6_BITS = 128;

    /** A site's share of IPv6, within which one machine can take any address. */
    private static final int IPV6_SITE_BITS = 64;

    /** @param forwardedFor the lines of that header, in order */
    AddressRange of(String peer, List<String> forwardedFor) {
        AddressRange caller = read(peer).orElseThrow();
        String[] hops = String.join(",", forwardedFor).split(",", -1);
        for (int i = hops.length - 1; i >= 0 && isProxy(caller); i--) {
            Optional<AddressRange> hop = read(hops[i]);
            if (hop.isEmpty()) break;
            caller = hop.get();
        }
        return caller;
    }

    boolean isProxy(AddressRange address) {
        return proxies.stream().anyMatch(range -> range.contains(address));
    }

    /** One name for all the addresses that count as one caller. */
    static String nameOf(AddressRange address) {
        return address.bits() == IPV6_BITS
                ? "6-" + address.prefix().shiftRight(IPV6_BITS - IPV6_SITE_BITS).toString(16)
                : "4-" + address.prefix().toString(16);
    }

    /** Some proxies add the port, and a link-local peer comes with its zone. */
    private static Optional<AddressRange> read(String written) {
        String address = written.strip()
                .replaceFirst("^\\[(.*)](:\\d+)?$", "$1")
                .replaceFirst("^(?i:::ffff:)?([\\d.]+)(:\\d+)?$", "$1")
                .replaceFirst("%.*", "");
        try {
            return address.contains("/") ? Optional.empty() : Optional.of(AddressRange.parse(address));
        } catch (IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }
}
