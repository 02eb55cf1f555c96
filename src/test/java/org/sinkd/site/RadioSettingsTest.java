package org.sinkd.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinkd.io.InputException;

class RadioSettingsTest {
    private static final String SITE = "[area]\nmin = [0, 0]\nmax = [9, 9]\n[[anchor]]\nid = 'a'\nposition = [0, 0]\n";

    @Test
    void readsTheSerialKeys() {
        assertEquals(
                new RadioSettings.Serial(OptionalInt.of(250_000), true, false, true),
                read("port = 'p'; protocol = 'csv'; baud = 250000; flow_control = true; dtr = false")
                        .serial());
        assertEquals(RadioSettings.of("p", "csv"), read("port = 'p'; protocol = 'csv'"));
    }

    @Test
    void readsAServersAddress() {
        assertEquals(
                Optional.of(InetSocketAddress.createUnresolved("::1", 2000)),
                RadioSettings.tcpAddress("tcp://[::1]:2000"));
        assertEquals(Optional.empty(), RadioSettings.tcpAddress("/dev/ttyUSB0"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            port = 'tcp://host'; protocol = 'csv'                          | must be a path, or tcp://host:port
            port = 'tcp://host:70000'; protocol = 'csv'                    | must be a path, or tcp://host:port
            port = "a\\u0000"; protocol = 'csv'                            | port must not hold a NUL
            port = 'p'; protocol = 'csv'; [[radio]]; port = 'p'            | is used by an earlier block
            port = 'p'; protocol = 'csv'; anchor = ' '                     | anchor must have from 1 to
            port = 'p'; protocol = 'csv'; persist = true                   | persist is only for xbee
            port = 'p'; protocol = 'nrf-sniffer'; channel = 27             | channel must be from 11 to 26
            port = 'p'; protocol = 'esp32-ftm'; responders = ["a\\rreset"] | responders must be SSIDs
            """)
    void namesAMistake(String lines, String message) {
        String said = String.valueOf(
                assertThrows(InputException.class, () -> read(lines)).getMessage());
        assertTrue(said.contains(message), said);
    }

    private static RadioSettings read(String lines) {
        return SiteReader.parse(SITE + "[[radio]]\n" + lines.replace(';', '\n'))
                .radios()
                .get(0);
    }
}
