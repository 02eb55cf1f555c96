package org.sinkd.radio.protocol;

import java.util.Arrays;
import org.sinkd.radio.Decoder;

/** Follows one anchor's 16-bit sequence numbers, to tell lost and repeated frames from late ones and restarts. */
final class SequenceWindow {
    /** A missing frame is lost once it is this far behind the newest. */
    static final int GRACE = 8;

    /** How many frames back a repeat is known; a power of two. */
    private static final int REMEMBERED = 64;

    /** A longer step forward is a restart. */
    private static final int LONGEST_GAP = 4096;

    private static final int MISSING = -1;
    private static final int BEFORE_START = -2;

    private final Decoder.Output out;

    /** By sequence number: a hash of the frame's contents, or one of the two marks. */
    private final int[] slots = new int[REMEMBERED];

    private boolean started;
    private int newest;

    SequenceWindow(Decoder.Output out) {
        this.out = out;
    }

    /** Whether a frame is new. {@code contents} is a hash of it, and not negative. */
    boolean admit(int sequence, int contents) {
        int ahead = (short) (sequence - newest);
        int known = slots[slot(sequence)];
        if (!started || ahead <= -REMEMBERED || ahead > LONGEST_GAP) {
            restart(sequence);
        } else if (ahead > 0) {
            advance(ahead);
        } else if (known == contents) {
            return false;
        } else if (known >= 0) {
            // The same number on another frame: the anchor has begun to count again.
            restart(sequence);
        }
        slots[slot(sequence)] = contents;
        return true;
    }

    private void restart(int sequence) {
        Arrays.fill(slots, BEFORE_START);
        started = true;
        newest = sequence;
    }

    private void advance(int steps) {
        int walked = Math.min(steps, REMEMBERED);
        int lost = steps - walked;
        for (int i = 1; i <= walked; i++) {
            slots[slot(newest + i)] = MISSING;
            lost += slots[slot(newest + i - GRACE)] == MISSING ? 1 : 0;
        }
        newest += steps;
        if (lost > 0) {
            out.lost(lost);
        }
    }

    private static int slot(int sequence) {
        return sequence & (REMEMBERED - 1);
    }
}
