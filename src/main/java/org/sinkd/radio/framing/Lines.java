package org.sinkd.radio.framing;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.sinkd.io.Text;

/** A stream of UTF-8 lines that end in CR, LF or both. */
public abstract class Lines extends Delimited {
    /** In bytes; an ESP32's longest CSI line has about 3,000. */
    public static final int LONGEST = 8192;

    private static final String NOISE = "a line with noise in it, or that is not UTF-8";
    private static final char ESCAPE = 0x1B;

    protected Lines(Output out) {
        super(out, LONGEST, '\n', '\r');
    }

    /** Decodes a line, or throws {@link Malformed}. Returns false if it is not one of the protocol's own. */
    protected abstract boolean decode(Line line);

    @Override
    protected final void decode(byte[] bytes, int length) {
        String text = new String(bytes, 0, length, UTF_8);
        try {
            if (decode(new Line(text))) {
                return;
            }
            if (isNoise(text)) {
                out.rejected(NOISE);
            } else {
                out.ignored();
            }
        } catch (Malformed malformed) {
            out.rejected(isNoise(text) ? NOISE : Text.quoted(text) + ": " + malformed.reason());
        }
    }

    /**
     * Moves past a marker, wherever a console's chatter has left it in the line. If it comes twice, a line lost its end
     * and ran into the next, and only that next one can be trusted.
     */
    protected final boolean seek(Line line, String marker) {
        if (!line.find(marker)) {
            return false;
        }
        while (line.find(marker)) {
            out.rejected("a " + Text.quoted(marker) + " line that runs into the next");
        }
        return true;
    }

    private static boolean isNoise(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == Line.UNDECODABLE || (c < ' ' && c != '\t' && c != ESCAPE)) {
                return true;
            }
        }
        return false;
    }
}
