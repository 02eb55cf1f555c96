package org.sinkd.recording;

import java.io.Writer;

/** Writes a truth file. Closing it flushes, and leaves its output open. */
public final class TruthWriter implements AutoCloseable {
    private static final int PLACES = 4;

    private final RowWriter rows;

    public TruthWriter(Writer out) {
        rows = new RowWriter(out, Layout.TRUTH.labels());
    }

    public void write(Truth.Row row) {
        rows.exact(row.time())
                .text(row.tag())
                .fixed(row.position().x(), PLACES)
                .fixed(row.position().y(), PLACES)
                .fixed(row.z(), PLACES)
                .endRow();
    }

    public void flush() {
        rows.flush();
    }

    @Override
    public void close() {
        flush();
    }
}
