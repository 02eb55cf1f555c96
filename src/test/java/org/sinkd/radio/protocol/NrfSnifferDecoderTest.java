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
        decode(line(-60, 132, 1_000_000)
                        + "\033[Jreceived: 41c82bcdabffff080706050403020148692100 power: -60 lqi: 132 time: 1250000")
                .is("port 0007 rssi=-60 clock=1 seq=42", "port 0102030405060708 rssi=-60 clock=1.25 seq=43");
    }

    @Test
    void makesNoReportOfABeaconRequest() {
        decode("received: 0308adffffffff071600 power: 103 lqi: 88 time: 5167374343")
                .is();
    }

    @ParameterizedTest
    @CsvSource({"103, 88, -71", "127, 184, -47", "-128, 188, -46", "-102, 255, -20", "-102, 0, -102", "-20, 255, -20"})
    void mendsOnlyTheFaultyImagesPower(int power, int lqi, int dbm) {
        decode(line(power, lqi, 0)).is("port 0007 rssi=" + dbm + " clock=0 seq=42");
    }

    @Test
    void unwrapsAClockOf32BitsAndLeavesOneOf64() {
        assertEquals(List.of(2147.483647, 2147.483648, 4294.967295, 4294.967301), clocks(0x7FFFFFFF, 1 << 31, -1, 5));
        assertEquals(List.of(4294.967295, 5167.374343, 0.000005), clocks(0xFFFFFFFFL, 5_167_374_343L, 5));
    }

    @Test
    void keepsToOneNetworkOnRequest() {
        decode(line(-60, 132, 0), "pan=0xABCD").is("port 0007 rssi=-60 clock=0 seq=42");
        decode(line(-60, 132, 0), "pan=0x1234").is();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "41882acdabffff07004869210", "41882acdabffff072100"})
    void rejectsAFrameThatLostBytes(String frame) {
        decode("received: " + frame + " power: -60 lqi: 132 time: 1").is("rejected");
    }

    private static List<Double> clocks(long... micros) {
        String lines =
                Arrays.stream(micros).mapToObj(time -> line(-60, 132, time)).collect(Collectors.joining());
        return decode(lines).reports().stream().map(Heard::clock).toList();
    }

    private static String line(int power, int lqi, long micros) {
        return "received: 41882acdabffff070048692100 power: " + power + " lqi: " + lqi + " time: " + micros + "\r\n";
    }

    private static Decoded decode(String lines, String... keys) {
        return Decoded.of("nrf-sniffer", text(lines), keys);
    }
}
