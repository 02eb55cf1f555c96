package org.sinkd.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinkd.io.InputException;

class MqttSettingsTest {
    @ParameterizedTest
    @CsvSource({
        "mqtt://my_broker, mqtt://my_broker:1883",
        "MQTTS://broker.lan/, mqtts://broker.lan:8883",
        "mqtt://[::1]:99, mqtt://[::1]:99"
    })
    void readsAUrl(String typed, String meant) {
        assertEquals(meant, read("url = '" + typed + "'").broker().url());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            url = 'tcp://broker'                    | must be mqtt://HOST
            url = 'mqtt://broker:70000'             | must be mqtt://HOST
            password_file = 'p'                     | needs username
            ca_file = 'ca.pem'                      | begin the url with mqtts://
            topic = 'a/#'                           | no + or #
            topic = 'a/'                            | no / at either end
            inputs = ['espresence']                 | did you mean "espresense"
            forward = true                          | instance is missing
            instance = 'a';share = 3;shares = 2     | from 1 to 2
            instance = 'a';share = 1                | shares is missing
            instance = 'a';share = 1;shares = 2;[emitters] | cannot split a site with [emitters]
            owntracks = true                        | needs a [georeference]
            """)
    void namesAMistake(String lines, String remedy) {
        String message = mistake(lines.replace(';', '\n'));
        assertTrue(message.contains(remedy), message);
    }

    @Test
    void aPasswordInTheSiteFileIsRefusedAndNotRepeated() {
        for (String line : List.of("url = 'mqtt://sink:hunter2@broker'", "password = 'hunter2'")) {
            assertTrue(mistake(line).contains("password_file"), mistake(line));
            assertFalse(mistake(line).contains("hunter2"));
        }
    }

    @Test
    void aShareListensToForwardersWithoutBeingTold() {
        assertEquals(
                Set.of(MqttSettings.Input.SINKD),
                read("instance = 'a'\nshare = 1\nshares = 2").inputs());
    }

    @Test
    void bucketsNeverChangeAndIgnoreHowAnAddressIsTyped() {
        assertEquals(
                List.of(4, 4, 22),
                List.of(Share.bucket("0200000000A7"), Share.bucket("02:00:00:00:00:a7"), Share.bucket("cart")));
    }

    @Test
    void consecutiveAddressesSpreadEvenlyAndEachHasOneShare() {
        for (int shares : new int[] {2, 3, 4, 8}) {
            int total = 0;
            for (int number = 1; number <= shares; number++) {
                Share share = new Share(number, shares);
                long held = IntStream.range(0, 4800)
                        .filter(tag -> share.holds("%012X".formatted(tag)))
                        .count();
                assertEquals(4800.0 / shares, (double) held, 0.12 * 4800 / shares);
                total += (int) held;
            }
            assertEquals(4800, total);
        }
    }

    private static String mistake(String lines) {
        return assertThrows(InputException.class, () -> read(lines)).getMessage();
    }

    private static MqttSettings read(String lines) {
        return SiteReader.parse("""
                        area = { min = [0, 0], max = [10, 10] }
                        anchor = [{ id = "a1", position = [0, 0] }]
                        [mqtt]
                        """ + lines).mqtt().orElseThrow();
    }
}
