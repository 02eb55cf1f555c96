package org.sinkd.radio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sinkd.radio.Samples.hex;
import static org.sinkd.radio.Samples.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.io.Text;
import org.sinkd.testing.Await;
import org.sinkd.testing.Pty;

/** Each start-up dialogue, against a radio that the test plays on a pseudo-terminal. */
class DialogueTest {
    private static final String SENSNIFF = "\301\037\376\162\002";
    private static final String FTM_RESULT = "Estimated RTT - 56 nSec, Estimated Distance - %s meters\r\nftm> ";
    private static final String SYSTEM_INFO =
            "[000351.430 INF] uwb0: panid=x1234 addr=xDECA000000005506\r\n[000351.460 INF] ble: addr=DD:92\r\ndwm> ";
    private static final String RANGE = "DIST,1,AN0,4A10,0.40,6.10,2.70,4.17\r\n";

    private Pty pty;
    private int read;

    @BeforeEach
    void plug(@TempDir Path folder) throws IOException {
        pty = Pty.plug(folder.resolve("radio"));
    }

    @AfterEach
    void unplug() throws IOException {
        pty.close();
    }

    @Test
    void anXbeeIsSetUpAtEachBootAndNothingIsStored() throws Exception {
        try (Bench bench = start("xbee", "anchor=a1")) {
            acknowledge("+++", "ATAP1\r", "ATAO2\r", "ATCN\r");
            pty.write(hex("7E 0002 8A 00 75"));
            acknowledge("+++", "ATAP1\r");
            answer("ATAO2\r", "ERROR\r");
            acknowledge("ATCN\r");
            pty.write(hex("7E 0007 81 5A21 37 02 0BAD 12"));
            bench.expectReports("a1 5A21 rssi=-55");
            assertEquals(List.of(), bench.log);
        }
    }

    @Test
    void anXbeesSettingsAreStoredOnceOnRequest() throws Exception {
        try (Bench bench = start("xbee-escaped", "persist=true")) {
            acknowledge("+++", "ATAP2\r", "ATAO2\r", "ATWR\r", "ATCN\r");
            pty.write(hex("7E 0002 8A 00 75"));
            acknowledge("+++", "ATAP2\r", "ATAO2\r", "ATCN\r");
            assertEquals(1, bench.count("reboots"));
        }
    }

    @Test
    void anNrfSnifferIsTunedAtEachBootAndPutToSleep() throws Exception {
        String startUp = "\r\nsleep\r\nshell echo off\r\nchannel 15\r\nreceive\r\n";
        try (Bench bench = start("nrf-sniffer", "anchor=a1", "channel=15")) {
            answer(startUp, "*** Booting nRF Connect SDK ***\r\n");
            answer(startUp, "received: 61885c621a00003b4fa55a1f00 power: -60 lqi: 124 time: 1000000\r\n");
            bench.expectReports("a1 4F3B rssi=-60 clock=1 seq=92");
        }
        expect("sleep\r\n");
    }

    @Test
    void sensniffIsTunedUntilItAnswersAndAtEachBoot() throws Exception {
        String tune = SENSNIFF + "\204\0\1\17";
        try (Bench bench = start("sensniff", "channel=15")) {
            expect(tune);
            answer(tune, SENSNIFF + "\1\0\1\17" + "Starting Contiki-NG\n");
            expect(tune);
            assertEquals(0, bench.count("rejected"));
        }
    }

    @Test
    void sensniffsRefusalOfAChannelIsExplained() throws Exception {
        try (Bench bench = new Bench(Bench.HASTY, pty.port(), "sensniff", "channel=5")) {
            answer(SENSNIFF + "\204\0\1\5", SENSNIFF + "\177\0\0");
            assertEquals("the radio has no channel 5; choose one of its band", bench.awaitState("misconfigured"));
        }
    }

    @Test
    void aTinyOsFrameIsAcknowledged() throws Exception {
        try (Bench bench = start("tinyos", "anchor=a1")) {
            pty.write(hex("7E 44 09 00 FFFF 0019 02 22 0A FFE3 9177 7E"));
            expect(new String(hex("7E 43 09 B6C9 7E"), ISO_8859_1));
            bench.expectReports("a1 0019 rssi=-74");
        }
    }

    @Test
    void aQuietDwm1001IsResetBeforeItsStreamIsToggled() throws Exception {
        String banner = "\r\n DWM1001 TWR Real Time Location System\r\ndwm> ";
        try (Bench bench = start("dwm1001")) {
            answer("\r\r\r", banner);
            answer("reset\r\r\r\r", banner);
            answer("si\r", SYSTEM_INFO);
            answer("lec\r", "lec\r\n" + RANGE);
            bench.expectReports("4A10 5506 range=4.17");
        }
    }

    @Test
    void aStreamingDwm1001IsOnlyAskedItsId() throws Exception {
        try (Bench bench = start("dwm1001")) {
            Await.until("it is asked", () -> {
                pty.write(RANGE);
                return !pty.received().isEmpty();
            });
            answer("si\r", SYSTEM_INFO + RANGE);
            bench.expectReports("4A10 5506 range=4.17");
        }
        assertEquals("si\r", pty.received());
    }

    @Test
    void aQuietMauwbHasItsReportsSwitchedOnAtEachBoot() throws Exception {
        try (Bench bench = start("mauwb")) {
            answer("AT+SETRPT=1\r\n", "OK\r\nrst:0x1 (POWERON),boot:0x8\r\n");
            answer("AT+SETRPT=1\r\n", "OK\r\nAT+RANGE=tid:4,mask:02,seq:5,range:(0,312,0,0,0,0,0,0)\r\n");
            bench.expectReports("1 4 range=3.12 seq=5");
        }
    }

    @Test
    void aQuietUbloxHasItsEventsSwitchedOnAtEachBoot() throws Exception {
        try (Bench bench = start("ublox")) {
            answer("AT+UDFENABLE=1\r", "\r\nOK\r\n\r\n+STARTUP\r\n");
            expect("AT+UDFENABLE=1\r");
            assertEquals(1, bench.count("reboots"));
        }
    }

    @Test
    void ftmRespondersArePolledInTurnAndOneThatIsAwayLessOften() throws Exception {
        try (Bench bench = start("esp32-ftm", "tag=cart", "responders=[\"a1\", \"gone\", \"a3\"]")) {
            answer("\r", "\r\nftm> ");
            answer("ftm -I -s a1\r", "ftm -I -s a1\r\n" + FTM_RESULT.formatted("8.39"));
            answer("ftm -I -s gone\r", "I (7) ftm_station: No matching AP found\r\nftm> ");
            answer("ftm -I -s a3\r", FTM_RESULT.formatted("1.50"));
            answer("ftm -I -s a1\r", "E (8) ftm_station: FTM procedure failed!\r\nftm> ");
            answer("ftm -I -s a3\r", "\r\nrst:0x1 (POWERON),boot:0x8\r\n");
            answer("\r", "\r\nftm> ");
            expect("ftm -I -s a1\r");
            bench.expectReports("a1 cart range=8.39", "a3 cart range=1.5");
        }
    }

    @Test
    void aDialogueIsHeldAgainAfterSilence() throws Exception {
        try (Bench bench = new Bench(Bench.HASTY, pty.port(), "nrf-sniffer")) {
            expect("\r\nsleep\r\nshell echo off\r\nreceive\r\n".repeat(2));
            assertEquals(1, bench.count("connections"));
        }
    }

    private Bench start(String protocol, String... keys) {
        return new Bench(Bench.PATIENT, pty.port(), protocol, keys);
    }

    private void acknowledge(String... commands) throws Exception {
        for (String command : commands) {
            answer(command, "OK\r");
        }
    }

    private void answer(String command, String reply) throws Exception {
        expect(command);
        pty.write(text(reply));
    }

    /** Exactly this comes next. */
    private void expect(String command) throws Exception {
        int end = read + command.length();
        Await.until(Text.quoted(command) + " comes", () -> pty.received().length() >= end);
        assertEquals(Text.printable(command), Text.printable(pty.received().substring(read, end)));
        read = end;
    }
}
