package org.sinkd.radio.protocol;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import org.sinkd.radio.Decoder;
import org.sinkd.radio.Heard;
import org.sinkd.radio.framing.Frame;
import org.sinkd.radio.framing.Malformed;
import org.sinkd.site.RadioSettings;

/** Finds the sender and the signal in a captured packet: 802.11 behind radiotap, or 802.15.4 behind TAP. */
final class LinkLayer {
    private static final int RADIOTAP = 127;
    private static final int TAP = 283;

    /** Both kinds of header start with a version, a spare byte and their length. */
    static final int PREAMBLE = 4;

    private static final int TSFT = 1;
    private static final int FLAGS = 1 << 1;
    private static final int RATE = 1 << 2;
    private static final int CHANNEL = 1 << 3;
    private static final int FHSS = 1 << 4;
    private static final int SIGNAL = 1 << 5;
    private static final long MORE_WORDS = 1L << 31;
    private static final int FCS_FAILED = 0x40;

    private static final int MANAGEMENT = 0;
    private static final int CONTROL = 1;
    private static final int DATA = 2;

    /** Trigger, two kinds of sounding, block ack and its request, PS-poll, and RTS. */
    private static final Set<Integer> CONTROL_WITH_TRANSMITTER = Set.of(2, 4, 5, 8, 9, 10, 11);

    /** In a control frame's transmitter address, this bit signals the bandwidth. */
    private static final long GROUP_BIT = 1L << 40;

    private static final int TAP_SIGNAL = 1;
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private final RadioSettings settings;
    private final Decoder.Output out;

    LinkLayer(RadioSettings settings, Decoder.Output out) {
        this.settings = settings;
        this.out = out;
    }

    /** Whether a packet of this length could start with these {@link #PREAMBLE} bytes. */
    static boolean isPlausible(int linkType, Frame packet, long length) {
        if (linkType != RADIOTAP && linkType != TAP) {
            return true;
        }
        int version = packet.u8();
        int header = packet.skip(1).u16le();
        return version == 0 && header >= PREAMBLE && header <= length;
    }

    /** Throws nothing: the record around a damaged packet is sound, and the next one follows it. */
    void decode(int linkType, Frame packet, double time) {
        try {
            Optional<Heard> report = switch (linkType) {
                case RADIOTAP -> readRadiotap(header(packet), packet, time);
                case TAP -> readTap(header(packet), packet, time);
                default -> advise(linkType);
            };
            out.frame();
            report.ifPresent(out::heard);
        } catch (Malformed malformed) {
            out.rejected(malformed.reason());
        }
    }

    private Optional<Heard> advise(int linkType) {
        out.advise("packets of link type " + linkType + " carry no RSSI; put a Wi-Fi adapter in monitor mode, or"
                + " have an 802.15.4 sniffer write TAP headers (Nordic's: --metadata ieee802154-tap)");
        return Optional.empty();
    }

    private static Frame header(Frame packet) {
        return packet.slice(packet.copy().skip(2).u16le()).skip(PREAMBLE);
    }

    private Optional<Heard> readRadiotap(Frame header, Frame frame, double time) {
        long present = header.u32(LITTLE_ENDIAN);
        for (long word = present; (word & MORE_WORDS) != 0; ) {
            word = header.u32(LITTLE_ENDIAN);
        }
        if ((present & SIGNAL) == 0) {
            return Optional.empty();
        }
        skipField(header, present & TSFT, 8, 8);
        if ((present & FLAGS) != 0 && (header.u8() & FCS_FAILED) != 0) {
            throw new Malformed("a frame that was damaged on the air");
        }
        skipField(header, present & RATE, 1, 1);
        skipField(header, present & CHANNEL, 4, 2);
        skipField(header, present & FHSS, 2, 2);
        return readWifi(frame, header.s8(), time);
    }

    private static void skipField(Frame header, long present, int size, int alignment) {
        if (present != 0) {
            header.align(alignment).skip(size);
        }
    }

    private Optional<Heard> readWifi(Frame frame, int rssi, double time) {
        int control = frame.u8();
        int version = control & 3;
        int type = control >> 2 & 3;
        boolean numbered = type == MANAGEMENT || type == DATA;
        if (version != 0 || !(numbered || (type == CONTROL && CONTROL_WITH_TRANSMITTER.contains(control >> 4)))) {
            return Optional.empty();
        }
        long address = frame.skip(9).unsigned(6, BIG_ENDIAN); // after flags, duration and the receiver
        int sequence = numbered ? frame.skip(6).u16le() >> 4 : Heard.NO_SEQUENCE;
        String transmitter = HEX.toHexDigits(numbered ? address : address & ~GROUP_BIT, 12);
        return Optional.of(Heard.ofRssi(settings.anchorOrPort(), transmitter, rssi, time, sequence));
    }

    private Optional<Heard> readTap(Frame header, Frame frame, double time) {
        while (header.remaining() > 0) {
            int type = header.u16le();
            Frame value = header.slice(header.u16le());
            if (type == TAP_SIGNAL) {
                float rssi = Float.intBitsToFloat((int) value.u32(LITTLE_ENDIAN));
                if (!Float.isFinite(rssi)) {
                    throw new Malformed("a packet whose signal is not a number");
                }
                // To a hundredth, or -60.1 would become -60.099998.
                return MacHeader.report(frame, settings, Math.rint(rssi * 100.0) / 100, time);
            }
            header.align(4);
        }
        return Optional.empty();
    }
}
