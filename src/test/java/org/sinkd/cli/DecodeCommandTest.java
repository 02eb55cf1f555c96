package org.sinkd.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sinkd.radio.Samples.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinkd.radio.Samples;
import org.sinkd.testing.Await;
import org.sinkd.testing.Cli;
import org.sinkd.testing.Programs;

class DecodeCommandTest {
    private static final String HEADER = "time,anchor,tag,rssi,azimuth,elevation,range\n";

    @TempDir
    Path folder;

    @Test
    void spacesFramesWithoutAClockAndCountsWhatItRejects() throws IOException {
        Cli result = decode(text("a1,t1,-60\nnonsense\na2,t1,,10,,2.5\n"), "--protocol=csv", "--interval=0.25");

        assertEquals(HEADER + "0,a1,t1,-60,,,\n0.25,a2,t1,,10,,2.5\n", result.out());
        assertTrue(result.err().contains("capture: rejected \"nonsense\": expected anchor,tag"), result.err());
        assertTrue(result.err().endsWith("frames 2, reports 2, rejected 1\n"), result.err());
    }

    @Test
    void givesOneFramesReportsOneTime() throws IOException {
        Cli result = decode(Samples.stream("dwm1001", 2), "--protocol=dwm1001", "--tag=0007");
        assertEquals(
                HEADER + "0,4A10,0007,,,,4.17\n0,0B3E,0007,,,,6.1\n0.1,4A10,0007,,,,4.17\n0.1,0B3E,0007,,,,6.2\n",
                result.out());
    }

    @Test
    void joinsClocksAndRestartsUnlessToldNotTo() throws IOException {
        byte[] events = text(event("a", 9000)
                + event("b", 500)
                + event("a", 9200)
                + event("b", 800)
                + event("a", 0)
                + event("a", 100));

        assertEquals(List.of("9", "9", "9.2", "9.3", "9.3", "9.4"), times(decode(events, "--protocol=ublox")));
        assertEquals(
                List.of("9", "0.5", "9.2", "0.8", "0", "0.1"),
                times(decode(events, "--protocol=ublox", "--raw-clock")));
    }

    @Test
    void takesAnyKeyOfABlockAndChecksIt() throws IOException {
        byte[] event = text(event("a", 0));
        assertEquals(
                HEADER + "0,a,020000000007,-60,20,0,\n",
                decode(event, "--protocol=ublox", "--set=flip_azimuth=true").out());
        assertRefused("did you mean \"flip_azimuth\"?", decode(event, "--protocol=ublox", "--set=flip_azimut=true"));
        assertRefused("--set cannot give", decode(event, "--protocol=csv", "--set=protocol=ublox"));
        assertRefused("channel is only for", decode(event, "--protocol=ublox", "--set=channel=11"));
    }

    @Test
    void saysWhenTheAnchorNeedsNaming() throws IOException {
        Cli result = decode(Samples.stream("xbee", 1), "--protocol=xbee");
        assertEquals(HEADER + "0,capture,0013A2004F7E7D21,-73,,,\n", result.out());
        assertTrue(result.err().contains("set --anchor"), result.err());
    }

    @ParameterizedTest
    @MethodSource("org.sinkd.radio.Protocols#names")
    void suggestsTheProtocolThatFits(String protocol) throws IOException {
        String wrong = protocol.equals("ublox") ? "xbee" : "ublox";
        assertRefused("try --protocol " + protocol + "\n", decode(Samples.stream(protocol), "--protocol=" + wrong));
    }

    @Test
    void refusesWhatItCannotUse() throws IOException {
        assertRefused("did you mean \"ublox\"?", decode(new byte[0], "--protocol=u-blox"));
        assertRefused("--interval must be", decode(new byte[0], "--protocol=csv", "--interval=NaN"));
        assertRefused("no such file", Cli.run("decode", "--protocol=csv", folder.resolve("missing")));
        assertEquals(HEADER, decode(new byte[0], "--protocol=csv").out());
    }

    @Test
    void passesReportsOnWhileStandardInputIsStillOpen() throws Exception {
        Path out = folder.resolve("reports.csv");
        Process decode = Programs.sinkd("decode", "--protocol=csv", "-")
                .redirectOutput(out.toFile())
                .start();
        try (OutputStream in = decode.getOutputStream()) {
            in.write(text("a1,t1,-60\n"));
            in.flush();
            Await.until("the report comes", () -> Files.readString(out).equals(HEADER + "0,a1,t1,-60,,,\n"));
        }
        assertEquals(0, decode.waitFor());
    }

    private static void assertRefused(String message, Cli result) {
        assertEquals(2, result.status());
        assertTrue(result.err().contains(message), result.err());
    }

    private static String event(String anchor, int millis) {
        return "+UUDF:020000000007,-60,20,0,0,1,\"" + anchor + "\",\"\"," + millis + "\r\n";
    }

    private static List<String> times(Cli result) {
        return result.out()
                .lines()
                .skip(1)
                .map(row -> row.substring(0, row.indexOf(',')))
                .toList();
    }

    private Cli decode(byte[] bytes, String... options) throws IOException {
        Path file = Files.write(folder.resolve("capture"), bytes);
        return Cli.run(
                Stream.concat(Stream.of("decode", file), Stream.of(options)).toArray());
    }
}
