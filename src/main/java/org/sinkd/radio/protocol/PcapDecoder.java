package org.sinkd.radio.protocol;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.sinkd.radio.framing.Counted;
import org.sinkd.radio.framing.Frame;
import org.sinkd.radio.framing.Malformed;
import org.sinkd.site.RadioSettings;

/** Captures in pcap or pcapng, of either byte order. A further capture may follow at any record. */
public final class PcapDecoder extends Counted {
    private static final int LONGEST = 65_536;
    private static final int LONGEST_ORIGINAL = 262_144;
    private static final int MOST_INTERFACES = 256;

    private static final int MICROSECOND_MAGIC = 0xA1B2C3D4;
    private static final int NANOSECOND_MAGIC = 0xA1B23C4D;
    private static final int FILE_HEADER = 24;
    private static final int RECORD_HEADER = 16;

    private static final int SECTION = 0x0A0D0D0A;
    private static final int BYTE_ORDER_MAGIC = 0x1A2B3C4D;
    private static final int INTERFACE = 1;
    private static final int PACKET = 6;
    private static final int TIME_UNIT_OPTION = 9;
    private static final int TIME_OFFSET_OPTION = 14;

    /** A block's type and, twice, its length. */
    private static final int SHORTEST_BLOCK = 12;

    private enum Format {
        UNKNOWN,
        PCAP,
        PCAPNG
    }

    /** A source of packets. A pcap file has one. */
    private record Source(int linkType, double ticksPerSecond, long offset) {
        double seconds(long ticks) {
            // In two parts, since a double cannot hold nanoseconds since 1970.
            long perSecond = (long) ticksPerSecond;
            return offset + Math.floorDiv(ticks, perSecond) + Math.floorMod(ticks, perSecond) / ticksPerSecond;
        }
    }

    private final LinkLayer link;
    private final List<Source> sources = new ArrayList<>();
    private Format format = Format.UNKNOWN;
    private ByteOrder order = LITTLE_ENDIAN;

    public PcapDecoder(RadioSettings settings, Output out) {
        super(out, LONGEST);
        this.link = new LinkLayer(settings, out);
    }

    @Override
    protected int measure(Frame ahead) {
        if (ahead.remaining() < SHORTEST_BLOCK) {
            return UNDECIDED;
        }
        int first = firstWord(ahead);
        if (isFileMagic(first) || isFileMagic(Integer.reverseBytes(first))) {
            return FILE_HEADER;
        } else if (first == SECTION) {
            return blockLength(ahead.copy().skip(4).u32(sectionOrder(ahead)));
        }
        return switch (format) {
            case UNKNOWN -> NO_FRAME;
            case PCAP -> measureRecord(ahead);
            case PCAPNG -> {
                long type = ahead.u32(order);
                yield isInStep() || type == INTERFACE || type == PACKET ? blockLength(ahead.u32(order)) : NO_FRAME;
            }
        };
    }

    /** A record has no marker, so after noise the next is known only by making sense. */
    private int measureRecord(Frame ahead) {
        if (ahead.remaining() < RECORD_HEADER + LinkLayer.PREAMBLE) {
            return UNDECIDED;
        }
        Source source = sources.get(0);
        long fraction = ahead.skip(4).u32(order);
        long captured = ahead.u32(order);
        long original = ahead.u32(order);
        boolean plausible = fraction < source.ticksPerSecond
                && captured > 0
                && captured <= original
                && original <= LONGEST_ORIGINAL
                && LinkLayer.isPlausible(source.linkType, ahead, captured);
        return plausible ? RECORD_HEADER + (int) captured : NO_FRAME;
    }

    private static int blockLength(long stated) {
        return stated >= SHORTEST_BLOCK && stated % 4 == 0 && stated <= Integer.MAX_VALUE ? (int) stated : NO_FRAME;
    }

    @Override
    protected void decode(Frame frame) {
        int first = firstWord(frame);
        if (isFileMagic(first) || isFileMagic(Integer.reverseBytes(first))) {
            readFileHeader(frame, isFileMagic(first) ? BIG_ENDIAN : LITTLE_ENDIAN);
        } else if (first == SECTION) {
            readSection(frame);
        } else if (format == Format.PCAP) {
            Source source = sources.get(0);
            double time = frame.u32(order) + frame.u32(order) / source.ticksPerSecond;
            link.decode(source.linkType, frame.skip(8), time);
        } else {
            long type = frame.copy().u32(order);
            Frame body = body(frame, order);
            if (type == INTERFACE) {
                readInterface(body);
            } else if (type == PACKET) {
                readPacket(body);
            }
        }
    }

    private void readFileHeader(Frame header, ByteOrder itsOrder) {
        begin(Format.PCAP, itsOrder);
        double ticksPerSecond = (int) header.u32(order) == NANOSECOND_MAGIC ? 1e9 : 1e6;
        sources.add(new Source((int) header.skip(16).u32(order) & 0xFFFF, ticksPerSecond, 0));
    }

    private void readSection(Frame block) {
        ByteOrder itsOrder = sectionOrder(block);
        if (body(block, itsOrder).u32(itsOrder) != BYTE_ORDER_MAGIC) {
            throw new Malformed("a pcapng section with no byte order");
        }
        begin(Format.PCAPNG, itsOrder);
    }

    private void begin(Format newFormat, ByteOrder newOrder) {
        format = newFormat;
        order = newOrder;
        sources.clear();
    }

    private void readInterface(Frame body) {
        int linkType = (int) body.unsigned(2, order);
        double ticksPerSecond = 1e6;
        long offset = 0;
        for (body.skip(6); body.remaining() > 0; body.align(4)) {
            long option = body.unsigned(2, order);
            Frame value = body.slice((int) body.unsigned(2, order));
            if (option == TIME_UNIT_OPTION) {
                int unit = value.s8();
                ticksPerSecond = unit < 0 ? Math.pow(2, unit & 0x7F) : Math.pow(10, unit);
            } else if (option == TIME_OFFSET_OPTION) {
                offset = value.signed(8, order);
            }
        }
        if (sources.size() < MOST_INTERFACES) {
            sources.add(new Source(linkType, ticksPerSecond, offset));
        }
    }

    private void readPacket(Frame body) {
        long index = body.u32(order);
        if (index >= sources.size()) {
            throw new Malformed("a packet from an interface that the capture does not describe");
        }
        Source source = sources.get((int) index);
        long ticks = body.u32(order) << 32 | body.u32(order);
        int captured = (int) body.u32(order);
        link.decode(source.linkType, body.skip(4).slice(captured), source.seconds(ticks));
    }

    private static Frame body(Frame block, ByteOrder order) {
        int length = block.remaining();
        Frame body = block.skip(8).slice(length - SHORTEST_BLOCK);
        if (block.u32(order) != length) {
            throw new Malformed("a pcapng block that is cut short");
        }
        return body;
    }

    private static int firstWord(Frame frame) {
        return (int) frame.copy().u32(BIG_ENDIAN);
    }

    private static boolean isFileMagic(int word) {
        return word == MICROSECOND_MAGIC || word == NANOSECOND_MAGIC;
    }

    private static ByteOrder sectionOrder(Frame block) {
        return block.copy().skip(8).u32(BIG_ENDIAN) == BYTE_ORDER_MAGIC ? BIG_ENDIAN : LITTLE_ENDIAN;
    }
}
