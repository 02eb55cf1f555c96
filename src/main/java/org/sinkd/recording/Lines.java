package org.sinkd.recording;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Text on its way to the CSV parser. It bounds the length of a line, and notices a last line with no end. */
final class Lines extends Reader {
    /** Characters. */
    static final int LONGEST = 65_536;

    private final BufferedReader in;
    private int sinceLineEnd;
    private boolean ended;

    Lines(Reader in) {
        this.in = new BufferedReader(in);
    }

    /** The next line, or null at the end. */
    @Nullable
    String next() throws IOException {
        StringBuilder line = new StringBuilder();
        int c = read();
        for (; c >= 0 && c != '\n' && c != '\r'; c = read()) {
            line.append((char) c);
        }
        if (c == '\r') {
            in.mark(1);
            if (in.read() != '\n') {
                in.reset();
            }
        }
        return c < 0 && line.isEmpty() ? null : line.toString();
    }

    /** Whether the text has run out in the middle of a line. */
    boolean endedMidLine() {
        return ended && sinceLineEnd > 0;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (sinceLineEnd > LONGEST) {
            throw BadRow.stop("a line is longer than " + LONGEST + " characters; is this a CSV file?");
        }
        int count = in.read(into, offset, length);
        ended = count < 0;
        int tail = 0;
        while (tail < count && into[offset + count - 1 - tail] != '\n' && into[offset + count - 1 - tail] != '\r') {
            tail++;
        }
        sinceLineEnd = tail < count ? tail : sinceLineEnd + tail;
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
