package dev.handover.server.platform.outbound;

import dev.handover.server.platform.Settings;
import dev.handover.server.platform.StartupFailure;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A block of IPv4 or IPv6 addresses: those of {@code bits} bits whose first {@code length} are {@code prefix}. */
public record AddressRange(int bits, int length, BigInteger prefix) {
    private static final String OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    // Only literals get as far as InetAddress, which would look anything else up.
    private static final Pattern CIDR =
            Pattern.compile("(?:((?:" + OCTET + "\\.){3}" + OCTET + ")|([0-9a-fA-F]*:[0-9a-fA-F:]*))(?:/(\\d{1,3}))?");

    /** Reads {@code 10.0.0.0/8}, {@code fd00::/8} or a single address. */
    public static AddressRange parse(String text) {
        var cidr = CIDR.matcher(text);
        if (!cidr.matches()) throw notARange(text);
        byte[] address;
        try {
            address = InetAddress.getByName(cidr.group(1) != null ? cidr.group(1) : "[" + cidr.group(2) + "]")
                    .getAddress();
        } catch (UnknownHostException e) {
            throw notARange(text);
        }
        int bits = address.length * Byte.SIZE;
        int length = cidr.group(3) == null ? bits : Integer.parseInt(cidr.group(3));
        if (length > bits) throw notARange(text);
        return new AddressRange(bits, length, new BigInteger(1, address).shiftRight(bits - length));
    }

    /** Those that a setting lists, with commas or spaces between. */
    public static List<AddressRange> listedIn(Settings settings, String variable) {
        try {
            return settings.optional(variable).stream()
                    .flatMap(ranges -> Stream.of(ranges.split("[,\\s]+")))
                    .map(AddressRange::parse)
                    .toList();
        } catch (IllegalArgumentException e) {
            throw new StartupFailure(variable + ": " + e.getMessage() + ".", e);
        }
    }

    public boolean contains(AddressRange other) {
        return other.bits == bits
                && other.length >= length
                && other.prefix.shiftRight(other.length - length).equals(prefix);
    }

    boolean contains(byte[] address) {
        return address.length * Byte.SIZE == bits
                && new BigInteger(1, address).shiftRight(bits - length).equals(prefix);
    }

    private static IllegalArgumentException notARange(String text) {
        return new IllegalArgumentException("'" + text + "' is not an address range such as 10.20.0.0/16 or fd00::/8");
    }
}
