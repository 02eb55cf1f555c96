package org.sinkd.radio;

import static org.sinkd.radio.Samples.hex;
import static org.sinkd.radio.Samples.join;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Writes the parts of pcap and pcapng captures. Packets are given in hex. */
public record Pcap(ByteOrder order) {
    public static final int MICROSECONDS = 0xA1B2C3D4;
    public static final int NANOSECONDS = 0xA1B23C4D;
    public static final int RADIOTAP = 127;
    public static final int TAP = 283;

    public byte[] header(int magic, int linkType) {
        return join(words(magic), halves(2, 4), words(0, 0, 262_144, linkType));
    }

    public byte[] record(int seconds, int fraction, String packet) {
        byte[] bytes = hex(packet);
        return join(words(seconds, fraction, bytes.length, bytes.length), bytes);
    }

    public byte[] section() {
        return block(0x0A0D0D0A, join(words(0x1A2B3C4D), halves(1, 0), words(-1, -1)));
    }

    public byte[] describe(int linkType, byte[]... options) {
        return block(1, join(halves(linkType, 0), words(0), join(options)));
    }

    public byte[] option(int code, byte[] value) {
        return join(halves(code, value.length), padded(value));
    }

    public byte[] packet(int source, long ticks, String packet) {
        byte[] bytes = hex(packet);
        return block(6, join(words(source, (int) (ticks >> 32), (int) ticks, bytes.length, bytes.length), bytes));
    }

    public byte[] block(int type, byte[] body) {
        byte[] whole = padded(body);
        return join(words(type, whole.length + 12), whole, words(whole.length + 12));
    }

    private static byte[] padded(byte[] bytes) {
        return join(bytes, new byte[Math.floorMod(-bytes.length, 4)]);
    }

    private byte[] words(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(order);
        bytes.asIntBuffer().put(values);
        return bytes.array();
    }

    private byte[] halves(int first, int second) {
        return ByteBuffer.allocate(4)
                .order(order)
                .putShort((short) first)
                .putShort((short) second)
                .array();
    }
}
