package dev.handover.server.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.server.platform.outbound.AddressRange;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallerAddressesTest {
    private final CallerAddresses addresses =
            new CallerAddresses(List.of(AddressRange.parse("10.0.0.0/24"), AddressRange.parse("::1")));

    @ParameterizedTest(name = "{3}")
    @CsvSource(delimiter = '|', textBlock = """
            192.0.2.1       | 198.51.100.7                      | 192.0.2.1   | a stranger's header counts for nothing
            10.0.0.1        | 192.0.2.1                         | 192.0.2.1   | a proxy's counts
            10.0.0.1        | 198.51.100.7, 192.0.2.1           | 192.0.2.1   | but not what the caller put first
            10.0.0.1        | 198.51.100.7, 192.0.2.1, 10.0.0.2 | 192.0.2.1   | two proxies
            10.0.0.1        | 198.51.100.7; 192.0.2.1           | 192.0.2.1   | two lines
            0:0:0:0:0:0:0:1 | 192.0.2.1:5123                    | 192.0.2.1   | a port
            10.0.0.1        | [2001:db8::1]:5123                | 2001:db8::1 | IPv6 with a port
            10.0.0.1        | ::ffff:192.0.2.1                  | 192.0.2.1   | IPv4 written as IPv6
            10.0.0.1        | 192.0.2.1, unknown                | 10.0.0.1    | nothing is read past a word
            10.0.0.1        | 192.0.2.0/24                      | 10.0.0.1    | a range is no address
            10.0.0.1        | ''                                | 10.0.0.1    | no header
            fe80::1%eth0    | ''                                | fe80::1     | a zone
            """)
    void theCallerIsTheLastHopThatIsNoTrustedProxy(String peer, String header, String caller, String rule) {
        assertThat(addresses.of(peer, List.of(header.split(";", -1)))).as(rule).isEqualTo(AddressRange.parse(caller));
    }

    @Test
    void aSitesShareOfIpv6IsOneCaller() {
        assertThat(nameOf("2001:db8:0:1::1"))
                .isEqualTo(nameOf("2001:db8:0:1:ffff::2"))
                .isNotEqualTo(nameOf("2001:db8:0:2::1"));
        assertThat(nameOf("192.0.2.1")).isNotEqualTo(nameOf("192.0.2.2"));
    }

    private static String nameOf(String address) {
        return CallerAddresses.nameOf(AddressRange.parse(address));
    }
}
