package org.sinkd.radio.protocol;

import static org.sinkd.radio.Samples.hex;

import org.junit.jupiter.api.Test;
import org.sinkd.radio.Decoded;

class XbeeDecoderTest {
    private static final String FROM_1234 = "7E 0007 81 1234 28 00 4869 5F";

    @Test
    void readsShortAndLongAddresses() {
        plain(FROM_1234 + "7E 0011 80 0013A20012345678 5E 01 547844617461 11")
                .is("port 1234 rssi=-40", "port 0013A20012345678 rssi=-94");
    }

    @Test
    void readsFramesOfSamples() {
        plain(frame("83 1234 29 00 01 0001 0001") + frame("82 0013A20012345678 2A 00 01 0001 0001"))
                .is("port 1234 rssi=-41", "port 0013A20012345678 rssi=-42");
    }

    @Test
    void unescapesTheLengthTheDataAndTheChecksum() {
        escaped("7E 007D31 80 007D33A20012345678 5E 01 547844617461 7D31").is("port 0013A20012345678 rssi=-94");
    }

    @Test
    void allowsAFlagWithinAPlainFrame() {
        plain(frame("81 7E7D 28 00" + FROM_1234)).is("port 7E7D rssi=-40");
    }

    @Test
    void findsTheFramesThatAFalseStartCovered() {
        plain("7E 0010 81" + FROM_1234 + FROM_1234)
                .is("rejected: a frame with a wrong checksum", "port 1234 rssi=-40", "port 1234 rssi=-40");
        escaped("7E 0110 81 7D" + FROM_1234).is("rejected", "port 1234 rssi=-40");
    }

    @Test
    void makesNoReportOfAReplyThatNamesNoSender() {
        plain("7E 0004 08 01 4442 70" + "7E 0006 88 01 4442 00 28 C8" + "4F4B0D")
                .is();
    }

    @Test
    void explainsFramesWithoutRssi() {
        plain(frame("90 0013A20012345678 FFFE 01 4869")).is("advice: the XBee's frames carry no RSSI");
    }

    @Test
    void tellsAResetFromOtherStatus() {
        plain(frame("8A 00") + frame("8A 01") + frame("8A 02")).is("rebooted", "rebooted");
    }

    private static String frame(String data) {
        int sum = 0;
        for (byte value : hex(data)) {
            sum += value;
        }
        return "7E %04X %s %02X".formatted(hex(data).length, data, ~sum & 0xFF);
    }

    private static Decoded plain(String bytes) {
        return Decoded.of("xbee", hex(bytes));
    }

    private static Decoded escaped(String bytes) {
        return Decoded.of("xbee-escaped", hex(bytes));
    }
}
