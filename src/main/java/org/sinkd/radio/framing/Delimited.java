package org.sinkd.radio.framing;

import org.sinkd.radio.Decoder;

/** A stream in which certain bytes end a frame and never occur within one. Empty frames are padding. */
public abstract class Delimited implements Decoder {
    protected final Output out;

    private final byte delimiter;
    private final byte otherDelimiter;
    private final byte[] frame;
    private int length;
    private boolean overlong;

    protected Delimited(Output out, int longest, int delimiter, int otherDelimiter) {
        this.out = out;
        this.frame = new byte[longest];
        this.delimiter = (byte) delimiter;
        this.otherDelimiter = (byte) otherDelimiter;
    }

    /** Decodes the bytes between two delimiters, or throws {@link Malformed}. It may overwrite them. */
    protected abstract void decode(byte[] bytes, int length);

    @Override
    public final void accept(byte[] bytes, int offset, int count) {
        int end = offset + count;
        int from = offset;
        for (int i = offset; i < end; i++) {
            if (bytes[i] == delimiter || bytes[i] == otherDelimiter) {
                keep(bytes, from, i - from);
                end();
                from = i + 1;
            }
        }
        keep(bytes, from, end - from);
    }

    @Override
    public void end() {
        if (length > 0 && !overlong) {
            try {
                decode(frame, length);
            } catch (Malformed malformed) {
                out.rejected(malformed.reason());
            }
        }
        length = 0;
        overlong = false;
    }

    private void keep(byte[] bytes, int from, int count) {
        if (overlong) {
            return;
        }
        if (count > frame.length - length) {
            overlong = true;
            out.rejected("a line or frame of more than " + frame.length + " bytes");
        } else {
            System.arraycopy(bytes, from, frame, length, count);
            length += count;
        }
    }
}
