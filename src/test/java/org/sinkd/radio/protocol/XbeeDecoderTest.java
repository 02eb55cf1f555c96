package org.sinkd.radio.protocol;

import static org.sinkd.radio.Samples.hex;

import org.junit.jupiter.api.Test;
import org.sinkd.radio.Decoded;

class XbeeDecoderTest {
    private static final String FROM_5A21 = "7E 0007 81 5A21 37 02 0BAD 12";

    @Test
    void readsShortAndLongAddresses() {
        plain(FROM_5A21 + "7E 0011 80 0013A2004F7E7D21 49 02 0102030405F2 13")
                .is("port 5A21 rssi=-55", "port 0013A2004F7E7D21 rssi=-73");
    }

    @Test
    void readsFramesOfSamples() {
        plain(frame("83 1234 29 00 01 0001 0001") + frame("82 0013A2004F7E7D21 2A 00 01 0001 0001"))
                .is("port 1234 rssi=-41", "port 0013A2004F7E7D21 rssi=-42");
    }

    @Test
    void unescapesTheLengthTheDataAndTheChecksum() {
        escaped("7E 007D31 80 007D33A2004F7D5E7D5D21 49 02 0102030405F2 7D33").is("port 0013A2004F7E7D21 rssi=-73");
    }

    @Test
    void allowsAFlagWithinAPlainFrame() {
        plain(frame("81 7E7D 28 00" + FROM_5A21)).is("port 7E7D rssi=-40");
    }

    @Test
    void findsTheFramesThatAFalseStartCovered() {
        plain("7E 0010 81" + FROM_5A21 + FROM_5A21)
                .is("rejected: a frame with a wrong checksum", "port 5A21 rssi=-55", "port 5A21 rssi=-55");
        escaped("7E 0110 81 7D" + FROM_5A21).is("rejected", "port 5A21 rssi=-55");
    }

    @Test
    void makesNoReportOfAReplyThatNamesNoSender() {
        plain(frame("88 09 4442 00 37") + "4F4B0D").is();
    }

    @Test
    void explainsFramesWithoutRssi() {
        plain(frame("90 0013A2004F7E7D21 FFFE 01 0BAD")).is("advice: the XBee's frames carry no RSSI");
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
