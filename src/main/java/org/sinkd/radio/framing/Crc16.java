package org.sinkd.radio.framing;

import java.util.stream.IntStream;

/** The CRC with polynomial 0x1021, most significant bit first. Its variants differ in their initial value. */
public final class Crc16 {
    public static final int CCITT_FALSE = 0xFFFF;
    public static final int XMODEM = 0;

    private static final int POLYNOMIAL = 0x1021;
    private static final int[] TABLE =
            IntStream.range(0, 256).map(Crc16::ofByte).toArray();

    private Crc16() {}

    public static int of(int initial, byte[] bytes, int offset, int length) {
        int crc = initial;
        for (int i = offset; i < offset + length; i++) {
            crc = (crc << 8 ^ TABLE[(crc >> 8 ^ bytes[i]) & 0xFF]) & 0xFFFF;
        }
        return crc;
    }

    private static int ofByte(int value) {
        int crc = value << 8;
        for (int bit = 0; bit < 8; bit++) {
            crc = (crc & 0x8000) == 0 ? crc << 1 : crc << 1 ^ POLYNOMIAL;
        }
        return crc & 0xFFFF;
    }
}
