package org.sinkd.radio.framing;

/** Consistent overhead byte stuffing, for frames of at most {@link #LONGEST} bytes: these grow by exactly one. */
public final class Cobs {
    public static final int LONGEST = 253;

    private Cobs() {}

    /** The frame as it is sent: without zeros, and between two of them. */
    public static byte[] encode(byte[] frame, int length) {
        byte[] sent = new byte[length + 3];
        System.arraycopy(frame, 0, sent, 2, length);
        int nextZero = length + 2;
        for (int i = length + 1; i > 0; i--) {
            if (sent[i] == 0) {
                sent[i] = (byte) (nextZero - i);
                nextZero = i;
            }
        }
        return sent;
    }

    /** Decodes in place what came between two zeros. The frame is then all but the first byte. */
    public static void decode(byte[] bytes, int length) {
        int at = 0;
        while (at < length) {
            int next = at + (bytes[at] & 0xFF);
            bytes[at] = 0;
            at = next;
        }
        if (at > length) {
            throw new Malformed("noise, or a frame that is cut short");
        }
    }
}
