package org.sinkd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sinkd.radio.Samples.hex;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinkd.radio.Samples;
import org.sinkd.radio.port.Port;
import org.sinkd.site.RadioSettings;
import org.sinkd.site.SiteReader;
import org.sinkd.testing.Await;
import org.sinkd.testing.Cli;
import org.sinkd.testing.Programs;
import org.sinkd.testing.Pty;

class ProbeCommandTest {
    private static final byte[] GARBLED = hex("80 F8 00 FE".repeat(1000));

    private Path folder;
    private Pty pty;

    @BeforeEach
    void plug(@TempDir Path temporary) throws IOException {
        folder = temporary;
        pty = Pty.plug(folder.resolve("radio"));
    }

    @AfterEach
    void unplug() throws IOException {
        pty.close();
    }

    @Test
    void findsTheBaudAndProtocolWithoutSendingAnything() throws Exception {
        Cli result = probeWhileSending(() -> pty.baud() == 1_000_000 ? Samples.stream("ublox", 5) : GARBLED, 1);

        assertEquals(0, result.status(), result.err());
        assertEquals("""

                # anchor "0200000000A1": N reports
                # tag "020000000007": N reports
                [[radio]]
                port = "%s"
                protocol = "ublox"
                baud = 1000000
                """.formatted(pty.port()), result.out().replaceAll("\\d+ reports", "N reports"));
        assertEquals("", pty.received());
    }

    @ParameterizedTest
    @MethodSource("org.sinkd.radio.Protocols#names")
    void printsABlockThatTheSiteReaderTakes(String protocol) throws IOException {
        Path file = Files.write(folder.resolve("it's \"a\\capture"), Samples.stream(protocol));
        String block = Cli.ok("probe", file).out();

        RadioSettings radio = SiteReader.parse("""
                [area]
                min = [0, 0]
                max = [9, 9]
                [[anchor]]
                id = "a1"
                position = [0, 0]
                """ + block).radios().get(0);
        assertEquals(List.of(file.toString(), protocol), List.of(radio.port(), radio.protocol()));
        assertEquals(block.contains("# anchor (this radio)"), radio.anchor().isPresent());
    }

    @Test
    void startsARadioThatIsNamed() throws Exception {
        Cli result = probeWhileSending(
                () -> pty.received().endsWith("receive\r\n") ? Samples.stream("nrf-sniffer", 1) : new byte[0],
                1,
                "--protocol=nrf-sniffer",
                "--set=channel=15",
                "--anchor=hall");

        assertTrue(result.out().endsWith("channel = 15\nanchor = \"hall\"\nbaud = 115200\n"), result.out());
        assertTrue(pty.received().endsWith("channel 15\r\nreceive\r\nsleep\r\n"), pty.received());
    }

    @Test
    void takesAnAnswerForTheRightBaudWhileNoTagIsNear() throws Exception {
        byte[] tuned = hex("C11FFE72 02 01 0001 14");
        Cli result = probeWhileSending(
                () -> pty.received().isEmpty() ? new byte[0] : tuned, 1, "--protocol=sensniff", "--set=channel=20");
        assertTrue(result.out().endsWith("baud = 460800\n"), result.out());
        assertTrue(result.err().endsWith("heard no tag; bring one near\n"), result.err());
    }

    @Test
    void explainsAWrongBaud() throws Exception {
        pty.write(GARBLED);
        assertFails(1, "give it with --baud", Cli.run("probe", pty.port(), "--seconds=0.3", "--baud=9600"));
    }

    @Test
    void takesNoLoneFrameAmidNoiseForARadio() throws IOException {
        Path file = Files.write(
                folder.resolve("capture"), Samples.join(GARBLED, hex("7E 0001 80 7F 7E 0001 F8 07"), GARBLED));
        assertFails(1, "bytes hold no frames", Cli.run("probe", file));
    }

    @Test
    void printsNoBlockWithAKeyOfAnotherProtocol() throws IOException {
        Cli result =
                Cli.run("probe", Files.write(folder.resolve("capture"), Samples.stream("csv")), "--set=channel=15");
        assertFails(2, "channel is only for", result);
        assertEquals("", result.out());
    }

    @Test
    void explainsAnXbeeThatSendsNoRssi() throws Exception {
        pty.write(hex("7E 000E 90 0013A2004F7E7D21 FFFE 01 0BAD 99"));
        assertFails(1, "it needs 802.15.4 firmware", Cli.run("probe", pty.port(), "--seconds=0.3"));
    }

    @Test
    void explainsSilence() {
        assertFails(1, "name it with --protocol", Cli.run("probe", pty.port(), "--seconds=0.1"));
    }

    @Test
    void explainsAPortThatCannotBeOpened() throws Exception {
        assertFails(2, "there is no such port", Cli.run("probe", folder.resolve("missing")));
        try (Port unused = Port.open(RadioSettings.of(pty.port(), "csv"), 9600)) {
            Process probe = Programs.sinkd("probe", pty.port()).start();
            String said = new String(probe.getErrorStream().readAllBytes(), UTF_8);
            Cli result = new Cli(probe.waitFor(), "", said);
            assertFails(2, "the port is busy; stop the program that holds it", result);
            assertFails(2, "(process " + ProcessHandle.current().pid() + ") has the port open", result);
        }
    }

    private Cli probeWhileSending(Callable<byte[]> radio, double seconds, String... options) throws Exception {
        CompletableFuture<Cli> probe = CompletableFuture.supplyAsync(() ->
                Cli.run(Stream.concat(Stream.of("probe", pty.port(), "--seconds", seconds), Stream.of(options))
                        .toArray()));
        Await.until("the probe ends", () -> {
            pty.offer(radio.call());
            return probe.isDone();
        });
        return probe.get();
    }

    private static void assertFails(int status, String remedy, Cli result) {
        assertTrue(result.err().contains(remedy), result.err());
        assertEquals(status, result.status());
    }
}
