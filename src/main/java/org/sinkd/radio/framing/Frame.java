package org.sinkd.radio.framing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteOrder;
import java.util.Arrays;

/** Reads a binary frame from front to back. Reading past its end throws {@link Malformed}. */
public final class Frame {
    private static final byte[] HEX = "0123456789ABCDEF".getBytes(US_ASCII);

    private final byte[] bytes;
    private final int start;
    private final int end;
    private int at;

    public Frame(byte[] bytes, int offset, int length) {
        this.bytes = bytes;
        this.start = offset;
        this.end = offset + length;
        this.at = offset;
    }

    public int remaining() {
        return end - at;
    }

    public Frame skip(int count) {
        take(count);
        return this;
    }

    /** Skips to a multiple of {@code size} bytes from the frame's start. */
    public Frame align(int size) {
        return skip(Math.floorMod(start - at, size));
    }

    /** The next bytes as a frame of their own. */
    public Frame slice(int count) {
        return new Frame(bytes, take(count), count);
    }

    /** Whether these bytes come next; the frame is not moved on. */
    public boolean startsWith(byte[] marker) {
        return remaining() >= marker.length && agreesWith(marker);
    }

    /** Whether as many bytes as are left agree with the start of a marker. */
    public boolean agreesWith(byte[] marker) {
        int count = Math.min(marker.length, remaining());
        return (count == 0 || bytes[at] == marker[0]) && Arrays.equals(bytes, at, at + count, marker, 0, count);
    }

    /** The rest, to be read without moving this frame on. */
    public Frame copy() {
        return new Frame(bytes, at, remaining());
    }

    /** The next byte, or -1 at the end; the frame is not moved on. */
    public int peek() {
        return at < end ? bytes[at] & 0xFF : -1;
    }

    public int u8() {
        return bytes[take(1)] & 0xFF;
    }

    public int s8() {
        return bytes[take(1)];
    }

    public int u16be() {
        return (int) unsigned(2, ByteOrder.BIG_ENDIAN);
    }

    public int u16le() {
        return (int) unsigned(2, ByteOrder.LITTLE_ENDIAN);
    }

    public long u32(ByteOrder order) {
        return unsigned(4, order);
    }

    public long unsigned(int size, ByteOrder order) {
        int from = take(size);
        long value = 0;
        for (int i = 0; i < size; i++) {
            value = value << 8 | (bytes[index(from, size, i, order)] & 0xFF);
        }
        return value;
    }

    /** A two's complement number of 1 to 8 bytes. */
    public long signed(int size, ByteOrder order) {
        int unused = Long.SIZE - 8 * size;
        return unsigned(size, order) << unused >> unused;
    }

    /** An address as upper-case hex, its most significant byte first. */
    public String address(int size, ByteOrder order) {
        int from = take(size);
        byte[] digits = new byte[2 * size];
        for (int i = 0; i < size; i++) {
            int value = bytes[index(from, size, i, order)];
            digits[2 * i] = HEX[value >> 4 & 0xF];
            digits[2 * i + 1] = HEX[value & 0xF];
        }
        return new String(digits, ISO_8859_1);
    }

    /** Where a value's i-th most significant byte is. */
    private static int index(int from, int size, int i, ByteOrder order) {
        return order == ByteOrder.BIG_ENDIAN ? from + i : from + size - 1 - i;
    }

    private int take(int count) {
        if (count < 0 || count > end - at) {
            throw new Malformed("a frame that is shorter than its contents");
        }
        at += count;
        return at - count;
    }
}
