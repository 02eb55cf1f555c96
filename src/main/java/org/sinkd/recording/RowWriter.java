package org.sinkd.recording;

import java.io.Flushable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.sinkd.io.Decimals;

/** Writes CSV cell by cell, and passes it on in whole rows. A number that is not finite makes an empty cell. */
public final class RowWriter implements Flushable {
    private static final int BATCH = 8192;

    private final Writer out;
    private final StringBuilder text = new StringBuilder();

    public RowWriter(Writer out, String... header) {
        this.out = out;
        text.append(String.join(",", header)).append('\n');
    }

    /** An id or a name, which no spreadsheet will take for a formula. */
    public RowWriter text(String value) {
        TextCells.append(text, value).append(',');
        return this;
    }

    /** A number rounded to so many decimal places. */
    public RowWriter fixed(double value, int places) {
        if (Double.isFinite(value)) {
            Decimals.append(text, value, places);
        }
        text.append(',');
        return this;
    }

    /** A number that reads back as the same value. */
    public RowWriter exact(double value) {
        if (Double.isFinite(value)) {
            Decimals.appendExact(text, value);
        }
        text.append(',');
        return this;
    }

    /** Seconds, to the millisecond, or to the microsecond where that differs. */
    public RowWriter time(double seconds) {
        return fixed(seconds, Math.round(seconds * 1e6) % 1000 == 0 ? 3 : 6);
    }

    public void endRow() {
        text.setCharAt(text.length() - 1, '\n');
        if (text.length() >= BATCH) {
            flush();
        }
    }

    @Override
    public void flush() {
        try {
            out.append(text).flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            text.setLength(0);
        }
    }
}
