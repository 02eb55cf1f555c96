package org.sinkd.radio.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sinkd.radio.Samples.text;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinkd.radio.Decoded;
import org.sinkd.radio.Heard;

class NrfSnifferDecoderTest {
    @Test
    void readsShortAndExtendedSources() {
        decode(line(-60, 124, 1_000_000)
                        + "\033[Jreceived: 61c85d621a0000f1e2d3c4b5a69702a55a1800 power: -68 lqi: 96 time: 1400000")
                .is("port 4F3B rssi=-60 clock=1 seq=92", "port 0297A6B5C4D3E2F1 rssi=-68 clock=1.4 seq=93");
    }

    @Test
    void makesNoReportOfABeaconRequest() {
        decode("received: 030811ffffffff070c00 power: -80 lqi: 48 time: 900").is();
    }

    @ParameterizedTest
    @CsvSource({"94, 52, -80", "127, 184, -47", "-128, 188, -46", "-102, 255, -20", "-102, 0, -102", "-20, 255, -20"})
    void mendsOnlyTheFaultyImagesPower(int power, int lqi, int dbm) {
        decode(line(power, lqi, 0)).is("port 4F3B rssi=" + dbm + " clock=0 seq=92");
    }

    @Test
    void unwrapsAClockOf32BitsAndLeavesOneOf64() {
        assertEquals(List.of(2147.483647, 2147.483648, 4294.967295, 4294.967301), clocks(0x7FFFFFFF, 1 << 31, -1, 5));
        assertEquals(List.of(4294.967295, 6000.000123, 0.000005), clocks(0xFFFFFFFFL, 6_000_000_123L, 5));
    }

    @Test
    void keepsToOneNetworkOnRequest() {
        decode(line(-60, 124, 0), "pan=0x1A62").is("port 4F3B rssi=-60 clock=0 seq=92");
        decode(line(-60, 124, 0), "pan=0x1234").is();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "61885c621a00003b4fa55a1f0", "61885c621a00003b1f00"})
    void rejectsAFrameThatLostBytes(String frame) {
        decode("received: " + frame + " power: -60 lqi: 124 time: 1").is("rejected");
    }

    private static List<Double> clocks(long... micros) {
        String lines =
                Arrays.stream(micros).mapToObj(time -> line(-60, 124, time)).collect(Collectors.joining());
        return decode(lines).reports().stream().map(Heard::clock).toList();
    }

    private static String line(int power, int lqi, long micros) {
        return "received: 61885c621a00003b4fa55a1f00 power: " + power + " lqi: " + lqi + " time: " + micros + "\r\n";
    }

    private static Decoded decode(String lines, String... keys) {
        return Decoded.of("nrf-sniffer", text(lines), keys);
    }
}
