package org.sinkd.radio.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinkd.radio.Decoded;
import org.sinkd.radio.framing.Lines;

class CsvDecoderTest {
    @Test
    void readsEachColumnAndLetsAnyValueBeMissing() {
        decode("a1,0007,-60.5,12,-3,4.25\na2,cart,,,,1e1\r\na3,cart,+3\ra4,cart,nan,-170,NaN,-nan")
                .is(
                        "a1 0007 rssi=-60.5 azimuth=12 elevation=-3 range=4.25",
                        "a2 cart range=10",
                        "a3 cart rssi=3",
                        "a4 cart azimuth=-170");
    }

    @Test
    void takesMissingIdsFromTheBlock() {
        decode(",,-60\n").is("port  rssi=-60");
        decode(",,-60\na2,t2,-61\n", "anchor=a1", "tag=t1").is("a1 t1 rssi=-60", "a2 t2 rssi=-61");
    }

    @Test
    void passesOverAHeaderCommentsQuotesAndSpaces() {
        decode("\uFEFFAnchor, Tag, RSSI\n# booted\n \n \"a,1\" , Küche , \"-60\" ,\n")
                .is("a,1 Küche rssi=-60");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hello",
                "a1,t1",
                "a1,t1,,,,",
                "a1,t1,-60dBm",
                "a1,t1,1e999",
                "a1,t1,Infinity",
                "a1,t1,1,2,3,4,5",
                "a\u001B,t1,-60",
                "anchor,tag,range"
            })
    void rejectsALineAndGoesOn(String line) {
        decode(line + "\na1,t1,-60\n").is("rejected", "a1 t1 rssi=-60");
    }

    @Test
    void takesALineUpToTheLimit() {
        String longest = "a1,t1,-60" + " ".repeat(Lines.LONGEST - 9);
        decode(longest + "\n" + longest + " \n" + longest)
                .is("a1 t1 rssi=-60", "rejected: a line or frame of more than 8192 bytes", "a1 t1 rssi=-60");
    }

    private static Decoded decode(String lines, String... keys) {
        return Decoded.of("csv", lines.getBytes(UTF_8), keys);
    }
}
