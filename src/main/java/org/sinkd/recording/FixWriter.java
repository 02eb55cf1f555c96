package org.sinkd.recording;

import java.io.Writer;
import java.util.Objects;
import org.sinkd.core.Fix;

/** Writes a fixes file, to the millimetre. Closing it flushes, and leaves its output open. */
public final class FixWriter implements AutoCloseable {
    private static final int PLACES = 3;

    private final RowWriter rows;

    public FixWriter(Writer out) {
        rows = new RowWriter(out, "time", "tag", "x", "y", "z", "vx", "vy", "radius", "zone", "anchors");
    }

    public void write(Fix fix) {
        rows.time(fix.time())
                .text(fix.tag())
                .fixed(fix.position().x(), PLACES)
                .fixed(fix.position().y(), PLACES)
                .fixed(fix.z(), PLACES)
                .fixed(fix.velocity().x(), PLACES)
                .fixed(fix.velocity().y(), PLACES)
                .fixed(fix.radius(), PLACES)
                .text(Objects.requireNonNullElse(fix.zone(), ""))
                .fixed(fix.anchors(), 0)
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
