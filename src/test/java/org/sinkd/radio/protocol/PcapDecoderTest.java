package org.sinkd.radio.protocol;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sinkd.radio.Samples.MAC_FRAME;
import static org.sinkd.radio.Samples.WIFI_FRAME;
import static org.sinkd.radio.Samples.hex;
import static org.sinkd.radio.Samples.join;
import static org.sinkd.radio.Samples.text;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinkd.radio.Decoded;
import org.sinkd.radio.Pcap;
import org.sinkd.radio.Samples;

class PcapDecoderTest {
    private static final Pcap PCAP = new Pcap(LITTLE_ENDIAN);
    private static final String WIFI = Samples.RADIOTAP + WIFI_FRAME;
    private static final String TAP = "0000 1C00 0A00 0100 7C 000000 0300 0300 140000 00 0100 0400 000070C2";
    private static final String SIGNAL_ONLY = "0000 0900 20000000 C4";

    static Stream<Pcap> eitherOrder() {
        return Stream.of(PCAP, new Pcap(BIG_ENDIAN));
    }

    @ParameterizedTest
    @MethodSource("eitherOrder")
    void readsPcapAndACaptureThatFollows(Pcap pcap) {
        decode(
                        pcap.header(Pcap.MICROSECONDS, Pcap.RADIOTAP),
                        pcap.record(1_612_345_678, 901_234, WIFI),
                        PCAP.header(Pcap.NANOSECONDS, Pcap.TAP | 0x1400_0000),
                        PCAP.record(7, 250_000_000, TAP + MAC_FRAME))
                .is(wifi("1612345678.901234"), "port 4F3B rssi=-60 clock=7.25 seq=92");
    }

    @ParameterizedTest
    @MethodSource("eitherOrder")
    void readsPcapngWithEachInterfacesOwnTime(Pcap pcap) {
        byte[] offset = ByteBuffer.allocate(8).order(pcap.order()).putLong(100).array();
        decode(
                        pcap.section(),
                        pcap.describe(Pcap.RADIOTAP),
                        pcap.describe(Pcap.TAP, pcap.option(2, text("wpan0")), pcap.option(9, hex("09"))),
                        pcap.describe(Pcap.RADIOTAP, pcap.option(9, hex("8A")), pcap.option(14, offset)),
                        pcap.block(0xBAD, text("unknown")),
                        pcap.packet(0, 1_500_000, WIFI),
                        pcap.packet(1, 1_700_000_000_250_000_000L, TAP + MAC_FRAME),
                        pcap.packet(2, 512, WIFI))
                .is(wifi("1.5"), "port 4F3B rssi=-60 clock=1700000000.25 seq=92", wifi("100.5"));
    }

    @Test
    void forgetsInterfacesAtANewSection() {
        decode(PCAP.section(), PCAP.describe(Pcap.RADIOTAP), PCAP.section(), PCAP.packet(0, 0, WIFI))
                .is("rejected: a packet from an interface");
    }

    @Test
    void resumesPcapngAfterACutBlock() {
        byte[] packet = PCAP.packet(0, 0, WIFI);
        for (int kept = 1; kept < packet.length; kept++) {
            List<String> said = decode(
                            PCAP.section(),
                            PCAP.describe(Pcap.RADIOTAP),
                            Arrays.copyOf(packet, kept),
                            packet,
                            PCAP.packet(0, 1_000_000, WIFI))
                    .lines();
            assertEquals(wifi("1"), said.get(said.size() - 1));
        }
    }

    @Test
    void skipsAnOverlongRecord() {
        radiotap(WIFI + "00".repeat(70_000), WIFI).is("rejected: a frame of more than 65536 bytes", wifi("0"));
    }

    /** The signal alone; after flags and a padded channel; after a rate and padded FHSS. */
    @ParameterizedTest
    @ValueSource(strings = {SIGNAL_ONLY, "0000 0F00 2A000000 10 00 3C144001 C4", "0000 0D00 34000000 02 00 0102 C4"})
    void alignsRadiotapFields(String header) {
        radiotap(header + WIFI_FRAME).is(wifi("0"));
    }

    @Test
    void needsASignalAndATransmitter() {
        String ack = "D400 0000 020000000007";
        String rts = "B400 0000 020000000001 030000000007";
        radiotap("0000 0900 00100000 2A" + WIFI_FRAME, SIGNAL_ONLY + ack, SIGNAL_ONLY + rts)
                .is("port 020000000007 rssi=-60 clock=0");
    }

    @Test
    void rejectsAFailedFcsAndACutHeader() {
        radiotap("0000 0A00 22000000 50 C4" + WIFI_FRAME, SIGNAL_ONLY + "4000 0000 FFFF", WIFI)
                .is("rejected: a frame that was damaged", "rejected", wifi("0"));
    }

    @Test
    void findsTheSignalAmongOtherTapFields() {
        decode(
                        PCAP.header(Pcap.MICROSECONDS, Pcap.TAP),
                        PCAP.record(0, 0, "0000 1400 0000 0100 00 000000 0100 0400 666670C2" + MAC_FRAME),
                        PCAP.record(0, 0, "0000 0400" + MAC_FRAME),
                        PCAP.record(0, 0, "0000 0C00 0100 0400 0000C07F" + MAC_FRAME))
                .is("port 4F3B rssi=-60.1 clock=0 seq=92", "rejected: a packet whose signal is not a number");
    }

    @Test
    void explainsALinkTypeWithoutRssi() {
        decode(PCAP.header(Pcap.MICROSECONDS, 230), PCAP.record(0, 0, MAC_FRAME))
                .is("advice: packets of link type 230 carry no RSSI");
    }

    private static String wifi(String clock) {
        return "port 020000000007 rssi=-60 clock=" + clock + " seq=595";
    }

    private static Decoded radiotap(String... packets) {
        byte[][] records =
                Stream.of(packets).map(packet -> PCAP.record(0, 0, packet)).toArray(byte[][]::new);
        return decode(PCAP.header(Pcap.MICROSECONDS, Pcap.RADIOTAP), join(records));
    }

    private static Decoded decode(byte[]... parts) {
        return Decoded.of("pcap", join(parts));
    }
}
