package org.sinkd.radio.framing;

import org.sinkd.radio.Decoder;

/**
 * A stream whose frames state their own length. What looks like a frame's start may be noise, or data within another
 * frame; so after a false one the search goes on from the very next byte.
 */
public abstract class Counted implements Decoder {
    /** What {@link #measure} says when it needs more bytes to tell. */
    protected static final int UNDECIDED = 0;

    /** What {@link #measure} says when no frame starts here. */
    protected static final int NO_FRAME = -1;

    protected final Output out;

    private final int longest;
    private final byte[] buffer;
    private int start;
    private int end;
    private Gap gap = Gap.NONE;

    /** What has been skipped since the last frame. */
    private enum Gap {
        NONE,
        TEXT,
        NOISE
    }

    protected Counted(Output out, int longest) {
        this.out = out;
        this.longest = longest;
        this.buffer = new byte[2 * longest];
    }

    /** The length of the frame that starts these bytes, of which there may be too few or too many. */
    protected abstract int measure(Frame ahead);

    /** Decodes exactly one frame, or throws {@link Malformed}. */
    protected abstract void decode(Frame frame);

    /** Whether a frame should start here, since one has just ended. */
    protected final boolean isInStep() {
        return gap == Gap.NONE;
    }

    @Override
    public final void accept(byte[] bytes, int offset, int length) {
        for (int taken = 0; taken < length; ) {
            if (end == buffer.length) {
                System.arraycopy(buffer, start, buffer, 0, end - start);
                end -= start;
                start = 0;
            }
            int count = Math.min(length - taken, buffer.length - end);
            System.arraycopy(bytes, offset + taken, buffer, end, count);
            end += count;
            taken += count;
            scan(true);
        }
    }

    @Override
    public final void end() {
        scan(false);
    }

    private void scan(boolean moreMayCome) {
        while (start < end) {
            int available = Math.min(end - start, longest);
            int length = measure(new Frame(buffer, start, available));
            if (length == NO_FRAME) {
                skipByte();
            } else if (length > longest || (length == UNDECIDED && available == longest)) {
                reject("a frame of more than " + longest + " bytes");
            } else if (length != UNDECIDED && length <= available) {
                take(length);
            } else if (moreMayCome) {
                return;
            } else {
                reject("a frame that is cut short");
            }
        }
    }

    private void take(int length) {
        try {
            decode(new Frame(buffer, start, length));
            start += length;
            gap = Gap.NONE;
        } catch (Malformed malformed) {
            // Each damaged frame counts, even in a row.
            gap = Gap.NONE;
            reject(malformed.reason());
        }
    }

    private void skipByte() {
        byte skipped = buffer[start];
        if (skipped < ' ' && skipped != '\r' && skipped != '\n' && skipped != '\t') {
            reject("noise");
            return;
        }
        if (gap == Gap.NONE) {
            gap = Gap.TEXT;
            out.ignored();
        }
        start++;
    }

    private void reject(String reason) {
        if (gap != Gap.NOISE) {
            gap = Gap.NOISE;
            out.rejected(reason);
        }
        start++;
    }
}
