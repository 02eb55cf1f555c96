package org.sinkd.radio.framing;

import java.io.ByteArrayOutputStream;

/** HDLC's way to keep its flag out of a frame: a reserved byte is sent as an escape, then itself with a bit flipped. */
public final class Escapes {
    public static final int FLAG = 0x7E;
    public static final int ESCAPE = 0x7D;

    private static final int FLIPPED = 0x20;

    private Escapes() {}

    /** The next byte as it was before it was sent. */
    public static int next(Frame sent) {
        int value = sent.u8();
        return value == ESCAPE ? sent.u8() ^ FLIPPED : value;
    }

    /** Restores the rest of a frame into a buffer, which may be its own, and returns how long it is. */
    public static int remove(Frame sent, byte[] restored) {
        int length = 0;
        while (sent.remaining() > 0) {
            restored[length++] = (byte) next(sent);
        }
        return length;
    }

    /** A frame as it is sent, between two flags. */
    public static byte[] add(byte[] frame) {
        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        sent.write(FLAG);
        for (byte value : frame) {
            boolean reserved = value == FLAG || value == ESCAPE;
            if (reserved) {
                sent.write(ESCAPE);
            }
            sent.write(reserved ? value ^ FLIPPED : value);
        }
        sent.write(FLAG);
        return sent.toByteArray();
    }
}
