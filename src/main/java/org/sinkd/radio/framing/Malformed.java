package org.sinkd.radio.framing;

/** A line or frame breaks its format. Noise makes these by the thousand, so they have no stack trace. */
public final class Malformed extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Malformed(String reason) {
        super(reason, null, false, false);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
